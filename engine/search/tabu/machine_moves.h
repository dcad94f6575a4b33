#pragma once

#include "engine/search/tabu/move_choice.h"

namespace gantry {

/// Moves to another machine, into the few places between what must precede the operation and what must follow it
/// (Mastrolilli and Gambardella), and moves in front of a lock on the same machine.
class MachineMoves {
public:
    MachineMoves(const ShopGraph& graph, std::span<const int> prices, MoveChoice& choice);

    /// Puts those of the path's operations to the choice. A long path is sampled.
    void consider(std::span<const OperationId> path, Random& random);

private:
    struct Alternative {
        OptionId option;
        MachineId machine;
        Length processing;
        int price;

        [[nodiscard]] Time cost() const { return Time{price} * processing; }
    };

    /// An operation that is to leave its machine.
    struct Departure {
        OperationId id;
        Length arrival;
        Length remainder;
        Length leftBehind; ///< The longest path through the two that it stood between.
        Time savedCost;
    };

    // Plans without setups, and those without closed time or locks, get code without them.
    template <bool kSetups, bool kBlockedTime>
    void considerAlternatives(OperationId id);
    template <bool kSetups, bool kBlockedTime>
    void considerPlaces(const Alternative& alternative, const Departure& leaving);
    template <bool kSetups, bool kBlockedTime>
    void considerGapsBeforeLocks(const Alternative& own, const Departure& leaving);
    template <bool kSetups, bool kBlockedTime>
    Length considerPlace(const Alternative& alternative, const Departure& leaving, OperationId before,
                         OperationId after, bool isTabu);
    [[nodiscard]] std::pair<OperationId, OperationId> firstGapFor(MachineId machine, const Departure& leaving) const;

    const ShopGraph& graph_;
    std::span<const int> prices_;
    MoveChoice& choice_;
    std::vector<Alternative> alternatives_; ///< Operation by operation, the cheapest first.
    std::vector<int> firstAlternative_;     ///< By operation, and one more.
};

} // namespace gantry
