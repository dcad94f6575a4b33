#pragma once

#include "engine/run/run.h"
#include "engine/search/construct/guided_booking.h"

namespace gantry {

/// Spreads the work of a schedule over the time up to the makespan's lower bound, on the same machines. In turn it
/// pushes apart what overlaps on a machine, and what overlaps in a job, until the two about agree (the alternating
/// direction method of multipliers). Where jobs and machines both have little time to spare, that finds an order which
/// no dispatching rule does, since a machine often has to wait for the right job. It knows nothing of closed time.
std::vector<Aim> levelledAims(const Run& run, const Schedule& schedule);

} // namespace gantry
