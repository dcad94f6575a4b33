#pragma once

#include "engine/schedule/edit/locking.h"
#include "engine/schedule/edit/manual_move.h"
#include "engine/schedule/loads.h"

namespace gantry {

/// What land() does with a drop that it has no reason to refuse. `movers` are the dropped operation, and then those
/// that go with it.
Landing repairAround(const Problem& problem, const Schedule& schedule, const Loads& loads, const Drop& drop,
                     Operations movers);

} // namespace gantry
