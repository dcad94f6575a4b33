#pragma once

#include <cstdint>

namespace gantry {

/// A duration, or a moment since time zero, in ticks: seconds, or thousandths of an abstract unit.
using Time = std::int64_t;

/// No moment in a valid plan, and no sum of its durations, is greater. Doubles hold such values exactly.
constexpr Time kMaxTime = Time{1} << 46;

/// Work that finds no room in a machine's calendar is timed from here on, so that every sequence has a timing and a
/// search can rank it. No schedule that reaches this moment is feasible.
constexpr Time kOverrun = Time{1} << 50;

constexpr Time kNever = Time{1} << 60;

/// The half-open stretch [begin, end).
struct Span {
    Time begin = 0;
    Time end = 0;

    bool operator==(const Span&) const = default;
};

enum class Unit { Abstract, Second, Minute, Hour };

constexpr Time ticksPer(Unit unit) {
    switch (unit) {
    case Unit::Second:
        return 1;
    case Unit::Minute:
        return 60;
    case Unit::Hour:
        return 3600;
    case Unit::Abstract:
        break;
    }
    return 1000;
}

} // namespace gantry
