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

void weighLateJobs(const Problem& problem, Schedule& schedule) {
    ObjectiveValues values;
    for (const JobId job : problem.jobIds()) {
        values.addDelay(problem.jobs[job].weight, delayOf(problem, schedule, job));
    }
    schedule.objectives[Objective::LateJobs] = values[Objective::LateJobs];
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
    const Slot& target = schedule.slotOf[to];
    return {departure,
            problem.operations[to].hasBegun() && departure <= target.start ? std::min(arrival, target.start) : arrival};
}

Span firstPiecesSpan(const Problem& problem, const Schedule& schedule, OperationId from, OperationId to) {
    const Slot& source = schedule.slotOf[from];
    const Slot& target = schedule.slotOf[to];
    if (problem.operations[from].transfer == 0) {
        return transportSpan(problem, schedule, from, to);
    }
    const OptionId option = optionOf(problem, from, source);
    const Time lead = problem.goesAhead(option, optionOf(problem, to, target))
                          ? leadOf(problem, option, {source.start, source.end}, stintsIn(source.work, Phase::Run))
                          : 0;
    const Span trip = linkBetween(problem, from, source.machine, target.machine).trip({.end = source.end - lead});
    return {std::min(trip.begin, target.start), std::min(trip.end, target.start)};
}

double utilisation(const Problem& problem, const Schedule& schedule) {
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    double available = 0;
    for (const Machine& machine : problem.machines) {
        available += machine.isUnlimited() ? 0 : static_cast<double>(machine.hours->worked(makespan));
    }
    double busy = schedule.objectives[Objective::Workload] + schedule.objectives[Objective::Setup];
    for (const Slot& slot : schedule.slotOf) {
        if (problem.machines[slot.machine].isUnlimited()) {
            busy -= static_cast<double>(setupOf(problem, slot) + processingOf(problem, slot));
        }
    }
    return available > 0 ? busy / available : 0;
}

} // namespace gantry
