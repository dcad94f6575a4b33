#pragma once

#include "engine/timing/link.h"
#include "engine/timing/vacancy.h"
#include "engine/timing/workforce.h"

namespace gantry {

/// Books one machine's loads in a given order, around the operations with a locked start. One that would push a locked
/// operation goes behind it instead. On a batch machine, it rides with the load before it if that costs nothing.
struct MachineCursor {
    Booking last;
    int locksPassed = 0;
    /// Lets an operation stay before a lock if its changeover to that lock could fit by way of a bridge: other work
    /// that follows it, and shortens the changeover. Without this, every order has a feasible timing.
    bool expectsBridges = true;
    /// A lock was passed without the time for its setup, since the bridge did not come.
    bool brokeLock = false;
    bool rides = false; ///< What was appended last.
    Vacancy vacancy;    ///< Of the load of `last`.

    bool operator==(const MachineCursor&) const = default;

    /// Books a load without a locked start, whose carrier then is `last`. Returns the setup of all that was booked.
    /// A problem with needs has a workforce, which has yet to accept the booking. While the cursor expects bridges, it
    /// leaves the setups of locks as they are.
    Time append(const Problem& problem, const Load& load, Workforce* workforce);

    /// Moves behind an operation with a locked start, if it is not there yet. Returns the setup of what it passed.
    Time passLock(const Problem& problem, OperationId id);

private:
    std::optional<Booking> tryBefore(const Problem& problem, const Load& load, OperationId id,
                                     Workforce* workforce) const;
    Time begin(const Problem& problem, const Load& load, const Booking& booking, const Workforce* workforce);
    Time pass(const Problem& problem, OperationId id);
    [[nodiscard]] Time setupStartOfLock(const Problem& problem, const Booking& lock, Time floor) const;
};

} // namespace gantry
