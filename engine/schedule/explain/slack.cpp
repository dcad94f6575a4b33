#include "engine/schedule/explain/slack.h"

#include "engine/schedule/decode/sequence.h"

namespace gantry {

Slot movedTo(const Problem& problem, const Schedule& schedule, OperationId id, Time start) {
    const Booking booking = bookingOf(problem, schedule, id);
    return slotOf(problem, bookAt(problem, booking.option, booking.setup, start));
}

Schedule postponed(const Problem& problem, Schedule schedule, std::span<const Time> deadlines,
                   const std::function<Time(OperationId, Time latestStart)>& choose) {
    const std::vector<Booking> bookings = bookingsOf(problem, schedule);
    std::vector<Time> neededFrom(problem.machines.size(), kNever);
    for (auto id = schedule.order.rbegin(); id != schedule.order.rend(); ++id) {
        const Operation& operation = problem.operations[*id];
        Slot& slot = schedule.slotOf[*id];
        Time deadline = std::min(neededFrom[slot.machine], linkFrom(problem, *id).backward(deadlines[operation.job]));
        for (const OperationId next : operation.successors) {
            const Link link = linkBetween(problem, bookings[*id].option, bookings[next].option);
            deadline = std::min(deadline, link.backward(schedule.slotOf[next].start));
        }
        if (!operation.lockedStart) {
            slot = movedTo(problem, schedule, *id, choose(*id, latestStart(problem, bookings[*id].option, deadline)));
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
