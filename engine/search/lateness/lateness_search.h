#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/shop_graph.h"

namespace gantry {

/// Makes late jobs less late, by moves on their critical paths. One thread owns each search.
class LatenessSearch {
public:
    /// It has a lane for each due date, and a table of setups for each machine.
    static bool suits(const Problem& problem);
    static std::unique_ptr<LatenessSearch> make(Run& run, Objective objective, const CoarseProblem& coarse,
                                                Random& random);

    virtual ~LatenessSearch() = default;

    // Both start from a sequence that pushes no lock, and leave graph() at the best that they find.
    /// Tabu search, until `patience` moves in a row bring nothing better.
    virtual void improve(const Sequence& start, std::int64_t patience) = 0;
    /// On machines with changeovers, until no exchange gains.
    virtual void exchangeStretches(const Sequence& start) = 0;

    [[nodiscard]] virtual const ShopGraph& graph() const = 0;
};

} // namespace gantry
