#pragma once

#include "engine/model/problem.h"
#include "engine/timing/placement.h"

// Placements of a problem's options on its machines. People and tools can only make them later; Workforce adds those.
namespace gantry {

/// An operation's stay on a machine. The default value stands for a machine on which nothing has run yet.
struct Booking {
    OptionId option = kNone;
    MachineId machine = kNone;
    Time setup = 0; ///< Its length.
    Time start = 0;
    Time end = 0;

    bool operator==(const Booking&) const = default;
};

inline MachineHours supplyFor(const Problem& problem, const Option& option) {
    return {problem.hours(option.machine)};
}

/// The earliest placement with a given setup, on a machine that is busy until `busyUntil`.
inline Placement place(const Problem& problem, OptionId id, Time setup, Time busyUntil, Time arrival) {
    const Option& option = problem.options[id];
    return earliestPlacement(supplyFor(problem, option), {setup, option.processing}, std::max(busyUntil, problem.now),
                             arrival);
}

inline Booking bookWithSetup(const Problem& problem, OptionId id, Time setup, Time busyUntil, Time arrival) {
    const Placement placement = place(problem, id, setup, busyUntil, arrival);
    return {id, problem.options[id].machine, setup, placement.start, placement.end};
}

/// The earliest booking directly after `before`.
inline Booking bookAfter(const Problem& problem, const Booking& before, OptionId id, Time arrival) {
    return bookWithSetup(problem, id, problem.setupTime(before.option, id), before.end, arrival);
}

/// The booking that starts at `start`, whatever else is booked.
inline Booking bookAt(const Problem& problem, OptionId id, Time setup, Time start) {
    const Option& option = problem.options[id];
    return {id, option.machine, setup, start,
            supplyFor(problem, option).earliest(Phase::Run, option.processing, start).end};
}

/// The booking of an operation with a locked start, when `before` ran last on its machine.
inline Booking bookLocked(const Problem& problem, OptionId before, OperationId id) {
    const Operation& operation = problem.operations[id];
    const OptionId option = operation.options.first;
    Booking booking = bookAt(problem, option, problem.setupTime(before, option), operation.lockedStart.value_or(0));
    if (!problem.reserved.empty() && !problem.reserved[id].empty()) {
        booking.end = std::max(booking.end, problem.reserved[id].back().end);
    }
    return booking;
}

/// The processing that a running operation still has ahead of it now, and all of any other's.
inline Time processingLeft(const Problem& problem, OptionId id) {
    const Option& option = problem.options[id];
    const Operation& operation = problem.operations[option.operation];
    const Time from = operation.progress == Progress::Running ? operation.lockedStart.value_or(0) : problem.now;
    return option.processing - problem.hours(option.machine).workedWithin({from, problem.now});
}

/// The latest start that lets the option end by `deadline`.
inline Time latestStart(const Problem& problem, OptionId id, Time deadline) {
    const Option& option = problem.options[id];
    return latestStart(supplyFor(problem, option), {0, option.processing}, deadline);
}

/// Setups are done as late as they can be.
inline Time setupStartOf(const Problem& problem, const Booking& booking) {
    return latestSetupStart(supplyFor(problem, problem.options[booking.option]), {booking.setup}, booking.start);
}

/// Whether the booking waited for what came at `moment`: no working time passed from then to its start.
inline bool waitedFor(const Problem& problem, const Booking& booking, Time moment) {
    return problem.hours(booking.machine).workedWithin({moment, booking.start}) <= 0;
}

/// Whether so much setup for `next` can be done between `busyUntil` and its start.
inline bool hasRoomForSetup(const Problem& problem, Time busyUntil, Time setup, const Booking& next) {
    return supplyFor(problem, problem.options[next.option]).earliest(Phase::Setup, setup, busyUntil).end <= next.start;
}

/// Whether `booking`, made later than `next`, can run directly before it.
inline bool fitsBefore(const Problem& problem, const Booking& booking, const Booking& next) {
    // Of two operations without length at one moment, the one booked later runs later: it may be the successor.
    return booking.start < next.end &&
           hasRoomForSetup(problem, booking.end, problem.setupTime(booking.option, next.option), next);
}

} // namespace gantry
