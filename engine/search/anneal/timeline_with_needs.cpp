#include "engine/search/anneal/timeline.h"

// What a Timeline does differently where there are people and tools.
namespace gantry {

void Timeline::load(const Schedule& schedule) {
    std::vector<Work> aims;
    for (const OperationId id : staff_ ? problem_.operationIds() : IdRange()) {
        aims.push_back(schedule.slotOf[id].work);
    }
    load(sequenceOf(problem_, schedule), std::move(aims));
}

Timeline::Snapshot Timeline::snapshot() const {
    if (!staff_) {
        return state_;
    }
    Snapshot whole{state_.places,
                   state_.options,
                   state_.joins,
                   {bookings_.begin(), bookings_.begin() + none_},
                   staff_->workforce().asTakenBack()};
    for (const MachineCursor& cursor : cursors_) {
        whole.locksPassed.push_back(cursor.locksPassed);
    }
    return whole;
}

Schedule Timeline::scheduleOf(const Snapshot& snapshot) const {
    Sequence sequence = snapshot.sequence();
    if (!staff_) {
        return timeSequence(problem_, sequence);
    }
    Workforce workforce(problem_);
    workforce.resetToLocks();
    // An operation that went behind a lock runs after it, even if both have no length.
    std::vector<int> locksListed(problem_.machines.size());
    std::vector<OperationId> order;
    for (const OperationId id : sequence.order) {
        const MachineId machine = snapshot.bookings[id].machine;
        const std::vector<OperationId>& locked = problem_.machines[machine].locked;
        for (int& listed = locksListed[machine]; !locked.empty() && listed < snapshot.locksPassed[id]; ++listed) {
            order.push_back(locked[listed]);
        }
        if (!problem_.operations[id].lockedStart) {
            workforce.assignmentOf(id) = snapshot.assignments[id];
            workforce.acceptAgain(id);
        }
        if (!problem_.operations[id].lockedStart || problem_.operations[id].carrier != kNone) {
            order.push_back(id);
        }
    }
    return assembleSchedule(problem_, snapshot.bookings, std::move(order), std::move(workforce));
}

void Timeline::staffUntil(int until) {
    staff_->workforce().takeBackWhile([&](OperationId id) { return place(id) >= until; });
    for (; staffedUntil_ < until; ++staffedUntil_) {
        if (const OperationId id = occupants_[staffedUntil_]; id != kNone && !problem_.operations[id].lockedStart) {
            staff_->workforce().acceptAgain(id);
        }
    }
    staffedUntil_ = until;
}

/// Goes on until it has timed the last operation of a job again, and returns that; kNone if the trial is through.
OperationId Timeline::retimeNextStaffed() {
    while (staffedUntil_ < endPlace() &&
           static_cast<unsigned>(staffedUntil_) / 64 < std::max(lastDirtyWord_ + 1, staff_->endOfConcern())) {
        const auto place = static_cast<unsigned>(staffedUntil_++);
        const OperationId id = occupants_[place];
        if (id == kNone) {
            continue;
        }
        const std::uint64_t bit = std::uint64_t{1} << (place % 64);
        const bool isDirty = (dirty_[place / 64] & bit) != 0;
        dirty_[place / 64] &= ~bit;
        const Node& node = nodes_[id];
        // Whether it fits before a lock depends on the people for that one's setup too.
        const bool precedesLock =
            node.hasCursor && cursors_[id].locksPassed < std::ssize(problem_.machines[node.machine].locked);
        if (isDirty || (!problem_.operations[id].lockedStart && (precedesLock || !staff_->keep(id)))) {
            rebook(id);
            if (node.isLast) {
                return id;
            }
        }
    }
    return kNone;
}

} // namespace gantry
