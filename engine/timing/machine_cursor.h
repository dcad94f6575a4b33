#pragma once

#include "engine/timing/link.h"
#include "engine/timing/workforce.h"

namespace gantry {

/// Books one machine's operations in a given order, around those with a locked start. One that would push a locked
/// operation goes behind it instead.
struct MachineCursor {
    Booking last;
    int locksPassed = 0;
    /// Lets an operation stay before a lock if its changeover to that lock could fit by way of a bridge: other work
    /// that follows it, and shortens the changeover. Without this, every order has a feasible timing.
    bool expectsBridges = true;
    /// A lock was passed without the time for its setup, since the bridge did not come.
    bool brokeLock = false;

    bool operator==(const MachineCursor&) const = default;

    /// Books an operation without a locked start, which then is `last`. Returns the setup of all that was booked.
    Time append(const Problem& problem, OptionId option, Time arrival) {
        const std::vector<OperationId>& locked = problem.machines[problem.options[option].machine].locked;
        if (locksPassed < std::ssize(locked)) {
            return appendAmongLocks(problem, option, arrival);
        }
        last = bookAfter(problem, last, option, arrival);
        return last.setup;
    }

    /// The same with people and tools, which the workforce has yet to accept. While it expects bridges, it leaves
    /// the setups of locks as they are.
    Time append(const Problem& problem, OptionId option, Time arrival, Workforce& workforce);

    /// Moves behind an operation with a locked start, if it is not there yet. Returns the setup of what it passed.
    Time passLock(const Problem& problem, OperationId id);

private:
    Time appendAmongLocks(const Problem& problem, OptionId option, Time arrival);
    Time pass(const Problem& problem, const Booking& lock);
};

} // namespace gantry
