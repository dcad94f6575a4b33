#include "ui/common/figures.h"

#include "ui/common/text.h"

#include <algorithm>
#include <cmath>

namespace gantry {

bool hasWeights(const Problem& problem) {
    return std::ranges::any_of(problem.jobs, [](const Job& job) { return job.due && job.weight != 1; });
}

QString figureTitle(Objective objective, bool weighted) {
    return objective == Objective::Tardiness && weighted ? Text::tr("Weighted lateness") : objectiveTitle(objective);
}

QString figureTitle(Objective objective, const Problem& problem) {
    return figureTitle(objective, hasWeights(problem));
}

QString titleWithUnit(const QString& title, Unit unit) {
    return unit == Unit::Abstract ? title : Text::tr("%1 (%2)").arg(title, unitSymbol(unit));
}

Unit plottingUnit(const Timebase& timebase, double ticks) {
    constexpr Time kFewest = 3;
    if (timebase.unit() == Unit::Abstract) {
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
