#pragma once

#include "engine/schedule/schedule.h"

#include <map>

// An earlier schedule is a Schedule in the terms of today's problem that need not fit it: operations that it does not
// know have no machine and are missing from its order, and the others may break any rule.
namespace gantry {

/// Finds operations, machines, people and tools by the ids that the planner gave them.
class Directory {
public:
    explicit Directory(const Problem& problem);

    // kNone if there is none.
    [[nodiscard]] OperationId operation(const std::string& job, const std::string& id) const;
    [[nodiscard]] MachineId machine(const std::string& id) const;
    [[nodiscard]] ResourceId resource(const std::string& id) const;

private:
    std::map<std::pair<std::string, std::string>, OperationId> operations_;
    std::map<std::string, MachineId> machines_;
    std::map<std::string, ResourceId> resources_;
};

/// The slot without the option and the stints that the problem has no use for, such as those of work that is done.
Slot trimmed(const Problem& problem, OperationId id, Slot slot);

/// The schedule of an older version of the plan, as an earlier schedule for `problem`.
Schedule carryOver(const Problem& oldProblem, const Schedule& old, const Problem& problem);

/// The earlier schedule with its objectives, if it is feasible as it stands.
std::optional<Schedule> ifStillFeasible(const Problem& problem, Schedule earlier);

/// Whether the earlier schedule has the operation on another machine or at another start.
inline bool hasMoved(const Slot& earlier, const Slot& slot) {
    return earlier.machine != kNone && (earlier.machine != slot.machine || earlier.start != slot.start);
}

int movedCount(const Schedule& earlier, const Schedule& schedule);

/// Puts operations that could start sooner back to their earlier start, where that costs nothing in any objective.
Schedule settled(const Problem& problem, const Schedule& earlier, const Schedule& schedule);

} // namespace gantry
