#include "ui/runs/run_curves.h"

#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <functional>

namespace gantry {
namespace {

using CurveValue = std::function<double(const CurvePoint&)>;

void addSeries(RunCurves& curves, CurveSeries series, const Result& result, double ticksPerUnit,
               const CurveValue& valueOf) {
    for (const CurvePoint& point : result.curve) {
        // Leaves out NaN, and values that schedules which overrun a calendar have blown up.
        if (const double value = valueOf(point); value < static_cast<double>(kMaxTime)) {
            series.seconds.push_back(point.seconds);
            series.values.push_back(value / ticksPerUnit);
        }
    }
    if (!series.values.empty()) {
        series.seconds.push_back(curves.seconds);
        series.values.push_back(series.values.constLast());
        curves.series.push_back(std::move(series));
    }
}

void addObjectiveSeries(RunCurves& curves, const RunRecord& run) {
    const Result& result = run.result;
    const Objective goal = result.settings.objectives.front();
    Unit unit = scaleOf(run.input.problem->timebase, goal).unit();
    if (unit != Unit::Abstract && result.curve.front().best >= 3 * ticksPer(Unit::Hour)) {
        unit = Unit::Hour;
    }
    curves.valueTitle = titleWithUnit(figureTitle(goal, *run.input.problem), unit);
    const auto perUnit = static_cast<double>(ticksPer(unit));
    const double bound = result.lowerBounds[goal] / perUnit;
    addSeries(curves, {CurveSeries::Kind::Best, Text::tr("Best")}, result, perUnit, &CurvePoint::best);
    addSeries(curves, {CurveSeries::Kind::Mean, Text::tr("Population mean")}, result, perUnit, &CurvePoint::mean);
    curves.series.push_back({CurveSeries::Kind::Bound, Text::tr("Lower bound"), {0, curves.seconds}, {bound, bound}});
}

void addIndicatorSeries(RunCurves& curves, const Result& result, const Algorithm& algorithm) {
    for (std::size_t position = 0; position < algorithm.indicators.size(); ++position) {
        addSeries(curves, {CurveSeries::Kind::Indicator, translated(algorithm.indicators[position])}, result, 1,
                  [position](const CurvePoint& point) {
                      return position < point.indicators.size() ? point.indicators[position] : qQNaN();
                  });
    }
}

} // namespace

RunCurves curvesOf(const RunRecord& run) {
    const Result& result = run.result;
    if (result.curve.empty()) {
        return {};
    }
    RunCurves curves{.seconds = std::max(result.seconds, result.curve.back().seconds)};
    if (run.hasSeveralGoals()) {
        curves.valueTitle = Text::tr("Hypervolume");
        addSeries(curves, {CurveSeries::Kind::Best, Text::tr("Hypervolume (more is better)")}, result, 1,
                  &CurvePoint::best);
    } else {
        addObjectiveSeries(curves, run);
    }
    if (const Algorithm* algorithm = findAlgorithm(result.settings.algorithm)) {
        addIndicatorSeries(curves, result, *algorithm);
    }
    return curves;
}

} // namespace gantry
