#pragma once

#include "engine/timing/booking.h"

#include <span>

// What lies between an operation and what follows it. This is the only place that adds up wait and transport.
namespace gantry {

struct Link {
    Time wait = 0;
    Time transport = 0;

    /// For estimates, and for searches that keep no bookings.
    [[nodiscard]] Time lag() const { return wait + transport; }
    /// When the part is on its way.
    [[nodiscard]] Span trip(const Booking& before) const { return {before.end + wait, forward(before)}; }
    /// The earliest start of what follows.
    [[nodiscard]] Time forward(const Booking& before) const { return before.end + lag(); }
    /// The latest end of what precedes.
    [[nodiscard]] Time backward(Time nextStart) const { return nextStart - lag(); }
};

/// To the completion of the operation's job, or to a successor whose machine is not chosen yet.
inline Link linkFrom(const Problem& problem, OperationId id) {
    return {problem.operations[id].wait};
}

inline Link linkBetween(const Problem& problem, OperationId id, MachineId from, MachineId to) {
    return {linkFrom(problem, id).wait, problem.travel(from, to)};
}

inline Link linkBetween(const Problem& problem, OptionId from, OptionId to) {
    const Option& source = problem.options[from];
    return linkBetween(problem, source.operation, source.machine, problem.options[to].machine);
}

/// When all of a predecessor's part is there for an option.
inline Time arrivalFrom(const Problem& problem, const Booking& before, OptionId option) {
    return linkBetween(problem, before.option, option).forward(before);
}

/// When an option's operation is released and has all its parts. `bookings` is indexed by operation.
/// In a plain problem, that is all there is to its load.
inline Time arrivalAt(const Problem& problem, std::span<const Booking> bookings, OptionId option) {
    const MachineId machine = problem.options[option].machine;
    const Operation& operation = problem.operations[problem.options[option].operation];
    Time arrival = operation.release;
    for (const OperationId before : operation.predecessors) {
        const Booking& part = bookings[before];
        arrival = std::max(arrival, linkBetween(problem, before, part.machine, machine).forward(part));
    }
    return arrival;
}

/// When an operation is released and the first pieces of all its parts can set out.
inline Time readyTime(const Problem& problem, std::span<const Booking> bookings, OperationId id) {
    Time ready = problem.operations[id].release;
    for (const OperationId before : problem.operations[id].predecessors) {
        ready = std::max(ready, linkFrom(problem, before).forward(bookings[before]) - bookings[before].lead);
    }
    return ready;
}

/// The load of one option, as if it had no predecessors.
Load releasedLoad(const Problem& problem, OptionId option);
/// Lets the load of one option wait for a predecessor.
void awaitPart(const Problem& problem, Load& load, const Booking& part);
/// The load of one option, or of several that fit together, whose predecessors are booked.
Load loadFor(const Problem& problem, std::span<const Booking> bookings, OptionId option);
Load loadFor(const Problem& problem, std::span<const Booking> bookings, std::span<const OptionId> options);

/// By when an operation must have its first pieces done, and all.
struct Deadline {
    Time first = kNever;
    Time last = kNever;

    [[nodiscard]] bool isKeptBy(const Booking& booking) const {
        return booking.end <= last && booking.end - booking.lead <= first;
    }
    void tighten(Deadline other) { *this = {std::min(first, other.first), std::min(last, other.last)}; }
};

/// The mirror of awaitPart(): what a booking with these stints, if it has any, asks of a predecessor.
Deadline deadlineFor(const Problem& problem, OptionId from, const Booking& next, std::span<const Stint> work);
Time latestStart(const Problem& problem, const Load& load, Deadline deadline);

/// Works out Operation::lead and setupFrom for all locks, again whenever their times or stints have changed.
void settleLocks(Problem& problem);

} // namespace gantry
