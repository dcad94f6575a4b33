#pragma once

#include "engine/genetic/evolution.h"

namespace gantry {

/// The options that six rules choose for the next operation of a partial schedule: shortest processing, earliest
/// start, earliest finish, least used machine, least idle time of the machine, and least waiting of the job.
std::array<OptionId, 6> choicesOfRules(const Problem& problem, const ScheduleBuilder& partial, OperationId id);

/// Zhang's greedy operation: takes so many random operations off their machines and puts them back one by one, each
/// where the best of the six rules says. The individual, which must be evaluated, never gets worse.
void destroyAndRepair(Evolution& evolution, Individual& individual, int count);

} // namespace gantry
