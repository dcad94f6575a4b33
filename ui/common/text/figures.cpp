#include "ui/common/text/figures.h"

#include "ui/common/text/text.h"

#include <algorithm>
#include <cmath>

namespace gantry {

bool hasWeights(const Problem& problem) {
    return std::ranges::any_of(problem.jobs, [](const Job& job) { return job.due && job.weight != 1; });
}

QString figureTitle(Objective objective, bool weighted) {
    if (weighted && isAboutDueDates(objective)) {
        return objective == Objective::Tardiness ? Text::tr("Weighted lateness") : Text::tr("Weighted late orders");
    }
    return objectiveTitle(objective);
}

QString figureTitle(Objective objective, const Problem& problem) {
    return figureTitle(objective, hasWeights(problem));
}

QString titleWithUnit(const QString& title, Unit unit) {
    return unit == Unit::Abstract ? title : Text::tr("%1 (%2)").arg(title, unitSymbol(unit));
}

QString onTwoLines(QString title) {
    constexpr qsizetype kLongestLine = 12;
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(' ', middle);
    const qsizetype after = title.indexOf(' ', middle);
    const qsizetype space = after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
    return space >= 0 && title.size() > kLongestLine ? title.replace(space, 1, '\n') : title;
}

double durationDifference(const Timebase& timebase, double from, double to) {
    const auto shown = [&](double ticks) {
        const bool dropsSeconds = timebase.unit() != Unit::Abstract && ticks >= 3600;
        return dropsSeconds ? 60 * std::round(std::round(ticks) / 60) : std::round(ticks);
    };
    return shown(to) != shown(from) ? shown(to) - shown(from) : std::round(to - from);
}

Time momentDifference(const Timebase& timebase, Time from, Time to) {
    if (!timebase.hasDates()) {
        return std::llround(durationDifference(timebase, static_cast<double>(from), static_cast<double>(to)));
    }
    const auto shown = [&](Time moment) {
        const LocalTime local = timebase.toLocal(moment);
        return moment - (local - std::chrono::floor<std::chrono::minutes>(local)).count();
    };
    return timebase.unit() != Unit::Second && shown(to) != shown(from) ? shown(to) - shown(from) : to - from;
}

double figureDifference(const Timebase& timebase, Objective objective, double from, double to) {
    return objective == Objective::Makespan
               ? static_cast<double>(momentDifference(timebase, std::llround(from), std::llround(to)))
               : durationDifference(scaleOf(timebase, objective), from, to);
}

QString shiftText(const Timebase& timebase, Time later) {
    return (later > 0 ? Text::tr("%1 later") : Text::tr("%1 earlier")).arg(durationLabel(timebase, std::abs(later)));
}

Unit plottingUnit(const Timebase& timebase, Objective objective, double ticks) {
    constexpr Time kFewest = 3;
    if (scaleOf(timebase, objective).unit() == Unit::Abstract) {
        return Unit::Abstract;
    }
    for (const Unit unit : {Unit::Hour, Unit::Minute}) {
        if (ticks >= static_cast<double>(kFewest * ticksPer(unit))) {
            return unit;
        }
    }
    return std::min(timebase.unit(), Unit::Minute);
}

double roundStepFrom(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
}

} // namespace gantry
