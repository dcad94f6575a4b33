#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Whether the objective depends on when things are done, and the run has a feasible schedule to start from.
bool suitsBreeding(const Run& run, Objective objective);

/// A genetic algorithm for any plan, in which several local searches compete to improve the children. The threads share
/// one population. It goes on until the run is finished, the objective is at its bound, or fractionDone() reaches
/// `until`. It ends sooner if annealing alone would use the time better.
void breed(Run& run, Random& random, Objective objective, double until);

} // namespace gantry
