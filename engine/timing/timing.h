#pragma once

#include "engine/model/problem.h"

#include <algorithm>
#include <span>

// The scheduling rules as the steps that every decoder and search builds on.
namespace gantry {

/// An operation's stay on a machine. The default value stands for a machine on which nothing has run yet.
struct Booking {
    OptionId option = kNone;
    MachineId machine = kNone;
    Time setup = 0;
    Time end = 0;
    Time workedEnd = 0; ///< `end` in the machine's working time.

    bool operator==(const Booking&) const = default;
};

/// When processing starts.
inline Time startOf(const Problem& problem, const Booking& booking) {
    const Time processing = problem.options[booking.option].processing;
    return processing == 0 ? booking.end : problem.hours(booking.machine).beginAt(booking.workedEnd - processing);
}

/// When the part of a finished operation can be at a machine.
inline Time arrivalFrom(const Problem& problem, OperationId finished, const Booking& booking, MachineId machine) {
    return booking.end + problem.operations[finished].wait + problem.travel(booking.machine, machine);
}

/// When an operation is released and all its parts are at a machine. `bookings` is indexed by operation.
inline Time arrivalAt(const Problem& problem, std::span<const Booking> bookings, OperationId id, MachineId machine) {
    const Operation& operation = problem.operations[id];
    Time arrival = operation.release;
    for (const OperationId before : operation.predecessors) {
        arrival = std::max(arrival, arrivalFrom(problem, before, bookings[before], machine));
    }
    return arrival;
}

/// The earliest booking with a given setup on a machine that is busy until `before` ends.
inline Booking bookWithSetup(const Problem& problem, const Booking& before, OptionId id, Time arrival, Time setup) {
    const Option& option = problem.options[id];
    const Machine& machine = problem.machines[option.machine];
    const WorkingTime& hours = *machine.hours;
    const Time setUp = std::max(before.workedEnd, machine.workedAtNow) + setup;
    const Time workedEnd = std::max(setUp, hours.worked(arrival)) + option.processing;
    // Only work that takes time has to wait for the machine to open.
    const Time end = option.processing > 0
                         ? hours.endAt(workedEnd)
                         : std::max({arrival, before.end, problem.now, setup > 0 ? hours.endAt(setUp) : 0});
    return {id, option.machine, setup, end, workedEnd};
}

/// The earliest booking directly after `before`.
inline Booking bookAfter(const Problem& problem, const Booking& before, OptionId id, Time arrival) {
    return bookWithSetup(problem, before, id, arrival, problem.setupTime(before.option, id));
}

/// The booking of an operation with a locked start, when `before` ran last on its machine.
inline Booking bookLocked(const Problem& problem, OptionId before, OperationId id) {
    const Operation& operation = problem.operations[id];
    const Option& option = problem.options[operation.options.first];
    const WorkingTime& hours = problem.hours(option.machine);
    const Time start = operation.lockedStart.value_or(0);
    const Time workedEnd = hours.worked(start) + option.processing;
    return {operation.options.first, option.machine, problem.setupTime(before, operation.options.first),
            option.processing > 0 ? hours.endAt(workedEnd) : start, workedEnd};
}

/// Whether `booking` leaves `next` its start, and the time for the setup that `next` would then need.
inline bool fitsBefore(const Problem& problem, const Booking& booking, const Booking& next) {
    const Time processing = problem.options[next.option].processing;
    if (booking.workedEnd + problem.setupTime(booking.option, next.option) > next.workedEnd - processing) {
        return false;
    }
    // Of two operations without length at one moment, the one booked later runs later: it may be the successor.
    return processing > 0 || booking.end < next.end ||
           (booking.end == next.end && problem.options[booking.option].processing > 0);
}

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
