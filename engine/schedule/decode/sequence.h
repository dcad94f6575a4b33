#pragma once

#include "engine/schedule/decode/bookings.h"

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

} // namespace gantry
