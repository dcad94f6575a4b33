#include "ui/compare/compared_figures.h"

#include "engine/schedule/orders.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <QLocale>

#include <cmath>

namespace gantry {
namespace {

void judge(FigureValue& value, double excess, const QString& words) {
    value.difference = excess == 0 ? Text::tr("the same") : words;
    value.verdict = excess == 0 ? Verdict::Neither : excess < 0 ? Verdict::Better : Verdict::Worse;
}

/// With `sinceStart`, a moment in the first run's ticks.
ComparedFigure timeFigure(const Comparison& comparison, Objective objective, bool sinceStart) {
    const Timebase& clock = comparison.front().timebase();
    const auto ticksOf = [&](const ComparedRun& run) {
        return run.shown.schedule->objectives[objective] + static_cast<double>(sinceStart ? run.shift.value_or(0) : 0);
    };
    double most = 0;
    for (const ComparedRun& run : comparison) {
        most = std::max(most, run.shift ? std::abs(ticksOf(run)) : 0);
    }
    const Unit unit = plottingUnit(clock, objective, most);
    const QString title = figureTitle(objective, std::ranges::any_of(comparison, hasWeights, &ComparedRun::problem));
    ComparedFigure figure{title, titleWithUnit(title, unit)};
    for (const ComparedRun& run : comparison) {
        FigureValue& value = figure.values.emplace_back();
        const double own = run.shown.schedule->objectives[objective];
        value.text = sinceStart ? momentLabel(run.timebase(), std::llround(own)) : durationLabel(run.timebase(), own);
        if (!run.shift) {
            continue;
        }
        value.plotted = ticksOf(run) / static_cast<double>(ticksPer(unit));
        if (figure.values.size() > 1) {
            const double excess = figureDifference(clock, objective, ticksOf(comparison.front()), ticksOf(run));
            const QString amount = durationLabel(clock, std::abs(excess));
            judge(value, excess,
                  sinceStart ? shiftText(clock, std::llround(excess))
                             : (excess > 0 ? Text::tr("%1 more") : Text::tr("%1 less")).arg(amount));
        }
    }
    return figure;
}

ComparedFigure endFigure(const Comparison& comparison) {
    ComparedFigure figure = timeFigure(comparison, Objective::Makespan, true);
    if (std::ranges::any_of(comparison, [](const ComparedRun& run) { return run.timebase().hasDates(); })) {
        figure.title = Text::tr("Ends");
    }
    figure.isKey = true;
    return figure;
}

template <typename Count>
ComparedFigure countFigure(const Comparison& comparison, const QString& title, const Count& countOf) {
    ComparedFigure figure{title};
    for (const ComparedRun& run : comparison) {
        const int count = countOf(run);
        FigureValue& value =
            figure.values.emplace_back(FigureValue{.text = QLocale().toString(count), .plotted = count});
        if (const int excess = count - countOf(comparison.front()); figure.values.size() > 1) {
            judge(value, excess, (excess > 0 ? Text::tr("%L1 more") : Text::tr("%L1 fewer")).arg(std::abs(excess)));
        }
    }
    return figure;
}

ComparedFigure withoutVerdicts(ComparedFigure figure) {
    for (FigureValue& value : figure.values) {
        value.verdict = Verdict::Neither;
    }
    return figure;
}

ComparedFigure lateOrdersFigure(const Comparison& comparison) {
    ComparedFigure figure = countFigure(comparison, Text::tr("Late orders"), [](const ComparedRun& run) {
        return lateOrderCount(run.problem(), *run.shown.schedule);
    });
    figure.chartTitle = figure.title;
    figure.isKey = true;
    return figure;
}

ComparedFigure machineUseFigure(const Comparison& comparison) {
    const auto percent = [](const ComparedRun& run) {
        return qRound(100 * utilisation(run.problem(), *run.shown.schedule));
    };
    ComparedFigure figure{Text::tr("Machine use")};
    for (const ComparedRun& run : comparison) {
        FigureValue& value = figure.values.emplace_back(FigureValue{Text::tr("%L1%").arg(percent(run))});
        if (const int excess = percent(run) - percent(comparison.front()); figure.values.size() > 1) {
            judge(value, excess,
                  (excess > 0 ? Text::tr("%L1 pt higher") : Text::tr("%L1 pt lower")).arg(std::abs(excess)));
        }
    }
    // Slower machines and more setup raise it too.
    return withoutVerdicts(std::move(figure));
}

} // namespace

std::vector<ComparedFigure> compareFigures(const Comparison& comparison) {
    const auto anyPlan = [&](const auto& has) { return std::ranges::any_of(comparison, has, &ComparedRun::problem); };
    std::vector<ComparedFigure> figures{endFigure(comparison)};
    if (anyPlan(&Problem::hasDueDates)) {
        figures.push_back(lateOrdersFigure(comparison));
        figures.push_back(timeFigure(comparison, Objective::Tardiness, false));
    }
    if (anyPlan(&Problem::hasSetups)) {
        figures.push_back(timeFigure(comparison, Objective::Setup, false));
        figures.back().isKey = true;
    }
    if (anyPlan([](const Problem& problem) { return !problem.transport.empty(); })) {
        figures.push_back(timeFigure(comparison, Objective::Transport, false));
    }
    figures.push_back(timeFigure(comparison, Objective::Workload, false));
    figures.push_back(timeFigure(comparison, Objective::MaxWorkload, false));
    figures.push_back(machineUseFigure(comparison));
    const int orders = orderCount(comparison.front().problem());
    if (anyPlan([&](const Problem& problem) { return orderCount(problem) != orders; })) {
        figures.push_back(withoutVerdicts(countFigure(
            comparison, Text::tr("Orders"), [](const ComparedRun& run) { return orderCount(run.problem()); })));
    }
    return figures;
}

} // namespace gantry
