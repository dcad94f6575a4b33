#include "engine/schedule/explain/slack.h"

#include "engine/schedule/decode/sequence.h"

#include <numeric>

namespace gantry {
namespace {

/// Moves an operation with stints later, beside all other work as it is.
class StaffedDelay {
public:
    StaffedDelay(Workforce& workforce, const Booking& booking, const Slot& slot, Time deadline)
        : workforce_(workforce), booking_(booking), slot_(slot), deadline_(deadline) {}

    /// `bound` is the latest start that its machine allows.
    Time latestStart(Time bound) {
        Time inTime = slot_.start;
        for (Time from = bound, tooLate = bound + 1; inTime + 1 < tooLate; from = std::midpoint(inTime, tooLate)) {
            if (const Booking tried = tryFrom(from); tried.end <= deadline_) {
                inTime = tried.start;
            } else {
                tooLate = from;
            }
        }
        return inTime;
    }

    /// Books it, at that start if it can be.
    Slot settle(const Problem& problem, Time start) {
        const OperationId id = problem.options[booking_.option].operation;
        const Booking moved = start == slot_.start ? booking_ : tryFrom(start);
        if (start == slot_.start || moved.start != start || moved.end > deadline_) {
            workforce_.assign(booking_.option, slot_.start, slot_.work);
            return slot_;
        }
        workforce_.accept(moved);
        workforce_.delaySetup(id);
        return slotOf(problem, moved, workforce_.workOf(id));
    }

private:
    Booking tryFrom(Time moment) {
        workforce_.forgetTries();
        return workforce_.tryWithSetup(booking_.option, booking_.setup, slot_.setupStart, moment);
    }

    Workforce& workforce_;
    const Booking& booking_;
    const Slot& slot_;
    Time deadline_;
};

} // namespace

Slot movedTo(const Problem& problem, const Schedule& schedule, OperationId id, Time start) {
    const Booking booking = bookingOf(problem, schedule, id);
    return slotOf(problem, bookAt(problem, booking.option, booking.setup, start));
}

Schedule postponed(const Problem& problem, Schedule schedule, std::span<const Time> deadlines,
                   const std::function<Time(OperationId, Time latestStart)>& choose) {
    const std::vector<Booking> bookings = bookingsOf(problem, schedule);
    std::optional<Workforce> workforce = workforceOf(problem, schedule);
    std::vector<Time> neededFrom(problem.machines.size(), kNever);
    for (auto id = schedule.order.rbegin(); id != schedule.order.rend(); ++id) {
        const Operation& operation = problem.operations[*id];
        Slot& slot = schedule.slotOf[*id];
        Time deadline = std::min(neededFrom[slot.machine], linkFrom(problem, *id).backward(deadlines[operation.job]));
        for (const OperationId next : operation.successors) {
            const Link link = linkBetween(problem, bookings[*id].option, bookings[next].option);
            deadline = std::min(deadline, link.backward(schedule.slotOf[next].start));
        }
        const Time latest = latestStart(problem, bookings[*id].option, deadline);
        if (!operation.lockedStart && workforce && !slot.work.empty()) {
            workforce->release(*id);
            StaffedDelay delay(*workforce, bookings[*id], slot, deadline);
            slot = delay.settle(problem, choose(*id, delay.latestStart(latest)));
        } else if (!operation.lockedStart) {
            slot = movedTo(problem, schedule, *id, choose(*id, latest));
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
