#pragma once

#include "engine/schedule/schedule.h"

namespace gantry::testing {

struct WantedLock {
    MachineId machine = kNone;
    Time start = 0;
};

/// The least makespan or tardiness of all schedules that are complete by the horizon; none if there is none. At every
/// minute it tries to begin, or not to begin, every stint with every crew, so the problem must be tiny and in whole
/// minutes. No running operation may need a tool. `locks` hold beside the problem's own.
std::optional<double> leastByClockWalk(const Problem& problem, Objective objective, Time horizon,
                                       const std::map<OperationId, WantedLock>& locks = {});

/// It knows neither the tools nor the pieces of work that has begun, nor that loads of no length keep a tick apart.
bool suitsClockWalk(const Problem& problem);

} // namespace gantry::testing
