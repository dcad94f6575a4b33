#pragma once

#include "engine/model/problem.h"

#include <set>

namespace gantry {

/// A locked operation that is left without the time for its setup.
struct Unbridged {
    OperationId lock = kNone;
    bool gaveUp = false; ///< Otherwise there is no schedule that keeps the locks.
};

/// Looks for bridges: work that, run before a locked operation, shortens a changeover for which there is no time
/// otherwise. It sets Problem::bridged, and may reorder locked operations of no length that share a moment and a
/// machine. All else about the problem must be valid. The locks `withoutSetup` have no time for any.
std::optional<Unbridged> bridgeLocks(Problem& problem, const std::set<OperationId>& withoutSetup = {});

} // namespace gantry
