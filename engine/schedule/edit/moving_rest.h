#pragma once

#include "engine/schedule/edit/lot_edit.h"

// Breaking off a running operation, so that the rest of it can be done elsewhere.
namespace gantry {

struct RestMove {
    OperationId operation = kNone;
    /// Pieces. A fraction is the work that has gone into a piece which is not finished.
    double done = 0;
    /// kNone: any other of its machines. One that is not among them takes the times of the one that it leaves.
    MachineId machine = kNone;
};

/// The pieces that a running operation has done by now, to judge by the time that it still needs. A load has none.
double piecesDone(const Plan& plan, const Problem& problem, const Schedule& schedule, OperationId id);

/// Those that the plan gives the operation, whatever its lock or its progress say. Ascending.
std::vector<MachineId> machinesInRouting(const Plan& plan, const PlanOperation& step);

/// The start of the first breakdown that holds the operation up and is not over by now.
std::optional<Time> breakdownDuring(const Plan& plan, const Problem& problem, const Schedule& schedule, OperationId id);

/// The operation ends now, or when its machine last worked. The finished pieces go on as one lot, and the others as
/// a second, which begins with this operation and a setup. If no piece is finished, there is only the second.
/// Whatever is in the same load ends too, with nothing finished.
LotEdit moveRest(const Plan& plan, const Problem& problem, const RestMove& move);

} // namespace gantry
