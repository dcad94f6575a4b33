#pragma once

#include "engine/search/anneal/annealer.h"

namespace gantry {

constexpr std::int64_t kEndless = std::numeric_limits<std::int64_t>::max();

/// Anneals the run's best schedule for one goal, in ever longer coolings. It goes on until the run is finished, its
/// fractionDone() reaches `until`, the goal cannot be bettered, or each thread has made `mostBatches`.
void pursue(Run& run, Random& random, const Goal& goal, double until, std::int64_t mostBatches = kEndless);

/// Counts a generation for every so many batches of one annealer.
constexpr int kBatchesPerGeneration = 10;

} // namespace gantry
