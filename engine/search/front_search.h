#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// Widens and deepens the run's front until the run is finished. Each thread anneals one member after another, each
/// time for a goal of its own: an end of the front, an opening beside the member, or a blend of the objectives.
/// On small plans it also searches the openings by branch and bound.
void frontSearch(Run& run, Random& random);

} // namespace gantry
