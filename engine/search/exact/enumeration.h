#pragma once

#include "engine/run/run.h"

namespace gantry {

/// Whether the problem has so few sequences that trying them all takes a fraction of a second.
bool suitsEnumeration(const Problem& problem);

/// Offers the run every sequence, which proves its result optimal unless it is finished before.
void enumerate(Run& run);

} // namespace gantry
