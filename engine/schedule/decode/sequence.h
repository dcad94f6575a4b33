#pragma once

#include "engine/schedule/schedule.h"
#include "engine/timing/link.h"

namespace gantry {

/// The decisions behind a schedule, without its times.
struct Sequence {
    std::vector<OperationId> order; ///< Every operation, each after its predecessors. Machines work in this order.
    std::vector<OptionId> options;  ///< By operation.

    bool operator==(const Sequence&) const = default;
};

/// Starts every operation as early as its place in the sequence allows. One that would push a locked operation goes
/// behind it instead, so the schedule keeps every lock.
Schedule timeSequence(const Problem& problem, const Sequence& sequence);

/// The sequence of a feasible schedule. Timing it again closes needless gaps.
Sequence sequenceOf(const Problem& problem, const Schedule& schedule);

Slot slotOf(const Problem& problem, const Booking& booking);
/// That of an operation in a feasible schedule.
Booking bookingOf(const Problem& problem, const Schedule& schedule, OperationId id);
/// All of them, indexed by operation.
std::vector<Booking> bookingsOf(const Problem& problem, const Schedule& schedule);

/// The objectives of all operations' bookings, indexed by operation.
ObjectiveValues evaluate(const Problem& problem, std::span<const Booking> bookings);

/// The schedule of all operations' bookings, which were made in `bookingOrder`.
Schedule assembleSchedule(const Problem& problem, std::vector<Booking> bookings, std::vector<OperationId> bookingOrder);

} // namespace gantry
