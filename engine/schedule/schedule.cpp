#include "engine/schedule/schedule.h"

#include "engine/timing/link.h"

#include <algorithm>

namespace gantry {

void sortIntoRunningOrder(Schedule& schedule) {
    std::ranges::stable_sort(schedule.order, {}, [&](OperationId id) {
        return std::pair(schedule.slotOf[id].start, schedule.slotOf[id].end);
    });
}

std::vector<std::vector<OperationId>> machineQueues(const Problem& problem, const Schedule& schedule) {
    std::vector<std::vector<OperationId>> queues(problem.machines.size());
    for (const OperationId id : schedule.order) {
        queues[schedule.slotOf[id].machine].push_back(id);
    }
    return queues;
}

Time completionOf(const Problem& problem, const Schedule& schedule, JobId job) {
    const OperationId last = problem.jobs[job].operations.last();
    return linkFrom(problem, last).forward({.end = schedule.slotOf[last].end});
}

Time delayOf(const Problem& problem, const Schedule& schedule, JobId job) {
    return std::max<Time>(0, completionOf(problem, schedule, job) - problem.jobs[job].due.value_or(kNever));
}

int lateJobCount(const Problem& problem, const Schedule& schedule) {
    int count = 0;
    for (const JobId job : problem.jobIds()) {
        count += delayOf(problem, schedule, job) > 0 ? 1 : 0;
    }
    return count;
}

Time setupOf(const Problem& problem, const Slot& slot) {
    const std::span<const Stint> stints = stintsIn(slot.work, Phase::Setup);
    return stints.empty() ? problem.hours(slot.machine).workedWithin({slot.setupStart, slot.start}) : lengthOf(stints);
}

Time processingOf(const Problem& problem, const Slot& slot) {
    const std::span<const Stint> stints = stintsIn(slot.work, Phase::Run);
    // Only a running operation has started before its first stint.
    const Time until = stints.empty() ? slot.end : slot.start < stints.front().begin ? problem.now : slot.start;
    return problem.hours(slot.machine).workedWithin({slot.start, until}) + lengthOf(stints);
}

Span transportSpan(const Problem& problem, const Schedule& schedule, OperationId from, OperationId to) {
    const Slot& source = schedule.slotOf[from];
    const auto [departure, arrival] =
        linkBetween(problem, from, source.machine, schedule.slotOf[to].machine).trip({.end = source.end});
    // A part that has been worked on was there by then.
    return {departure, problem.operations[to].hasBegun() ? std::min(arrival, schedule.slotOf[to].start) : arrival};
}

double utilisation(const Problem& problem, const Schedule& schedule) {
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    double available = 0;
    for (const MachineId machine : problem.machineIds()) {
        available += static_cast<double>(problem.hours(machine).worked(makespan));
    }
    const double busy = schedule.objectives[Objective::Workload] + schedule.objectives[Objective::Setup];
    return available > 0 ? busy / available : 0;
}

} // namespace gantry
