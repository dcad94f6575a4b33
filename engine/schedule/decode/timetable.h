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

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] bool isLocked(OperationId id) const { return problem_.operations[id].lockedStart.has_value(); }
    [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }

    /// The load's machine as it would be with it. None of its operations is locked, and their predecessors are booked.
    [[nodiscard]] MachineCursor propose(const Load& load);
    /// As Workforce::aimFor().
    void aimFor(const Work* work, Workforce::Keep keep) {
        if (workforce_) {
            workforce_->aimFor(work, keep);
        }
    }
    void accept(const MachineCursor& proposal, std::span<const OptionId> riders);

    /// Accepts the earliest booking, unless the operation is locked. Then what follows on its machine goes behind it.
    void add(OperationId id, OptionId option) {
        if (isLocked(id) || !isPlain_ || hasLocksAhead(problem_.options[option].machine)) {
            add(id, {&option, 1});
            return;
        }
        Booking& last = cursors_[problem_.options[option].machine].last;
        bookings_[id] = last = bookAfter(problem_, last, {option, arrivalAt(problem_, bookings_, option)});
        order_.push_back(id);
    }
    /// The same for a carrier, with its own option and then those of its riders.
    void add(OperationId id, std::span<const OptionId> load);

private:
    Timetable(const Problem& problem, bool expectsBridges);

    [[nodiscard]] bool hasLocksAhead(MachineId machine) const {
        return cursors_[machine].locksPassed < std::ssize(problem_.machines[machine].locked);
    }
    void refitLockedSetups();
    void advanceTo(const MachineCursor& cursor);
    Schedule schedule() && {
        return assembleSchedule(problem_, std::move(bookings_), std::move(order_), std::move(workforce_));
    }

    const Problem& problem_;
    bool isPlain_;
    std::vector<Booking> bookings_;
    std::vector<MachineCursor> cursors_;
    std::vector<OperationId> order_;
    std::optional<Workforce> workforce_;
};

} // namespace gantry
