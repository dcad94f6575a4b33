#pragma once

#include "engine/schedule/decode/sequence.h"
#include "engine/timing/machine_cursor.h"

namespace gantry {

/// A schedule that grows by appending operations to their machines. Those with a locked start have their bookings from
/// the beginning.
class Timetable {
public:
    /// The schedule that `fill` makes by adding every operation once. If the order that it wants breaks a lock, it is
    /// called again on a timetable in which none can break. People are reserved only for that one.
    template <typename Fill>
    static Schedule filledBy(const Problem& problem, Fill fill) {
        if (!problem.hasNeeds()) {
            Timetable asWanted(problem, true);
            fill(asWanted);
            if (std::ranges::none_of(asWanted.cursors_, &MachineCursor::brokeLock)) {
                return std::move(asWanted).schedule();
            }
        }
        Timetable safe(problem.withBridgesLocked(), false);
        fill(safe);
        return std::move(safe).schedule();
    }

    /// For a problem with needs, whose reserved stints need not suit its locks alone. The schedule may break any lock.
    template <typename Fill>
    static Schedule filledUnchecked(const Problem& problem, Fill fill) {
        Timetable asWanted(problem, true);
        fill(asWanted);
        asWanted.refitLockedSetups();
        return std::move(asWanted).schedule();
    }

    [[nodiscard]] bool isLocked(OperationId id) const { return problem_.operations[id].lockedStart.has_value(); }
    [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }

    /// The option's machine as it would be with the operation, which is not locked and whose predecessors are booked.
    [[nodiscard]] MachineCursor propose(OptionId option, Time notBefore = 0);
    /// As Workforce::aimFor().
    void aimFor(const Work* work, Workforce::Keep keep) {
        if (workforce_) {
            workforce_->aimFor(work, keep);
        }
    }
    void accept(const MachineCursor& proposal);

    /// Accepts the earliest booking, unless the operation is locked. Then what follows on its machine goes behind it.
    void add(OperationId id, OptionId option) {
        if (isLocked(id) || workforce_ || hasLocksAhead(problem_.options[option].machine)) {
            addAmongLocks(id, option);
            return;
        }
        Booking& last = cursors_[problem_.options[option].machine].last;
        bookings_[id] = last = bookAfter(problem_, last, option, arrivalAt(problem_, bookings_, option));
        order_.push_back(id);
    }

private:
    Timetable(const Problem& problem, bool expectsBridges);

    [[nodiscard]] bool hasLocksAhead(MachineId machine) const {
        return cursors_[machine].locksPassed < std::ssize(problem_.machines[machine].locked);
    }
    void addAmongLocks(OperationId id, OptionId option);
    void refitLockedSetups();
    void advanceTo(const MachineCursor& cursor);
    Schedule schedule() && {
        return assembleSchedule(problem_, std::move(bookings_), std::move(order_), std::move(workforce_));
    }

    const Problem& problem_;
    std::vector<Booking> bookings_;
    std::vector<MachineCursor> cursors_;
    std::vector<OperationId> order_;
    std::optional<Workforce> workforce_;
};

} // namespace gantry
