#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Whether the problem suits a ShopGraph, and the run has a feasible schedule to start from.
bool suitsMemeticSearch(const Run& run);

/// A genetic algorithm for the makespan, in which tabu search improves every child. The threads share one population.
/// It goes on until the run is finished, or its fractionDone() reaches `until`.
void memeticSearch(Run& run, Random& random, double until);

} // namespace gantry
