#pragma once

#include "engine/model/timebase.h"

#include <vector>

// Cutting time into stretches that begin and end at round times.
namespace gantry {

constexpr Time kDayTicks = 86'400;

/// Ascending, up to the first that is at least `longest`: hours, days and weeks, or 1, 2 and 5 times a power of ten of
/// the unit in a plan without dates.
std::vector<Time> roundLengths(const Timebase& timebase, Time longest);

/// The last moment up to `moment` at which a stretch of this length would naturally begin: a multiple of the length
/// since midnight, a midnight for days, and a Monday for weeks.
Time roundBeginning(const Timebase& timebase, Time moment, Time length);

/// Stretches of `length` from the period's beginning until they cover it. With dates the length is wall-clock time, so
/// days stay whole when the clocks change.
std::vector<Span> stretchesOf(const Timebase& timebase, Span period, Time length);

} // namespace gantry
