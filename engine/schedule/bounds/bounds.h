#pragma once

#include "engine/model/problem.h"
#include "engine/schedule/objectives.h"

#include <vector>

namespace gantry {

/// Every time in a schedule without needless waiting is a multiple of this.
Time granule(const Problem& problem);

/// For each job, a moment before which it cannot be complete even with the shop to itself.
std::vector<Time> earliestCompletions(const Problem& problem);

/// For each operation, the least time from its end until all that depends on it is complete.
std::vector<Time> shortestTails(const Problem& problem);

/// For each option, the least transport from it to the end of its job.
std::vector<Time> leastTransportAhead(const Problem& problem);

/// For each objective, a value that no schedule goes below. The makespan's is the best of the bounds from single
/// jobs, single machines, groups of machines, and those who have a skill.
ObjectiveValues lowerBounds(const Problem& problem);

} // namespace gantry
