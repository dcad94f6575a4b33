#include "engine/schedule/explain/queue_explainer.h"

#include "engine/schedule/decode/sequence.h"

namespace gantry {

Cause causeOf(const Problem& problem, const Shortage& shortage) {
    return problem.staff.skills[shortage.skill].isTool ? Cause::Tools : Cause::People;
}

void QueueExplainer::explainNext(std::span<const OperationId> members, std::span<OperationExplanation> explanations) {
    const Slot& slot = schedule_.slotOf[members.front()];
    // A load of no length may hold an operation together with its predecessor, and does not wait for itself.
    const OperationId last = std::ranges::max(members, {}, [&](OperationId id) {
        const auto [moment, part] = arrivalOf(id);
        return std::ranges::count(members, part) > 0 ? -1 : moment;
    });
    Load load = loadOfMembers(problem_, bookings_, members);
    load.arrival = arrivalOf(last).moment; // What has begun had its part, whatever the plan says.
    const StaffDelay delay =
        slot.work.empty() ? StaffDelay() : shortages_.find(load, std::max(freeFrom(), load.setupFrom));
    for (const OperationId id : members) {
        OperationExplanation& result = explanations[id];
        result.shortages = delay.shortages;
        splitQueueing(id, splitWayThere(id, result), load, result);
        if (delay.skill != kNone && delay.earliestStart == slot.start) {
            result.reason = Reason::Need;
            result.skill = delay.skill;
            result.blocker = delay.blocker != kNone ? delay.blocker : lastBefore(arrivalOf(last));
            continue;
        }
        findReason(last, load, result);
        const bool waitsForParts = result.reason != Reason::Lock && result.reason != Reason::Nothing &&
                                   load.arrival > std::max({arrivalOf(id).moment, freeFrom(), problem_.now});
        if (waitsForParts) {
            result.reason = Reason::Load;
            result.blocker = last;
        }
    }
    if (!machine_.isUnlimited()) {
        busyBefore_.push_back(busyBefore_.back() + hours_.workedWithin({slot.setupStart, slot.end}));
        done_.push_back(members.front());
    }
}

QueueExplainer::Arrival QueueExplainer::arrivalOf(OperationId id) const {
    const Operation& operation = problem_.operations[id];
    if (operation.predecessors.empty()) {
        return {operation.release};
    }
    const auto arrival = [&](OperationId part) { return firstPiecesSpan(problem_, schedule_, part, id).end; };
    const OperationId part = std::ranges::max(operation.predecessors, {}, arrival);
    return {std::max(operation.release, arrival(part)), part};
}

/// The part or the machine's last operation, whichever it waited for longer.
OperationId QueueExplainer::lastBefore(Arrival arrival) const {
    return freeFrom() > std::max(arrival.moment, problem_.now) ? done_.back() : arrival.part;
}

/// The working time that the operations so far take from this moment on.
Time QueueExplainer::busyAfter(Time moment) const {
    const auto first =
        std::ranges::upper_bound(done_, moment, {}, [this](OperationId id) { return schedule_.slotOf[id].end; });
    if (first == done_.end()) {
        return 0;
    }
    const Time gone = std::max<Time>(0, hours_.worked(moment) - hours_.worked(schedule_.slotOf[*first].setupStart));
    return busyBefore_.back() - busyBefore_[first - done_.begin()] - gone;
}

/// Accounts for the time until the operation could begin to queue, and returns that moment, or its start if sooner.
Time QueueExplainer::splitWayThere(OperationId id, OperationExplanation& result) const {
    const Operation& operation = problem_.operations[id];
    const Time start = schedule_.slotOf[id].start;
    Time reached = problem_.jobs[operation.job].release;
    const auto spendUntil = [&](Time moment, Cause cause) {
        result.waited[cause] += std::max<Time>(0, std::min(moment, start) - reached);
        reached = std::max(reached, moment);
    };
    if (const OperationId part = arrivalOf(id).part; part != kNone) {
        const Span way = transportSpan(problem_, schedule_, part, id);
        const bool isOwn = problem_.operations[part].job == operation.job;
        reached = isOwn ? schedule_.slotOf[part].end : reached;
        spendUntil(way.begin, isOwn ? Cause::Wait : Cause::Parts);
        spendUntil(way.end, Cause::Transport);
    }
    spendUntil(operation.release, Cause::Material);
    spendUntil(operation.lockedStart ? 0 : problem_.now, Cause::Past);
    return std::min(reached, start);
}

void QueueExplainer::splitQueueing(OperationId id, Time ready, const Load& load, OperationExplanation& result) const {
    TimeByCause& waited = result.waited;
    const Slot& slot = schedule_.slotOf[id];
    const auto workedBy = [&](Time moment) { return hours_.workedWithin({ready, std::max(ready, moment)}); };
    waited[Cause::MachineBusy] = busyAfter(ready);
    waited[Cause::MachineHeld] = workedBy(freeFrom()) - waited[Cause::MachineBusy];
    waited[Cause::Setup] =
        slot.work.empty() || problem_.operations[id].hasBegun() ? workedBy(slot.start) - workedBy(slot.setupStart) : 0;
    for (const Stint& stint : stintsIn(slot.work, Phase::Setup)) {
        waited[Cause::Setup] += workedBy(stint.end) - workedBy(stint.begin);
    }
    Time rest = workedBy(slot.start) - workedBy(freeFrom()) - waited[Cause::Setup];
    const auto spend = [&](Time length, Cause cause) {
        waited[cause] += std::clamp<Time>(length, 0, rest);
        rest -= std::clamp<Time>(length, 0, rest);
    };
    for (const Shortage& shortage : result.shortages) {
        if (shortage.time.end <= slot.start) {
            spend(workedBy(shortage.time.end) - workedBy(shortage.time.begin), causeOf(problem_, shortage));
        }
    }
    if (problem_.operations[id].lockedStart) {
        spend(rest, Cause::Lock);
    }
    spend(workedBy(load.arrival) - workedBy(freeFrom()), Cause::Load);
    if (load.noPause(problem_)) {
        const Placement earliest = place(problem_, load, bookings_[id].setup, std::max(freeFrom(), load.setupFrom));
        spend(workedBy(earliest.start) - workedBy(earliest.ready), Cause::NoPause);
    }
    spend(rest, Cause::Idle);
    waited[Cause::Closed] = slot.start - ready - workedBy(slot.start);
}

void QueueExplainer::findReasonForArrival(OperationId id, const Load& load, OperationExplanation& result) const {
    const Operation& operation = problem_.operations[id];
    const auto [arrival, part] = arrivalOf(id);
    const Span way = part == kNone ? Span() : firstPiecesSpan(problem_, schedule_, part, id);
    if (load.lastPiece > 0 && hours_.workedWithin({arrival, unstarvedStart(problem_, load)}) > 0) {
        result.blocker = part;
        result.reason = Reason::LastPiece;
    } else if (part != kNone && way.end == arrival) {
        result.blocker = part;
        result.reason = load.lastPiece > 0    ? Reason::FirstPieces
                        : way.begin < way.end ? Reason::Transport
                                              : Reason::Predecessor;
    } else if (arrival <= problem_.now) {
        result.reason = Reason::Beginning;
    } else {
        result.reason = arrival > problem_.jobs[operation.job].release ? Reason::Material : Reason::Release;
    }
}

/// Of the operation whose part comes last for the load.
void QueueExplainer::findReason(OperationId id, const Load& load, OperationExplanation& result) const {
    const Booking& own = bookings_[id];
    const bool isLocked = problem_.operations[problem_.options[load.option].operation].lockedStart.has_value();
    const Placement earliest = place(problem_, load, own.setup, std::max(freeFrom(), load.setupFrom));
    if (isLocked || !waitedFor(problem_, own, load.noPause(problem_) ? earliest.start : earliest.ready)) {
        result.reason = isLocked ? Reason::Lock : Reason::Nothing;
        return;
    }
    if (earliest.holdUp == HoldUp::Arrival) {
        findReasonForArrival(id, load, result);
    } else if (load.setupFrom > std::max(freeFrom(), problem_.now)) {
        findReasonForArrival(id, {load.option}, result);
        result.reason = Reason::Setup;
    } else {
        result.blocker = freeFrom() > problem_.now ? done_.back() : kNone;
        const bool queued = result.blocker != kNone && earliest.holdUp == HoldUp::Machine;
        result.reason = queued ? Reason::Machine : own.setup > 0 ? Reason::Setup : Reason::Beginning;
    }
    if (earliest.ready < own.start) {
        result.reason = waitedFor(problem_, own, earliest.ready) ? Reason::Closed : Reason::NoPause;
    }
}

} // namespace gantry
