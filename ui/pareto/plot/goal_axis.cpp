#include "ui/pareto/plot/goal_axis.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr Time kMinute = 60;
constexpr Time kHour = 60 * kMinute;
constexpr Time kDay = 24 * kHour;

ValueRange widened(ValueRange values, double below, double above, const Timebase& timebase) {
    if (values.span() <= 0) {
        const double air = std::max(static_cast<double>(timebase.ticksPerUnit()), std::abs(values.high) / 20);
        return {values.low - air, values.high + air};
    }
    return {values.low - below * values.span(), values.high + above * values.span()};
}

std::vector<GoalTick> amountTicks(ValueRange range, Unit unit, double mostSteps) {
    constexpr double kFinestLabel = 0.001;
    const auto perUnit = static_cast<double>(ticksPer(unit));
    const double step = roundStepFrom(std::max(kFinestLabel, range.span() / perUnit / mostSteps));
    std::vector<GoalTick> ticks;
    for (auto count = static_cast<Time>(std::ceil(std::max(0.0, range.low) / perUnit / step));; ++count) {
        const double units = static_cast<double>(count) * step;
        if (units * perUnit > range.high) {
            return ticks;
        }
        ticks.push_back({range.shareOf(units * perUnit), decimalText(units)});
    }
}

Time clockStepFrom(double least) {
    for (const Time step :
         {Time{1}, Time{5}, Time{15}, Time{30}, kMinute, 2 * kMinute, 5 * kMinute, 10 * kMinute, 15 * kMinute,
          30 * kMinute, kHour, 2 * kHour, 3 * kHour, 6 * kHour, 12 * kHour, kDay, 2 * kDay, 4 * kDay}) {
        if (static_cast<double>(step) >= least) {
            return step;
        }
    }
    return 7 * kDay * std::llround(roundStepFrom(std::max(1.0, least / (7 * kDay))));
}

QString clockFormat(Time step) {
    if (step < kDay) {
        return step < kMinute ? Text::tr("HH:mm:ss") : Text::tr("ddd HH:mm");
    }
    if (step <= 2 * kDay) {
        return Text::tr("ddd d");
    }
    return step < 60 * kDay ? Text::tr("d MMM") : Text::tr("d MMM yy");
}

std::vector<GoalTick> momentTicks(const Timebase& timebase, ValueRange range, double mostSteps) {
    constexpr Time kAMonday = 4 * kDay;
    const Time step = clockStepFrom(range.span() / mostSteps);
    LocalTime local = timebase.toLocal(static_cast<Time>(range.low));
    local -= std::chrono::seconds(((local.time_since_epoch().count() - kAMonday) % step + step) % step);
    std::vector<GoalTick> ticks;
    for (;; local += std::chrono::seconds(step)) {
        const Time moment = timebase.toMoment({local});
        const double share = range.shareOf(static_cast<double>(moment));
        if (timebase.toLocal(moment) != local) {
            continue; // The clocks skip this time.
        }
        if (share > 1) {
            return ticks;
        }
        if (share >= 0) {
            ticks.push_back({share, dateText(local, clockFormat(step))});
        }
    }
}

/// The ticks may say no more than "Tue 15:00", which leaves open which Tuesday.
QString daysText(const Timebase& timebase, ValueRange range) {
    const auto dayAt = [&](double value) {
        return dateText(timebase.toLocal(static_cast<Time>(value)), Text::tr("d MMM"));
    };
    const QString first = dayAt(range.low);
    const QString last = dayAt(range.high);
    return first == last ? first : Text::tr("%1 – %2").arg(first, last);
}

} // namespace

ValueRange fittedRange(ValueRange values, const Timebase& timebase) {
    return widened(values, 0.08, 0.08, timebase);
}

ValueRange steadyRange(ValueRange shown, ValueRange values, const Timebase& timebase) {
    constexpr double kFairPart = 0.3;
    const bool fits = shown.low < values.low && values.high < shown.high;
    if (fits && fittedRange(values, timebase).span() >= kFairPart * shown.span()) {
        return shown;
    }
    // A search moves its front downwards, but not below zero.
    ValueRange roomy = widened(values, 0.35, 0.2, timebase);
    roomy.low = std::max(roomy.low, fittedRange({std::min(0.0, values.low), values.high}, timebase).low);
    return roomy;
}

bool showsDates(const Timebase& timebase, Objective goal) {
    return goal == Objective::Makespan && timebase.hasDates();
}

QString goalValueText(const Timebase& timebase, Objective goal, double value) {
    return showsDates(timebase, goal) ? momentLabel(timebase, std::llround(value))
                                      : durationLabel(scaleOf(timebase, goal), value);
}

GoalAxis goalAxis(const Timebase& timebase, Objective goal, const QString& label, ValueRange range, double mostSteps) {
    if (showsDates(timebase, goal)) {
        return {Text::tr("%1 (%2)").arg(label, daysText(timebase, range)), momentTicks(timebase, range, mostSteps)};
    }
    const Unit unit = plottingUnit(timebase, goal, range.high);
    return {titleWithUnit(label, unit), amountTicks(range, unit, mostSteps)};
}

} // namespace gantry
