#pragma once

#include "engine/model/problem.h"

namespace gantry {

struct Bridging {
    /// The problem with locked starts for the bridges and their predecessors too. Null if none were found.
    std::shared_ptr<const Problem> problem;
    OperationId unbridged = kNone; ///< Then, a locked operation that is left without the time for its setup.
    bool gaveUp = false;           ///< Otherwise there is no schedule that keeps the locks.
};

/// Looks for bridges: work that, run before a locked operation, shortens a changeover for which there is no time
/// otherwise. All else about the problem must be valid.
Bridging findBridges(const Problem& problem);

} // namespace gantry
