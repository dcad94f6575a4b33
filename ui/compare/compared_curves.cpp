#include "ui/compare/compared_curves.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

namespace gantry {
namespace {

QList<QPointF> stepsOf(const Result& result) {
    QList<QPointF> steps;
    for (const CurvePoint& point : result.curve) {
        // Leaves out NaN, and values that schedules which overrun a calendar have blown up.
        if (point.best < static_cast<double>(kMaxTime) && (steps.empty() || point.best != steps.back().y())) {
            const double seconds = std::max(kFirstCurveSecond, point.seconds);
            if (!steps.empty()) {
                steps.push_back({seconds, steps.back().y()});
            }
            steps.push_back({seconds, point.best});
        }
    }
    if (!steps.empty()) {
        steps.push_back({std::max(steps.back().x(), result.seconds), steps.back().y()});
    }
    return steps;
}

bool measureAlike(const ComparedRun& one, const ComparedRun& other) {
    // A hypervolume is a share of a box that depends on the plan.
    return std::ranges::is_permutation(one.run.result.settings.objectives, other.run.result.settings.objectives) &&
           one.shift.has_value() == other.shift.has_value() &&
           (!one.run.hasSeveralGoals() || *one.shown.plan == *other.shown.plan);
}

/// Gives the group its title, and its values the unit that the title names.
void finishGroup(CurveGroup& group, const ComparedRun& member) {
    const std::vector<Objective>& goals = member.run.result.settings.objectives;
    if (goals.size() > 1) {
        group.title = Text::tr("Hypervolume (more is better)");
        return;
    }
    double most = 0;
    for (const RunCurve& curve : group.curves) {
        most = std::max(most, curve.steps.front().y());
    }
    const Unit unit = plottingUnit(member.timebase(), goals.front(), most);
    group.title = titleWithUnit(figureTitle(goals.front(), member.problem()), unit);
    for (RunCurve& curve : group.curves) {
        for (QPointF& corner : curve.steps) {
            corner.ry() /= static_cast<double>(ticksPer(unit));
        }
    }
}

} // namespace

std::vector<CurveGroup> compareCurves(const Comparison& comparison) {
    std::vector<CurveGroup> groups;
    const auto memberOf = [&](const CurveGroup& group) -> const ComparedRun& {
        return comparison[group.curves.front().run];
    };
    for (int run = 0; run < std::ssize(comparison); ++run) {
        if (QList<QPointF> steps = stepsOf(comparison[run].run.result); !steps.empty()) {
            const auto alike = std::ranges::find_if(
                groups, [&](const CurveGroup& group) { return measureAlike(memberOf(group), comparison[run]); });
            (alike == groups.end() ? groups.emplace_back() : *alike).curves.push_back({run, std::move(steps)});
        }
    }
    for (CurveGroup& group : groups) {
        finishGroup(group, memberOf(group));
    }
    return groups;
}

} // namespace gantry
