#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Shortens the makespan of a large plan by tabu search in one period at a time, where a move has few operations to
/// time. The threads take different periods. These grow when they gain nothing, and the search returns when they would
/// hold half of the plan, which a small plan's do at once. It also returns when fractionDone() reaches `until`.
/// The run suits memeticSearch().
void searchWindows(Run& run, Random& random, double until);

} // namespace gantry
