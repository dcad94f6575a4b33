#pragma once

#include "engine/schedule/schedule.h"

#include <functional>
#include <span>

namespace gantry {

/// An operation's slot with the same machine, setup and processing that starts at `start`, when the machine is open.
/// It has no stints, so it only shows where the operation would be.
Slot movedTo(const Problem& problem, const Schedule& schedule, OperationId id, Time start);

/// Goes through a feasible schedule from its end, and moves each operation to the start that `choose` picks. It is told
/// the latest one that delays nothing behind it and lets its job be complete by the job's deadline.
/// The loads and the order on each machine stay, and so do locked starts, and operations that find no people for the
/// chosen start.
Schedule postponed(const Problem& problem, Schedule schedule, std::span<const Time> deadlines,
                   const std::function<Time(OperationId, Time latestStart)>& choose);

/// For each operation, the latest start that makes no job late, or later than it is. Jobs without a due date may take
/// until the makespan.
std::vector<Time> latestStarts(const Problem& problem, const Schedule& schedule);

} // namespace gantry
