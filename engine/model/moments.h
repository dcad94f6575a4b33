#pragma once

#include "engine/model/decimal.h"
#include "engine/model/plan.h"
#include "engine/model/timebase.h"

namespace gantry {

/// The moment must be one that the plan accepts.
inline Time ticksOf(const Timebase& timebase, const Moment& moment) {
    if (const double* units = std::get_if<double>(&moment)) {
        return nearestTicks(*units, timebase.ticksPerUnit());
    }
    return timebase.toMoment(parseIsoDateTime(std::get<std::string>(moment)).value_or(IsoDateTime()));
}

} // namespace gantry
