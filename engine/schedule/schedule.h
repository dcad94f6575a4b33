#pragma once

#include "engine/model/problem.h"
#include "engine/schedule/objectives.h"

#include <vector>

namespace gantry {

/// Where and when one operation runs. Setup takes [setupStart, start) and processing [start, end), less closed time.
struct Slot {
    MachineId machine = kNone;
    Time setupStart = 0;
    Time start = 0;
    Time end = 0;
    int option = kNone; ///< Its position in the plan, where the machine alone does not tell.
    /// With needs, all work is done in these stints, and the machine waits between them. A running operation has only
    /// those from now on, and one that is done has none.
    Work work;

    bool operator==(const Slot&) const = default;
};

struct Schedule {
    std::vector<Slot> slotOf; ///< By operation. Qt makes a macro of the name `slots`.
    /// All operations by start and then end. Those of no length that share a moment stand in the order they run in.
    std::vector<OperationId> order;
    ObjectiveValues objectives;

    bool operator==(const Schedule&) const = default;
};

/// Sorts `order` as its description says, keeping the order of operations that tie.
void sortIntoRunningOrder(Schedule& schedule);

/// The option that a slot stands for; kNone if the operation cannot run there.
inline OptionId optionOf(const Problem& problem, OperationId id, const Slot& slot) {
    return problem.findOption(id, slot.machine, slot.option);
}

/// Each machine's operations in running order.
std::vector<std::vector<OperationId>> machineQueues(const Problem& problem, const Schedule& schedule);

/// The end of the job's last operation, plus its wait.
Time completionOf(const Problem& problem, const Schedule& schedule, JobId job);

/// How long after its due date the job is complete; 0 if it is on time or has none.
Time delayOf(const Problem& problem, const Schedule& schedule, JobId job);

int lateJobCount(const Problem& problem, const Schedule& schedule);
/// Gives a schedule its Objective::LateJobs, which not every file holds.
void weighLateJobs(const Problem& problem, Schedule& schedule);

/// The working time that an operation's setup and its processing take.
Time setupOf(const Problem& problem, const Slot& slot);
Time processingOf(const Problem& problem, const Slot& slot);

/// The time in which the part of `from` is on its way to the machine of its successor `to`.
Span transportSpan(const Problem& problem, const Schedule& schedule, OperationId from, OperationId to);
/// The same for its first pieces, which set out sooner if they are a transfer lot.
Span firstPiecesSpan(const Problem& problem, const Schedule& schedule, OperationId from, OperationId to);

/// The share, from 0 to 1, of the machines' working time up to the makespan that setup and processing take. It leaves
/// out unlimited machines.
double utilisation(const Problem& problem, const Schedule& schedule);

} // namespace gantry
