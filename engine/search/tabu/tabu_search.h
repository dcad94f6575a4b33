#pragma once

#include "engine/run/run.h"
#include "engine/search/tabu/machine_moves.h"

namespace gantry {

/// Shortens the makespan by moving operations of a critical path, within their block or to another machine. One thread
/// owns each search.
class TabuSearch {
public:
    /// `problem` is the run's, as a CoarseProblem gives it.
    TabuSearch(Run& run, const Problem& problem, std::span<const int> prices, Random& random);

    /// Searches until `patience` moves in a row bring nothing better, or the run is finished. Offers the best that it
    /// found to the run, and leaves graph() at it. Shops that are bound by their load need a high `costWeight`, which
    /// MoveChoice::restart() explains, and others suffer from it.
    void improve(const Sequence& start, std::int64_t patience, int costWeight);

    /// The same for some positions in the order of a sequence, which it changes. It offers nothing.
    void improveWindow(Sequence& sequence, IdRange window, std::int64_t patience, int costWeight);

    [[nodiscard]] ShopGraph& graph() { return graph_; }

private:
    bool step(Length best);
    [[nodiscard]] bool isNewBest() const;
    void keepAsBest();
    void offerBest();

    Run& run_;
    std::span<const int> prices_;
    Random& random_;
    ShopGraph graph_;
    MoveChoice choice_;
    MachineMoves machineMoves_;
    Sequence best_;
    Time bestMakespan_ = 0;
    Time offeredMakespan_ = kNever;
    Time extraCost_ = 0; ///< Of the graph as it is, over the best.
};

} // namespace gantry
