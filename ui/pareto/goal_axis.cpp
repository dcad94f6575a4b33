#include "ui/pareto/goal_axis.h"

#include "ui/common/text.h"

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

/// The least of ... 0.5, 1, 2, 5, 10 ... that is no less than `least`.
double roundStepFrom(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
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

Unit axisUnit(const Timebase& timebase, ValueRange range) {
    if (timebase.unit() == Unit::Abstract) {
        return Unit::Abstract;
    }
    if (range.high >= 5 * kHour) {
        return Unit::Hour;
    }
    return range.high >= 5 * kMinute ? Unit::Minute : std::min(timebase.unit(), Unit::Minute);
}

QString goalLabel(const Timebase& timebase, Objective goal) {
    return showsDates(timebase, goal) ? Text::tr("Ends") : objectiveTitle(goal);
}

QString goalValueText(const Timebase& timebase, Objective goal, double value) {
    return showsDates(timebase, goal) ? momentLabel(timebase, std::llround(value)) : durationLabel(timebase, value);
}

GoalAxis goalAxis(const Timebase& timebase, Objective goal, ValueRange range, double mostSteps) {
    const QString label = goalLabel(timebase, goal);
    if (showsDates(timebase, goal)) {
        const auto monthAt = [&](double value) {
            return dateText(timebase.toLocal(static_cast<Time>(value)), Text::tr("MMM"));
        };
        const QString first = monthAt(range.low);
        const QString last = monthAt(range.high);
        return {first == last ? Text::tr("%1 (%2)").arg(label, first) : Text::tr("%1 (%2–%3)").arg(label, first, last),
                momentTicks(timebase, range, mostSteps)};
    }
    const Unit unit = axisUnit(timebase, range);
    return {unit == Unit::Abstract ? label : Text::tr("%1 (%2)").arg(label, unitSymbol(unit)),
            amountTicks(range, unit, mostSteps)};
}

} // namespace gantry
