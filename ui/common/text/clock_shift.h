#pragma once

#include "engine/model/timebase.h"

#include <optional>

namespace gantry {

/// What to add to a moment of one plan to get the same moment in another, which may start at another time. None if
/// one has a unit of time and the other has not.
inline std::optional<Time> clockShift(const Timebase& from, const Timebase& to) {
    if ((from.unit() == Unit::Abstract) != (to.unit() == Unit::Abstract)) {
        return std::nullopt;
    }
    return from.hasDates() && to.hasDates() ? to.toMoment({from.toLocal(0), from.utcOffsetAt(0)}) : 0;
}

} // namespace gantry
