#pragma once

#include "engine/schedule/schedule.h"
#include "engine/timing/link.h"
#include "engine/timing/workforce.h"

namespace gantry {

/// The decisions behind a schedule, without its times.
struct Sequence {
    std::vector<OperationId> order; ///< Every operation, each after its predecessors. Machines work in this order.
    std::vector<OptionId> options;  ///< By operation.
    /// By operation, or empty for none: it wants to be in one load with the one before it on its batch machine, even if
    /// that has to wait for it. See LoadFormer.
    std::vector<bool> joins;

    bool operator==(const Sequence&) const = default;
};

/// Starts every operation as early as its place in the sequence allows. One that would push a locked operation goes
/// behind it instead, so the schedule keeps every lock.
Schedule timeSequence(const Problem& problem, const Sequence& sequence);

/// The sequence of a feasible schedule. Timing it again closes needless gaps.
Sequence sequenceOf(const Problem& problem, const Schedule& schedule);

/// With the stints that it has, if any.
Slot slotOf(const Problem& problem, const Booking& booking, const Work& work = {});
/// That of an operation in a feasible schedule.
Booking bookingOf(const Problem& problem, const Schedule& schedule, OperationId id);
/// All of them, indexed by operation.
std::vector<Booking> bookingsOf(const Problem& problem, const Schedule& schedule);
/// With the carriers of a feasible schedule booked; none if the problem has no needs.
std::optional<Workforce> workforceOf(const Problem& problem, const Schedule& schedule);
/// That of a carrier and its riders, whose predecessors are booked.
Load loadOfMembers(const Problem& problem, std::span<const Booking> bookings, std::span<const OperationId> members);

/// The objectives of all operations' bookings, indexed by operation.
ObjectiveValues evaluate(const Problem& problem, std::span<const Booking> bookings);

/// The schedule of all operations' bookings, which were made in `bookingOrder`. Setups are done as late as they can be.
Schedule assembleSchedule(const Problem& problem, std::vector<Booking> bookings, std::vector<OperationId> bookingOrder,
                          std::optional<Workforce> workforce = std::nullopt);

} // namespace gantry
