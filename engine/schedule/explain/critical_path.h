#pragma once

#include "engine/schedule/explain/explanation.h"

namespace gantry {

/// The chain that sets the makespan: it leads up to the last operation of the order that is complete last.
std::vector<OperationId> criticalPathOf(const Problem& problem, const Explanation& explanation);

} // namespace gantry
