#include "engine/schedule/decode/timetable.h"

namespace gantry {

[[gnu::noinline]] Timetable::Timetable(const Problem& problem, bool expectsBridges)
    : problem_(problem), isPlain_(problem.isPlain()), bookings_(problem.operations.size()),
      cursors_(problem.machines.size(), {.expectsBridges = expectsBridges}) {
    order_.reserve(bookings_.size());
    for (const OperationId id : problem.locked) {
        bookings_[id] = bookLocked(problem, kNone, id);
        if (problem.operations[id].carrier != kNone) {
            order_.push_back(id);
        }
    }
    if (problem.hasNeeds()) {
        workforce_.emplace(problem).resetToLocks();
    }
}

MachineCursor Timetable::propose(const Load& load) {
    MachineCursor cursor = cursors_[problem_.options[load.option].machine];
    cursor.append(problem_, load, workforce_ ? &*workforce_ : nullptr);
    return cursor;
}

void Timetable::accept(const MachineCursor& proposal, std::span<const OptionId> riders) {
    if (workforce_) {
        workforce_->accept(proposal.last);
    }
    advanceTo(proposal);
    const auto enter = [this](const Booking& booking) {
        bookings_[order_.emplace_back(problem_.options[booking.option].operation)] = booking;
    };
    enter(proposal.last);
    for (const OptionId rider : riders) {
        enter(proposal.last.forRider(rider));
    }
}

[[gnu::noinline]] void Timetable::add(OperationId id, std::span<const OptionId> load) {
    if (!isLocked(id)) {
        accept(propose(loadFor(problem_, bookings_, load)), load.subspan(1));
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
        if (problem_.operations[id].carrier != kNone) {
            continue;
        }
        if (workforce_ && isLocked(id) && !problem_.operations[id].hasBegun()) {
            workforce_->refitSetup(id, problem_.setupTime(last[own.machine].option, own.option),
                                   setupFloor(problem_, last[own.machine], lockedLoad(problem_, id)));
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
