#pragma once

#include "engine/timing/placement.h"
#include "engine/timing/transfer.h"

// Placements of a problem's loads on its machines. People and tools can only make them later; Workforce adds those.
namespace gantry {

/// An operation's stay on a machine. The default value stands for a machine on which nothing has run yet.
/// Those on a batch machine that have the same start and end are one load.
struct Booking {
    OptionId option = kNone;
    MachineId machine = kNone;
    Time setup = 0; ///< Its length. In a load, only one has any.
    Time start = 0;
    Time end = 0;
    Time lead = 0; ///< How long before the end its first pieces go ahead.

    bool operator==(const Booking&) const = default;

    /// That of an operation which rides in this one's load.
    [[nodiscard]] Booking forRider(OptionId rider) const { return {rider, machine, 0, start, end}; }
};

inline MachineHours supplyFor(const Problem& problem, const Load& load) {
    return {problem.hours(problem.options[load.option].machine), load.noPause(problem)};
}

/// From when on the setup of `next` can be done, with `before` directly in front of it on their machine.
inline Time setupFloor(const Problem& problem, const Booking& before, const Load& next) {
    const MachineKind kind = problem.options[next.option].kind;
    if (kind == MachineKind::Single) [[likely]] {
        return std::max(before.end, next.setupFrom);
    }
    // Two loads of no length at one moment would be one load.
    const bool bothEmpty = before.option != kNone && before.start == before.end && next.processing(problem) == 0;
    return std::max(kind == MachineKind::Unlimited ? 0 : before.end + (bothEmpty ? 1 : 0), next.setupFrom);
}

/// The earliest placement with a given setup, which begins no sooner than `floor`.
[[gnu::always_inline]] inline Placement place(const Problem& problem, const Load& load, Time setup, Time floor) {
    return earliestPlacement(supplyFor(problem, load), {setup, load.processing(problem)}, std::max(floor, problem.now),
                             load.lastPiece == 0 ? load.arrival : unstarvedStart(problem, load));
}

[[gnu::always_inline]] inline Booking bookWithSetup(const Problem& problem, const Load& load, Time setup, Time floor) {
    const Option& option = problem.options[load.option];
    const Placement placement = place(problem, load, setup, floor);
    return {load.option,   option.machine,
            setup,         placement.start,
            placement.end, option.sendsAhead ? leadOf(problem, load.option, {placement.start, placement.end}) : 0};
}

/// The earliest booking directly after `before`.
[[gnu::always_inline]] inline Booking bookAfter(const Problem& problem, const Booking& before, const Load& load) {
    return bookWithSetup(problem, load, load.setupAfter(problem, before.option), setupFloor(problem, before, load));
}

/// The booking that starts at `start`, whatever else is booked and even if it has to pause. It has no lead.
inline Booking bookAt(const Problem& problem, const Load& load, Time setup, Time start) {
    const Option& option = problem.options[load.option];
    const Time end =
        MachineHours{problem.hours(option.machine)}.earliest(Phase::Run, load.processing(problem), start).end;
    // What is still running has not ended, even if its machine has been closed since.
    const bool isRunning = end < problem.now && problem.operations[option.operation].progress == Progress::Running;
    return {load.option, option.machine, setup, start, isRunning ? problem.now : end};
}

/// The booking of an operation with a locked start, when `before` ran last on its machine.
inline Booking bookLocked(const Problem& problem, OptionId before, OperationId id) {
    const Operation& operation = problem.operations[id];
    const OptionId option = operation.options.first;
    const OperationId carrier = operation.carrier == kNone ? id : operation.carrier;
    Booking booking = bookAt(problem, {option}, carrier == id ? problem.setupTime(before, option) : 0,
                             operation.lockedStart.value_or(0));
    if (!problem.reserved.empty() && !problem.reserved[carrier].empty()) {
        booking.end = std::max(booking.end, problem.reserved[carrier].back().end);
    }
    booking.lead = operation.lead;
    return booking;
}

/// The processing that a running operation still has ahead of it now, and all of any other's.
inline Time processingLeft(const Problem& problem, OptionId id) {
    const Option& option = problem.options[id];
    const Operation& operation = problem.operations[option.operation];
    const Time from = operation.progress == Progress::Running ? operation.lockedStart.value_or(0) : problem.now;
    return option.processing - problem.hours(option.machine).workedWithin({from, problem.now});
}

/// The latest start that lets the load end by `deadline`.
inline Time latestStart(const Problem& problem, const Load& load, Time deadline) {
    return latestStart(supplyFor(problem, load), {0, load.processing(problem)}, deadline);
}

/// Setups are done as late as they can be.
inline Time setupStartOf(const Problem& problem, const Booking& booking) {
    return latestSetupStart(MachineHours{problem.hours(booking.machine)}, {booking.setup}, booking.start);
}

/// The same where it may have stints.
inline Time setupStartOf(const Problem& problem, const Booking& booking, std::span<const Stint> work) {
    return stintsIn(work, Phase::Setup).empty() ? setupStartOf(problem, booking) : work.front().begin;
}

/// Whether the booking waited for what came at `moment`: no working time passed from then to its start.
inline bool waitedFor(const Problem& problem, const Booking& booking, Time moment) {
    return problem.hours(booking.machine).workedWithin({moment, booking.start}) <= 0;
}

/// Whether so much setup for `next` can be done between `floor` and its start.
inline bool hasRoomForSetup(const Problem& problem, Time floor, Time setup, const Booking& next) {
    return MachineHours{problem.hours(next.machine)}.earliest(Phase::Setup, setup, floor).end <= next.start;
}

/// Whether `booking`, made later than `next`, can run directly before it. `behind` is the load of `next`.
inline bool fitsBefore(const Problem& problem, const Booking& booking, const Load& behind, const Booking& next) {
    // Of two operations without length at one moment, the one booked later runs later: it may be the successor.
    return booking.start < next.end && hasRoomForSetup(problem, setupFloor(problem, booking, behind),
                                                       behind.setupAfter(problem, booking.option), next);
}

} // namespace gantry
