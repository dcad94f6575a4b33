#pragma once

#include "engine/compile/compile.h"
#include "engine/schedule/schedule.h"

// Locks, as edits of the plan from which `problem` was compiled. They leave alone what has begun.
namespace gantry {

using Operations = std::vector<OperationId>;

/// The operations and all that lead up to them, or follow from them, through orders and assemblies.
Operations withPredecessors(const Problem& problem, const Operations& operations);
Operations withSuccessors(const Problem& problem, const Operations& operations);

Operations operationsOf(const Problem& problem, JobId job);
Operations startingBefore(const Schedule& schedule, Time moment);

PlanOperation& writtenOperation(Plan& plan, const Problem& problem, OperationId id);
/// A date where the plan has dates, with its UTC offset in an hour that a clock change repeats; or else a number.
Moment writtenMoment(const Timebase& timebase, Time moment);

/// To the machines that the schedule gives them. Locked starts stay.
void lockMachines(Plan& plan, const Problem& problem, const Schedule& schedule, const Operations& operations);
/// With its stints, for the search for people to begin with.
void lockStart(Plan& plan, const Problem& problem, const Schedule& schedule, OperationId id);
/// Also those of the others in their loads, and of all their predecessors, as the rules demand.
void lockStarts(Plan& plan, const Problem& problem, const Schedule& schedule, const Operations& operations);
/// Their successors lose their locked starts too, as the rules demand.
void unlock(Plan& plan, const Problem& problem, const Operations& operations);

/// Takes off a lock with a start. The machine goes with it, since it was only locked for the start's sake.
void unlockStart(PlanOperation& operation);

/// Compiles the plan after unlocking the starts that no longer hold, as after a breakdown.
Compiled compileReleasingLocks(Plan& plan, const ZoneLookup& zones);

} // namespace gantry
