#pragma once

#include "engine/timing/link.h"

namespace gantry {

/// Books one machine's operations in a given order. One that would push a locked operation goes behind it instead,
/// so that every order has a feasible timing.
struct MachineCursor {
    Booking last;
    int locksPassed = 0;

    bool operator==(const MachineCursor&) const = default;

    /// Books an operation without a locked start, which then is `last`. Returns the setup of all that was booked.
    Time append(const Problem& problem, OptionId option, Time arrival) {
        const std::vector<OperationId>& locked = problem.machines[problem.options[option].machine].locked;
        Time setups = 0;
        Booking booking = bookAfter(problem, last, option, arrival);
        for (; locksPassed < std::ssize(locked); ++locksPassed) {
            const Booking lock = bookLocked(problem, last.option, locked[locksPassed]);
            if (fitsBefore(problem, booking, lock)) {
                break;
            }
            setups += lock.setup;
            last = lock;
            booking = bookAfter(problem, last, option, arrival);
        }
        last = booking;
        return setups + booking.setup;
    }

    /// Moves behind an operation with a locked start, if it is not there yet. Returns the setup of what it passed.
    Time passLock(const Problem& problem, OperationId id);
};

} // namespace gantry
