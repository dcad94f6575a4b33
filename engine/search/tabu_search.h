#pragma once

#include "engine/genetic/random.h"
#include "engine/genetic/run.h"
#include "engine/search/stretch.h"

namespace gantry {

/// Shortens the makespan by moving operations of a critical path: within their block (Zhang's N7, scored as Balas and
/// Vazacopoulos do) or to another machine (Mastrolilli and Gambardella). One thread owns each search.
class TabuSearch {
public:
    TabuSearch(Run& run, Random& random);

    /// Searches until `patience` moves in a row bring nothing better, or the run is finished. Offers the best that it
    /// found to the run, and leaves graph() at it. A move's score counts the work that it adds `thrift` quarters as
    /// much as the length of its path: shops that are bound by their load need thrift, and others suffer from it.
    void improve(const Sequence& start, std::int64_t patience, int thrift);

    [[nodiscard]] const ShopGraph& graph() const { return graph_; }

private:
    struct Move {
        OptionId option = kNone;
        OperationId before = kNone;
        Time longest = 0; ///< The longest path through what moves.
        Time extraWork = 0;
        Time score = kNever;
        int ties = 0;
    };

    /// An operation that is to leave its machine.
    struct Departure {
        Time arrival;
        Time remainder;
        Time leftBehind; ///< The longest path through the two that it stood between.
        Time savedWork;
    };

    void keepAsBest();
    [[nodiscard]] bool isAtBound() const;
    void offerBest();
    bool step();
    void considerBlock(std::span<const OperationId> block);
    void considerFront();
    void considerBack();
    void considerInside();
    void considerLater(const Stretch& mover, const Stretch& passed);
    void considerEarlier(const Stretch& passed, const Stretch& mover);
    [[nodiscard]] Move estimate(OperationId before, const Stretch& stretch, OperationId after) const;
    void considerOtherMachines(OperationId id);
    void considerMachine(OptionId option, const Departure& leaving);
    void consider(const Move& move, bool isTabu);
    void make(const Move& move);
    [[nodiscard]] Time scoreOf(Time longest, Time extraWork) const { return 4 * longest + thrift_ * extraWork; }

    /// The step until which `first` may not come back in front of `second`. Pairs share a hashed table.
    std::int64_t& orderBan(OperationId first, OperationId second) {
        const auto key =
            static_cast<std::uint32_t>(first) * 0x9E3779B1U + static_cast<std::uint32_t>(second) * 0x85EBCA6BU;
        return orderBans_[key >> (32 - kBanBits)];
    }

    static constexpr unsigned kBanBits = 12;

    Run& run_;
    const Problem& problem_;
    Random& random_;
    ShopGraph graph_;
    Time thrift_ = 0;
    Sequence best_;
    Time bestMakespan_ = kNever;
    Time bestWork_ = 0;
    Time offeredMakespan_ = kNever;
    std::vector<OperationId> path_;
    std::vector<Stretch> block_;
    Move chosen_;
    Move fallback_; ///< A random tabu move, for when there is no other.
    std::int64_t now_ = 0;
    std::vector<std::int64_t> orderBans_;
    std::vector<std::int64_t> machineBans_; ///< By operation: the step until which it stays on its machine.
};

} // namespace gantry
