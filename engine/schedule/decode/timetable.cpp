#include "engine/schedule/decode/timetable.h"

namespace gantry {

[[gnu::noinline]] Timetable::Timetable(const Problem& problem, bool expectsBridges)
    : problem_(problem), bookings_(problem.operations.size()),
      cursors_(problem.machines.size(), {.expectsBridges = expectsBridges}) {
    order_.reserve(bookings_.size());
    for (const OperationId id : problem.locked) {
        bookings_[id] = bookLocked(problem, kNone, id);
    }
    if (problem.hasNeeds()) {
        workforce_.emplace(problem).resetToLocks();
    }
}

MachineCursor Timetable::propose(OptionId option, Time notBefore) {
    MachineCursor cursor = cursors_[problem_.options[option].machine];
    const Time arrival = std::max(notBefore, arrivalAt(problem_, bookings_, option));
    if (workforce_) {
        cursor.append(problem_, option, arrival, *workforce_);
    } else {
        cursor.append(problem_, option, arrival);
    }
    return cursor;
}

void Timetable::accept(const MachineCursor& proposal) {
    if (workforce_) {
        workforce_->accept(proposal.last);
    }
    advanceTo(proposal);
    order_.push_back(problem_.options[proposal.last.option].operation);
    bookings_[order_.back()] = proposal.last;
}

[[gnu::noinline]] void Timetable::addAmongLocks(OperationId id, OptionId option) {
    if (!isLocked(id)) {
        accept(propose(option));
        return;
    }
    MachineCursor cursor = cursors_[bookings_[id].machine];
    cursor.passLock(problem_, id);
    advanceTo(cursor);
}

void Timetable::refitLockedSetups() {
    std::vector<Booking> last(problem_.machines.size());
    for (const OperationId id : order_) {
        const Booking& own = bookings_[id];
        if (workforce_ && isLocked(id) && !problem_.operations[id].hasBegun()) {
            workforce_->refitSetup(id, problem_.setupTime(last[own.machine].option, own.option), last[own.machine].end);
        }
        last[own.machine] = own;
    }
}

void Timetable::advanceTo(const MachineCursor& cursor) {
    const std::vector<OperationId>& locked = problem_.machines[cursor.last.machine].locked;
    MachineCursor& own = cursors_[cursor.last.machine];
    order_.insert(order_.end(), locked.begin() + own.locksPassed, locked.begin() + cursor.locksPassed);
    own = cursor;
}

} // namespace gantry
