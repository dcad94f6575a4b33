#include "engine/schedule/explain/explanation.h"

#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/sequence.h"
#include "engine/schedule/explain/shortages.h"
#include "engine/schedule/explain/slack.h"

#include <algorithm>
#include <numeric>

namespace gantry {
namespace {

Cause causeOf(const Problem& problem, const Shortage& shortage) {
    return problem.staff.skills[shortage.skill].isTool ? Cause::Tools : Cause::People;
}

std::vector<std::pair<SkillId, Time>> longestFirst(const std::map<SkillId, Time>& times) {
    std::vector<std::pair<SkillId, Time>> sorted(times.begin(), times.end());
    std::ranges::stable_sort(sorted, std::greater(), &std::pair<SkillId, Time>::second);
    return sorted;
}

/// Explains the operations of one machine, in running order.
class QueueExplainer {
public:
    QueueExplainer(const Problem& problem, const Schedule& schedule, MachineId machine, ShortageFinder& shortages)
        : problem_(problem), schedule_(schedule), shortages_(shortages), hours_(problem.hours(machine)) {}

    OperationExplanation explainNext(OperationId id) {
        const Operation& operation = problem_.operations[id];
        const Slot& slot = schedule_.slotOf[id];
        OperationExplanation result;
        Time reached = operation.release;
        const auto spendUntil = [&](Time moment, Cause cause) {
            result.waited[cause] += std::max<Time>(0, moment - reached);
            reached = std::max(reached, moment);
        };
        const OperationId part = lastToArrive(id);
        if (part != kNone) {
            const Span way = transportSpan(problem_, schedule_, part, id);
            const bool isOwn = problem_.operations[part].job == operation.job;
            reached = isOwn ? schedule_.slotOf[part].end : reached;
            spendUntil(way.begin, isOwn ? Cause::Wait : Cause::Parts);
            spendUntil(way.end, Cause::Transport);
        }
        const Time arrival = reached;
        spendUntil(operation.lockedStart ? 0 : problem_.now, Cause::Past);
        StaffDelay delay = slot.work.empty() ? StaffDelay() : shortages_.find(id, freeFrom(), arrival);
        result.shortages = std::move(delay.shortages);
        splitQueueing(id, reached, result);
        if (delay.skill != kNone && delay.earliestStart == slot.start) {
            result.reason = Reason::Need;
            result.skill = delay.skill;
            result.blocker = delay.blocker != kNone ? delay.blocker : lastBefore(part, arrival);
        } else {
            findReason(id, part, arrival, result);
        }

        busyBefore_.push_back(busyBefore_.back() + hours_.worked(slot.end) - hours_.worked(slot.setupStart));
        done_.push_back(id);
        return result;
    }

private:
    [[nodiscard]] OperationId lastToArrive(OperationId id) const {
        const std::vector<OperationId>& parts = problem_.operations[id].predecessors;
        const auto arrival = [&](OperationId part) { return transportSpan(problem_, schedule_, part, id).end; };
        return parts.empty() ? kNone : *std::ranges::max_element(parts, {}, arrival);
    }

    [[nodiscard]] Time freeFrom() const { return done_.empty() ? 0 : schedule_.slotOf[done_.back()].end; }

    /// The part or the machine's last operation, whichever it waited for longer.
    [[nodiscard]] OperationId lastBefore(OperationId part, Time arrival) const {
        return freeFrom() > std::max(arrival, problem_.now) ? done_.back() : part;
    }

    /// The working time that the operations so far take from this moment on.
    [[nodiscard]] Time busyAfter(Time moment) const {
        const auto first =
            std::ranges::upper_bound(done_, moment, {}, [this](OperationId id) { return schedule_.slotOf[id].end; });
        if (first == done_.end()) {
            return 0;
        }
        const Time gone = std::max<Time>(0, hours_.worked(moment) - hours_.worked(schedule_.slotOf[*first].setupStart));
        return busyBefore_.back() - busyBefore_[first - done_.begin()] - gone;
    }

    void splitQueueing(OperationId id, Time ready, OperationExplanation& result) const {
        TimeByCause& waited = result.waited;
        const Slot& slot = schedule_.slotOf[id];
        const auto workedBy = [&](Time moment) {
            return hours_.worked(std::max(ready, moment)) - hours_.worked(ready);
        };
        waited[Cause::MachineBusy] = busyAfter(ready);
        waited[Cause::MachineHeld] = workedBy(freeFrom()) - waited[Cause::MachineBusy];
        waited[Cause::Setup] = slot.work.empty() || problem_.operations[id].hasBegun()
                                   ? workedBy(slot.start) - workedBy(slot.setupStart)
                                   : 0;
        for (const Stint& stint : stintsIn(slot.work, Phase::Setup)) {
            waited[Cause::Setup] += workedBy(stint.end) - workedBy(stint.begin);
        }
        Time rest = workedBy(slot.start) - workedBy(freeFrom()) - waited[Cause::Setup];
        for (const Shortage& shortage : result.shortages) {
            const Time length = shortage.time.end <= slot.start ? shortage.time.end - shortage.time.begin : 0;
            waited[causeOf(problem_, shortage)] += length;
            rest -= length;
        }
        waited[problem_.operations[id].lockedStart ? Cause::Lock : Cause::Idle] = rest;
        waited[Cause::Closed] = slot.start - ready - workedBy(slot.start);
    }

    void findReasonForArrival(OperationId id, OperationId part, Time arrival, OperationExplanation& result) const {
        const Span way = part == kNone ? Span() : transportSpan(problem_, schedule_, part, id);
        if (part != kNone && way.end == arrival) {
            result.blocker = part;
            result.reason = way.begin < way.end ? Reason::Transport : Reason::Predecessor;
        } else {
            result.reason = arrival > problem_.now ? Reason::Release : Reason::Beginning;
        }
    }

    void findReason(OperationId id, OperationId part, Time arrival, OperationExplanation& result) const {
        const Operation& operation = problem_.operations[id];
        const Booking own = bookingOf(problem_, schedule_, id);
        const Placement earliest = place(problem_, own.option, own.setup, freeFrom(), arrival);
        if (operation.lockedStart || !waitedFor(problem_, own, earliest.ready)) {
            result.reason = operation.lockedStart ? Reason::Lock : Reason::Nothing;
            return;
        }
        if (earliest.holdUp == HoldUp::Arrival) {
            findReasonForArrival(id, part, arrival, result);
        } else {
            result.blocker = freeFrom() > problem_.now ? done_.back() : kNone;
            const bool queued = result.blocker != kNone && earliest.holdUp == HoldUp::Machine;
            result.reason = queued ? Reason::Machine : own.setup > 0 ? Reason::Setup : Reason::Beginning;
        }
        if (earliest.ready < own.start) {
            result.reason = Reason::Closed;
        }
    }

    const Problem& problem_;
    const Schedule& schedule_;
    ShortageFinder& shortages_;
    const WorkingTime& hours_;
    std::vector<OperationId> done_;
    std::vector<Time> busyBefore_{0}; ///< For each of them, and for all together.
};

void explainOperations(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    const std::vector<Time> latest = latestStarts(problem, schedule);
    const auto queues = machineQueues(problem, schedule);
    explanation.operations.resize(problem.operations.size());
    ShortageFinder shortages(problem, schedule);
    for (const MachineId machine : problem.machineIds()) {
        QueueExplainer explainer(problem, schedule, machine, shortages);
        for (const OperationId id : queues[machine]) {
            OperationExplanation& own = explanation.operations[id] = explainer.explainNext(id);
            own.latestStart = latest[id];
            own.slack =
                problem.hours(machine).worked(latest[id]) - problem.hours(machine).worked(schedule.slotOf[id].start);
        }
    }
    for (const ResourceId id : problem.resourceIds()) {
        const Span all{problem.now, static_cast<Time>(schedule.objectives[Objective::Makespan])};
        explanation.resources.push_back(loadOf(problem, id, shortages.duties()[id], all));
    }
}

void explainOrders(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    const std::vector<Time> earliest = earliestCompletions(problem);
    std::map<SkillId, Time> allShortages;
    for (const JobId job : problem.jobIds()) {
        OrderExplanation order{completionOf(problem, schedule, job), delayOf(problem, schedule, job), earliest[job]};
        std::map<SkillId, Time> shortages;
        for (const OperationId id : problem.jobs[job].operations) {
            const Slot& slot = schedule.slotOf[id];
            order.spent += explanation.operations[id].waited;
            order.spent[Cause::Processing] += processingOf(problem, slot);
            order.spent[Cause::Closed] += slot.end - slot.start - processingOf(problem, slot);
            for (const Shortage& shortage : explanation.operations[id].shortages) {
                const Time length = shortage.time.end - shortage.time.begin;
                const Time inRun = shortage.time.end > slot.start ? length : 0;
                order.spent[causeOf(problem, shortage)] += inRun;
                order.spent[Cause::Closed] -= inRun;
                shortages[shortage.skill] += length;
                allShortages[shortage.skill] += length;
            }
        }
        order.shortages = longestFirst(shortages);
        order.spent[Cause::Wait] += linkFrom(problem, problem.jobs[job].operations.last()).wait;
        explanation.orders.push_back(order);
    }
    explanation.shortages = longestFirst(allShortages);
}

void explainMachines(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    std::vector<MachineLoad>& loads = explanation.machines;
    loads.resize(problem.machines.size());
    for (const OperationId id : problem.operationIds()) {
        const Slot& slot = schedule.slotOf[id];
        const TimeByCause& waited = explanation.operations[id].waited;
        const Time queueing = waited[Cause::MachineBusy] + waited[Cause::MachineHeld];
        MachineLoad& load = loads[slot.machine];
        load.processing += processingOf(problem, slot);
        load.setup += setupOf(problem, slot);
        load.queueing += queueing;
        load.lateQueueing += explanation.orders[problem.operations[id].job].delay > 0 ? queueing : 0;
    }
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    for (const MachineId machine : problem.machineIds()) {
        MachineLoad& load = loads[machine];
        load.machine = machine;
        load.closed = makespan - problem.hours(machine).worked(makespan);
        load.idle = makespan - load.closed - load.processing - load.setup;
        if (load.queueing > 0) {
            explanation.bottlenecks.push_back(machine);
        }
    }
    std::ranges::stable_sort(explanation.bottlenecks, std::greater(), [&](MachineId machine) {
        return std::pair(loads[machine].lateQueueing, loads[machine].queueing);
    });
}

} // namespace

TimeByCause& TimeByCause::operator+=(const TimeByCause& other) {
    std::ranges::transform(times, other.times, times.begin(), std::plus());
    return *this;
}

Time TimeByCause::total() const {
    return std::accumulate(times.begin(), times.end(), Time{0});
}

double MachineLoad::use() const {
    const Time busy = processing + setup;
    return busy > 0 ? static_cast<double>(busy) / static_cast<double>(busy + idle) : 0;
}

std::vector<OperationId> Explanation::chainTo(OperationId id) const {
    std::vector<OperationId> chain;
    for (; id != kNone; id = operations[id].blocker) {
        chain.push_back(id);
    }
    std::ranges::reverse(chain);
    return chain;
}

Explanation explain(const Problem& problem, const Schedule& schedule) {
    Explanation explanation;
    explainOperations(problem, schedule, explanation);
    explainOrders(problem, schedule, explanation);
    explainMachines(problem, schedule, explanation);
    return explanation;
}

} // namespace gantry
