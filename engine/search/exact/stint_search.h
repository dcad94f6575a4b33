#pragma once

#include "engine/run/run.h"

namespace gantry {

/// Whether the problem has needs, and is small enough for searchStints() to have a chance.
bool suitsStintSearch(const Problem& problem);

/// Branch and bound over the stints of a schedule in the order of time, with every choice of option and crew. If it
/// gets through within its steps, it finishes the run as optimal.
void searchStints(Run& run);

} // namespace gantry
