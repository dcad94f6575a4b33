#pragma once

#include "engine/schedule/schedule.h"
#include "engine/timing/link.h"
#include "engine/timing/workforce.h"

// From the kernel's bookings to a schedule, and back.
namespace gantry {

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
