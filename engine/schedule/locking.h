#pragma once

#include "engine/model/compile.h"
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
/// Also those of their predecessors, as the rules demand.
void lockStarts(Plan& plan, const Problem& problem, const Schedule& schedule, const Operations& operations);
/// Their successors lose their locked starts too, as the rules demand, but stay locked to their machines.
void unlock(Plan& plan, const Problem& problem, const Operations& operations);

/// Compiles the plan after taking out the locked starts that no longer hold, as after a breakdown. Adds their
/// operations to `released`, as "WO-1 / 20".
Compiled compileReleasingLocks(Plan& plan, const ZoneLookup& zones, std::vector<std::string>& released);

} // namespace gantry
