#include "engine/schedule/excerpt.h"

#include <algorithm>
#include <iterator>

namespace gantry {

bool Excerpt::hasMachine(MachineId machine) const {
    return machines.empty() || std::ranges::binary_search(machines, machine);
}

bool Excerpt::holds(const Slot& slot) const {
    // An operation without length counts as taking the tick at which it starts.
    const Time end = std::max(slot.end, slot.start + 1);
    return hasMachine(slot.machine) && end > from.value_or(-kNever) && slot.setupStart < to.value_or(kNever);
}

Span Excerpt::periodOr(Span whole) const {
    const Time begin = from.value_or(std::min(whole.begin, to.value_or(kNever) - 1));
    return {begin, std::max(begin + 1, to.value_or(whole.end))};
}

std::vector<OperationId> operationsIn(const Schedule& schedule, const Excerpt& excerpt) {
    std::vector<OperationId> operations;
    std::ranges::copy_if(schedule.order, std::back_inserter(operations),
                         [&](OperationId id) { return excerpt.holds(schedule.slotOf[id]); });
    return operations;
}

std::vector<JobId> jobsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    std::vector<JobId> jobs;
    for (const OperationId id : problem.operationIds()) {
        const JobId job = problem.operations[id].job;
        if (excerpt.holds(schedule.slotOf[id]) && (jobs.empty() || jobs.back() != job)) {
            jobs.push_back(job);
        }
    }
    return jobs;
}

std::vector<MachineLoad> loadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    const Time last = std::max<Time>(0, makespan);
    const Time begin = std::clamp<Time>(excerpt.from.value_or(0), 0, last);
    const Time end = std::clamp(excerpt.to.value_or(last), begin, last);
    const auto worked = [&](MachineId machine, Time first, Time second) {
        const WorkingTime& hours = problem.hours(machine);
        return hours.worked(std::clamp(second, begin, end)) - hours.worked(std::clamp(first, begin, end));
    };
    std::vector<MachineLoad> loads(problem.machines.size());
    for (const Slot& slot : schedule.slotOf) {
        loads[slot.machine].setup += worked(slot.machine, slot.setupStart, slot.start);
        loads[slot.machine].processing += worked(slot.machine, slot.start, slot.end);
    }
    for (const MachineId machine : problem.machineIds()) {
        MachineLoad& load = loads[machine];
        load.machine = machine;
        load.closed = end - begin - worked(machine, begin, end);
        load.idle = end - begin - load.closed - load.processing - load.setup;
    }
    std::erase_if(loads, [&](const MachineLoad& load) { return !excerpt.hasMachine(load.machine); });
    return loads;
}

} // namespace gantry
