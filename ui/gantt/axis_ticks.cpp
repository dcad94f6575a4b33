#include "ui/gantt/axis_ticks.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr Time kMinuteTicks = 60;
constexpr Time kHourTicks = 60 * kMinuteTicks;
constexpr Time kDayTicks = 24 * kHourTicks;
constexpr Time kWeekTicks = 7 * kDayTicks;

Time remainderOf(Time value, Time step) {
    return (value % step + step) % step;
}

Time roundStep(double least) {
    return std::llround(roundStepFrom(std::max(1.0, least)));
}

std::vector<AxisTick> numberTicks(const Timebase& timebase, Span range, double labelTicks) {
    const double labelLength = std::log10(std::max(1.0, timebase.toUnits(range.end))) * 4 / 3;
    const double least = labelTicks * std::max(1.0, labelLength / 5);
    const double step = static_cast<double>(roundStep(1000 * timebase.toUnits(least))) / 1000;
    std::vector<AxisTick> ticks;
    for (auto count = static_cast<Time>(std::floor(timebase.toUnits(range.begin) / step));; ++count) {
        const double units = static_cast<double>(count) * step;
        const Time at = std::llround(units * static_cast<double>(timebase.ticksPerUnit()));
        if (at > range.end) {
            return ticks;
        }
        ticks.push_back({at, decimalText(units)});
    }
}

/// Steps through elapsed time, so that an hour which the clocks repeat is shown twice and one they skip is not shown.
std::vector<AxisTick> elapsedTicks(const Timebase& timebase, Span range, Time step) {
    const QString format = step < kMinuteTicks ? Text::tr("HH:mm:ss") : Text::tr("HH:mm");
    const auto clockAt = [&](Time moment) { return timebase.toLocal(moment).time_since_epoch().count(); };
    std::vector<AxisTick> ticks;
    for (Time at = range.begin - remainderOf(clockAt(range.begin), step); at <= range.end;) {
        ticks.push_back({at, dateText(timebase.toLocal(at), format)});
        at += step;
        at += remainderOf(-clockAt(at), step);
    }
    return ticks;
}

/// Steps through wall-clock time, so that a day begins at midnight however long the last one was.
std::vector<AxisTick> clockTicks(const Timebase& timebase, Span range, Time step, const QString& format) {
    constexpr Time kFirstMonday = 4 * kDayTicks;
    LocalTime local = timebase.toLocal(range.begin);
    local -= std::chrono::seconds(remainderOf(local.time_since_epoch().count() - kFirstMonday, step));
    std::vector<AxisTick> ticks;
    for (; timebase.toMoment({local}) <= range.end; local += std::chrono::seconds(step)) {
        const Time at = timebase.toMoment({local});
        ticks.push_back({at, dateText(timebase.toLocal(at), format)});
    }
    return ticks;
}

std::vector<AxisTick> monthTicks(const Timebase& timebase, Span range, Time step, const QString& format) {
    using namespace std::chrono;
    const year_month_day first(floor<days>(timebase.toLocal(range.begin)));
    const Time firstMonth = Time{12} * static_cast<int>(first.year()) + static_cast<unsigned>(first.month()) - 1;
    std::vector<AxisTick> ticks;
    for (Time count = firstMonth - remainderOf(firstMonth, step); count / 12 < static_cast<int>(year::max());
         count += step) {
        const LocalTime local = local_days((year(0) / January + months(count)) / 1);
        const Time at = timebase.toMoment({local});
        if (at > range.end) {
            break;
        }
        ticks.push_back({at, dateText(local, format)});
    }
    return ticks;
}

AxisTicks calendarTicks(const Timebase& timebase, Span range, double labelTicks) {
    const auto fits = [&](Time step, double labels = 1) { return static_cast<double>(step) >= labels * labelTicks; };
    const auto days = [&](const QString& format) { return clockTicks(timebase, range, kDayTicks, format); };
    const auto months = [&] { return monthTicks(timebase, range, 1, Text::tr("MMMM yyyy")); };
    for (const Time step : {1, 5, 15, 30, 60, 2 * 60, 5 * 60, 15 * 60, 30 * 60, 60 * 60}) {
        if (fits(step, step < kMinuteTicks ? 1.4 : 1)) {
            return {days(Text::tr("dddd d MMMM yyyy")), elapsedTicks(timebase, range, step)};
        }
    }
    for (const Time hours : {2, 3, 6, 12}) {
        if (fits(hours * kHourTicks)) {
            return {days(Text::tr("ddd d MMM")), clockTicks(timebase, range, hours * kHourTicks, Text::tr("HH:mm"))};
        }
    }
    if (fits(kDayTicks, 0.45)) {
        return {months(), days(fits(kDayTicks) ? Text::tr("ddd d") : Text::tr("d"))};
    }
    if (fits(kWeekTicks, 0.45)) {
        return {months(),
                clockTicks(timebase, range, kWeekTicks, fits(kWeekTicks) ? Text::tr("ddd d") : Text::tr("d"))};
    }
    for (const Time step : {1, 3, 6}) {
        if (fits(step * 28 * kDayTicks, 0.7)) {
            return {monthTicks(timebase, range, 12, Text::tr("yyyy")),
                    monthTicks(timebase, range, step, Text::tr("MMM"))};
        }
    }
    return {{}, monthTicks(timebase, range, 12 * roundStep(labelTicks / (365 * kDayTicks)), Text::tr("yyyy"))};
}

} // namespace

AxisTicks axisTicks(const Timebase& timebase, Span range, double labelTicks) {
    labelTicks = std::max(1.0, labelTicks);
    return timebase.hasDates() ? calendarTicks(timebase, range, labelTicks)
                               : AxisTicks{{}, numberTicks(timebase, range, labelTicks)};
}

} // namespace gantry
