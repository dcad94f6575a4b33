#pragma once

#include "engine/search/tabu/machine_prices.h"
#include "engine/search/tabu/shop_graph.h"

namespace gantry {

/// Those that are worth trying; see MoveChoice::restart().
inline constexpr std::array kCostWeights{0, 2, 4, 8, 16, 24};

/// An operation's step to another place, on its machine or another.
struct GraphMove {
    OptionId option = kNone;
    OperationId before = kNone;
    Length longest = 0; ///< The longest path through what moves.
    Time extraCost = 0; ///< The work that it adds, at the machines' prices.
};

/// Picks the tabu search's next move from those that are put to it, and remembers which are tabu.
class MoveChoice {
public:
    MoveChoice(const ShopGraph& graph, Random& random);

    /// Forgets all bans. A move's score counts its extra cost `costWeight` quarters as much as the length of its path.
    void restart(int costWeight);
    /// A move is taken in spite of a ban if it promises less than `bestMakespan`.
    void beginStep(Length bestMakespan);

    [[nodiscard]] Time scoreOf(Length longest, Time extraCost) const {
        return kPathWeight * longest + costWeight_ * extraCost;
    }
    /// A move that scores higher need not be looked at.
    [[nodiscard]] Time scoreToMatch() const { return score_; }
    /// The move must score no more than scoreToMatch().
    void consider(const GraphMove& move, bool isTabu) {
        if (isTabu && move.longest >= bestMakespan_) {
            keep(fallback_, move, ++fallbacks_);
        } else if (const Time score = scoreOf(move.longest, move.extraCost);
                   score < score_ || move.extraCost < chosen_.extraCost) {
            score_ = score;
            chosen_ = move;
            ties_ = 1;
        } else if (move.extraCost == chosen_.extraCost) {
            keep(chosen_, move, ++ties_);
        }
    }

    /// The same for a shift on its machine, past others up to this one, unless that may close a cycle or break a lock.
    void considerLater(OperationId id, OperationId lastPassed, Length longest, Time extraCost);
    void considerEarlier(OperationId id, OperationId firstPassed, Length longest, Time extraCost);

    /// The best move or, if all were tabu, a random one. Its option is kNone if there was none at all.
    [[nodiscard]] const GraphMove& chosen() const { return chosen_.option != kNone ? chosen_ : fallback_; }
    /// Bans what would undo the move, which has not been made yet. Pairs stay reversed for `tenure` moves.
    void banReturnFrom(const GraphMove& move, int pathLength, int tenure);

    [[nodiscard]] bool mustStayOnMachine(OperationId id) const { return machineBans_[id] > step_; }
    [[nodiscard]] bool mayNotPrecede(OperationId first, OperationId second) const {
        return orderBans_[slotOf(first, second)] > step_;
    }
    /// A tabu move matters only if its path is shorter than this.
    [[nodiscard]] Length aspiration() const { return chosen_.option == kNone ? kLongestPath : bestMakespan_; }

private:
    static constexpr Time kPathWeight = Time{4} * kFullPrice;
    static constexpr unsigned kBanBits = 11;

    /// Pairs share a small table.
    static std::uint32_t slotOf(OperationId first, OperationId second) {
        return (static_cast<std::uint32_t>(first) * 0x9E3779B1U + static_cast<std::uint32_t>(second) * 0x85EBCA6BU) >>
               (32 - kBanBits);
    }

    [[nodiscard]] bool locksAllow(OperationId id, OperationId first, OperationId last, bool idOvertakes) const;

    void keep(GraphMove& kept, const GraphMove& move, int candidates) {
        if (random_.below(candidates) == 0) {
            kept = move;
        }
    }

    const ShopGraph& graph_;
    Random& random_;
    Time costWeight_ = 0;
    Length bestMakespan_ = 0;
    GraphMove chosen_;
    Time score_ = kNever;
    int ties_ = 0;
    GraphMove fallback_;
    int fallbacks_ = 0;
    std::uint32_t step_ = 0;
    // The steps until which they hold.
    std::vector<std::uint32_t> orderBans_;
    std::vector<std::uint32_t> machineBans_;
};

} // namespace gantry
