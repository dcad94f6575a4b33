#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Calls `work` once on each of the run's threads, with the thread's number and a generator of its own, and waits.
void onEveryThread(Run& run, Random& seeds, const std::function<void(int thread, Random&)>& work);

} // namespace gantry
