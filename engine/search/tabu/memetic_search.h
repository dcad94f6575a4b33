#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// A genetic algorithm for the makespan, in which tabu search improves every child. The threads share one population.
/// It goes on until the run is finished, or its fractionDone() reaches `until`. The problem must suit ShopGraph.
void memeticSearch(Run& run, Random& random, double until);

} // namespace gantry
