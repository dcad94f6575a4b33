#include "ui/replan/round_moment.h"

#include <array>
#include <cmath>

namespace gantry {
namespace {

Time roundingStep(const Problem& problem, double pixelsPerTick) {
    constexpr double kLeastPixels = 2;
    constexpr std::array<Time, 7> kClockSteps{1, 15, 60, 300, 900, 1800, 3600};
    const auto isWideEnough = [=](Time step) { return static_cast<double>(step) * pixelsPerTick >= kLeastPixels; };
    if (problem.timebase.unit() != Unit::Abstract) {
        return *std::find_if(kClockSteps.begin(), kClockSteps.end() - 1, isWideEnough);
    }
    // A plan in whole numbers stays so.
    const Time unit = problem.timebase.ticksPerUnit();
    Time step =
        std::ranges::all_of(problem.options, [=](const Option& option) { return option.processing % unit == 0; }) ? unit
                                                                                                                  : 1;
    while (!isWideEnough(step) && step < kMaxTime) {
        step *= 10;
    }
    return step;
}

} // namespace

Time roundMoment(const GanttView& chart, double ticks) {
    const Problem& problem = chart.scene()->problem();
    const auto step = static_cast<double>(roundingStep(problem, chart.frame().scale.pixelsPerTick));
    const double clock =
        problem.timebase.hasDates() ? static_cast<double>(problem.timebase.toLocal(0).time_since_epoch().count()) : 0;
    return std::llround(std::round((ticks + clock) / step) * step - clock);
}

} // namespace gantry
