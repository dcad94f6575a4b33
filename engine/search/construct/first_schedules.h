#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Offers the run schedules that are built in one pass, suited to its objectives. The first is offered even if the run
/// is finished.
void offerFirstSchedules(Run& run);

/// By a rule for the makespan, with noise.
Schedule dispatchedAtRandom(const Problem& problem, Random& random);

/// The schedule's choice of machines, in the order of a rule for the makespan.
Schedule redispatched(const Problem& problem, const Schedule& schedule);

/// An earlier schedule as it is, if it is feasible. Otherwise it keeps the machines and the order that it can, and puts
/// what is new into idle time.
Schedule repaired(const Problem& problem, const Schedule& earlier);

} // namespace gantry
