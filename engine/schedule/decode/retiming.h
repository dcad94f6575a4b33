#pragma once

#include "engine/schedule/decode/sequence.h"

// Timing a schedule again so that it stays as close as it can to what somebody wants.
namespace gantry {

/// Where and when an operation is wanted.
struct Wish {
    OptionId option = kNone; ///< kNone: wherever it ends first.
    Time turn = 0;           ///< Machines serve the lower turn first, and among equals the lower rank.
    int rank = 0;
    Time notBefore = 0;
    Time leeway = 0; ///< It ignores `notBefore` if it could start at most so much sooner.
    /// Its turn comes no sooner than its predecessors let it end, so that a machine does not stand waiting for it.
    bool givesWay = false;
};

/// The wishes that give this schedule, or an earlier one as earlier_schedule.h describes it. Operations that it does
/// not know come as soon as they can.
std::vector<Wish> wishesOf(const Problem& problem, const Schedule& schedule);

/// Keeps every rule, but may overrun a calendar.
Schedule timeWishes(const Problem& problem, std::span<const Wish> wishes);

/// An earlier schedule with what no longer fits pushed back. Nothing starts sooner. Machines keep their order, unless
/// letting work pass what is held up gives less tardiness or a shorter makespan.
Schedule pushedBack(const Problem& problem, const Schedule& earlier);

} // namespace gantry
