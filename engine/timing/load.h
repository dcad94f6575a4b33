#pragma once

#include "engine/model/problem.h"

namespace gantry {

/// What a machine is to do in one go, and when its parts allow that: one operation, or several on a batch machine.
/// The first is the carrier, which is booked for all. The others ride with it.
struct Load {
    OptionId option = kNone; ///< The carrier's.
    Time arrival = 0;        ///< The run starts no earlier.
    Time setupFrom = 0;      ///< Nor does the setup.
    Time lastPiece = 0;      ///< When the rest comes of a lot that is passed on in pieces.
    // What the riders add to the carrier's own.
    Time extraSetup = 0;
    Time extraProcessing = 0;
    Size extraSize = 0;
    bool riderMustNotPause = false;
    bool staysApart = false; ///< It does not ride with a load that is booked already.

    [[nodiscard]] Time processing(const Problem& problem) const {
        return problem.options[option].processing + extraProcessing;
    }
    /// Without waivers and changeovers.
    [[nodiscard]] Time ownSetup(const Problem& problem) const { return problem.options[option].setup + extraSetup; }
    /// When `before` ran last on its machine.
    [[nodiscard]] Time setupAfter(const Problem& problem, OptionId before) const {
        return problem.setupTime(before, option) + extraSetup;
    }
    [[nodiscard]] bool noPause(const Problem& problem) const {
        return problem.options[option].noPause || riderMustNotPause;
    }
    [[nodiscard]] Size size(const Problem& problem) const {
        return problem.operations[problem.options[option].operation].size + extraSize;
    }

    /// Whether another load for the same batch machine is of its family, and there is room for both.
    [[nodiscard]] bool canTake(const Problem& problem, const Load& other) const;
    void take(const Problem& problem, const Load& other);
};

/// That of an operation with a locked start, which is no rider.
inline Load lockedLoad(const Problem& problem, OperationId id) {
    const Operation& operation = problem.operations[id];
    Load load{operation.options.first, operation.lockedStart.value_or(0), operation.setupFrom};
    for (const OperationId rider : operation.riders) {
        load.extraSize += problem.operations[rider].size;
    }
    return load;
}

/// Goes through the queue of one batch machine, and says which operations of a sequence run together.
class LoadFormer {
public:
    /// The carrier of the next one. That is itself, unless it wants to join the load before it, fits in, and has its
    /// predecessors in front of all of that. `places` gives the order of the sequence, by operation.
    OperationId carrierOf(const Problem& problem, OptionId option, bool joins, std::span<const int> places);

private:
    Load open_;
};

} // namespace gantry
