#pragma once

#include "engine/model/problem.h"

namespace gantry {

/// An operation with a locked start that is left without people or tools.
struct Unstaffed {
    OperationId lock = kNone;
    Phase phase = Phase::Run;
    /// If it is another operation that waits for them, and so ends too late for this one.
    OperationId delayed = kNone;
    bool hasStarted = false; ///< The first stint of the run has found its people.
};

/// Looks for stints, and a choice among options that share a machine, with which all locked starts hold together. It
/// fills Problem::reserved, and puts the chosen options first. All else about the problem must be valid. It begins with
/// the `wanted` stints, where they fit.
std::vector<Unstaffed> staffLocks(Problem& problem, const std::map<OperationId, Work>& wanted);

} // namespace gantry
