#include "engine/schedule/explain/slack.h"

#include "engine/schedule/decode/sequence.h"

namespace gantry {
namespace {

Time latestStartToEndBy(const Problem& problem, const Slot& slot, Time deadline) {
    const WorkingTime& hours = problem.hours(slot.machine);
    const Time processing = processingOf(problem, slot);
    return processing == 0 ? deadline : hours.beginAt(hours.worked(deadline) - processing);
}

} // namespace

Slot movedTo(const Problem& problem, const Slot& slot, Time start) {
    const WorkingTime& hours = problem.hours(slot.machine);
    const Time setup = setupOf(problem, slot);
    const Time processing = processingOf(problem, slot);
    return {slot.machine, setup > 0 ? hours.beginAt(hours.worked(start) - setup) : start, start,
            processing > 0 ? hours.endAt(hours.worked(start) + processing) : start};
}

Schedule postponed(const Problem& problem, Schedule schedule, std::span<const Time> deadlines,
                   const std::function<Time(OperationId, Time latestStart)>& choose) {
    schedule.order = sequenceOf(problem, schedule).order;
    std::vector<Time> neededFrom(problem.machines.size(), kNever);
    for (auto id = schedule.order.rbegin(); id != schedule.order.rend(); ++id) {
        const Operation& operation = problem.operations[*id];
        Slot& slot = schedule.slotOf[*id];
        Time deadline = std::min(neededFrom[slot.machine], deadlines[operation.job] - operation.wait);
        for (const OperationId next : operation.successors) {
            const Slot& later = schedule.slotOf[next];
            deadline = std::min(deadline, later.start - problem.travel(slot.machine, later.machine) - operation.wait);
        }
        if (!operation.lockedStart) {
            slot = movedTo(problem, slot, choose(*id, latestStartToEndBy(problem, slot, deadline)));
        }
        neededFrom[slot.machine] = slot.setupStart;
    }
    sortIntoRunningOrder(schedule);
    return schedule;
}

std::vector<Time> latestStarts(const Problem& problem, const Schedule& schedule) {
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    std::vector<Time> deadlines;
    for (const JobId job : problem.jobIds()) {
        deadlines.push_back(std::max(completionOf(problem, schedule, job), problem.jobs[job].due.value_or(makespan)));
    }
    std::vector<Time> starts;
    for (const Slot& slot :
         postponed(problem, schedule, deadlines, [](OperationId, Time latest) { return latest; }).slotOf) {
        starts.push_back(slot.start);
    }
    return starts;
}

} // namespace gantry
