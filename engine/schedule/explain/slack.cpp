#include "engine/schedule/explain/slack.h"

#include "engine/schedule/decode/sequence.h"
#include "engine/schedule/loads.h"

#include <numeric>

namespace gantry {
namespace {

/// Moves an operation with stints later, beside all other work as it is.
class StaffedDelay {
public:
    StaffedDelay(Workforce& workforce, const Load& load, const Booking& booking, const Slot& slot, Deadline deadline)
        : workforce_(workforce), load_(load), booking_(booking), slot_(slot), deadline_(deadline) {}

    /// `bound` is the latest start that its machine allows.
    Time latestStart(Time bound) {
        Time inTime = slot_.start;
        for (Time from = bound, tooLate = bound + 1; inTime + 1 < tooLate; from = std::midpoint(inTime, tooLate)) {
            if (const Booking tried = tryFrom(from); deadline_.isKeptBy(tried)) {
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
        if (start == slot_.start || moved.start != start || !deadline_.isKeptBy(moved)) {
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
        load_.arrival = moment;
        return workforce_.tryWithSetup(load_, booking_.setup, slot_.setupStart);
    }

    Workforce& workforce_;
    Load load_;
    const Booking& booking_;
    const Slot& slot_;
    Deadline deadline_;
};

/// What the successors of a load, where the schedule has them, and the deadlines of its jobs ask of it.
Deadline deadlineOf(const Problem& problem, const Schedule& schedule, std::span<const OperationId> load,
                    std::span<const Time> deadlines) {
    Deadline deadline;
    for (const OperationId id : load) {
        const Operation& operation = problem.operations[id];
        deadline.tighten({kNever, linkFrom(problem, id).backward(deadlines[operation.job])});
        for (const OperationId next : operation.successors) {
            deadline.tighten(deadlineFor(problem, optionOf(problem, id, schedule.slotOf[id]),
                                         bookingOf(problem, schedule, next), schedule.slotOf[next].work));
        }
    }
    return deadline;
}

} // namespace

Slot movedTo(const Problem& problem, const Schedule& schedule, OperationId id, Time start) {
    const Booking booking = bookingOf(problem, schedule, id);
    return slotOf(problem,
                  bookAt(problem,
                         {.option = booking.option,
                          .extraProcessing = std::max<Time>(0, processingOf(problem, schedule.slotOf[id]) -
                                                                   problem.options[booking.option].processing)},
                         booking.setup, start));
}

Schedule postponed(const Problem& problem, Schedule schedule, std::span<const Time> deadlines,
                   const std::function<Time(OperationId, Time latestStart)>& choose) {
    const std::vector<Booking> bookings = bookingsOf(problem, schedule);
    std::optional<Workforce> workforce = workforceOf(problem, schedule);
    const Loads loads(problem, schedule);
    std::vector<Time> neededFrom(problem.machines.size(), kNever);
    std::vector<std::size_t> passed(bookings.size());
    for (auto member = schedule.order.rbegin(); member != schedule.order.rend(); ++member) {
        const std::span<const OperationId> members = loads.with(*member);
        const OperationId id = members.front();
        if (++passed[id] < members.size()) {
            continue;
        }
        Slot& slot = schedule.slotOf[id];
        const Machine& machine = problem.machines[slot.machine];
        if (!problem.operations[id].lockedStart) {
            const Load load = loadOfMembers(problem, bookings, members);
            Deadline deadline = deadlineOf(problem, schedule, members, deadlines);
            // A load of no length must not come to share its moment with another.
            const bool keepsAway = machine.isBatch() && slot.start == slot.end && slot.end < neededFrom[slot.machine];
            deadline.tighten({kNever, neededFrom[slot.machine] - (keepsAway ? 1 : 0)});
            const Time latest = std::max(slot.start, latestStart(problem, load, deadline));
            if (workforce && !slot.work.empty()) {
                workforce->release(id);
                StaffedDelay delay(*workforce, load, bookings[id], slot, deadline);
                slot = delay.settle(problem, choose(id, delay.latestStart(latest)));
            } else if (const Booking moved = bookAt(problem, load, bookings[id].setup, choose(id, latest));
                       !load.noPause(problem) || moved.end - moved.start == load.processing(problem)) {
                slot = slotOf(problem, moved);
            }
            for (const OperationId rider : members.subspan(1)) {
                schedule.slotOf[rider] = slot;
            }
        }
        neededFrom[slot.machine] = machine.isUnlimited() ? kNever : slot.setupStart;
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
