#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/shop_graph.h"

namespace gantry {

/// Makes late jobs less late, by moves on their critical paths. One thread owns each search.
class LatenessSearch {
public:
    static bool suits(const Problem& problem);
    static std::unique_ptr<LatenessSearch> make(Run& run, Objective objective, const CoarseProblem& coarse,
                                                Random& random);

    virtual ~LatenessSearch() = default;

    /// Starts from a sequence that pushes no lock, and leaves graph() at the best that it finds. Where there are
    /// changeovers, it first exchanges stretches until none gains. Then a tabu search goes on until `patience` moves in
    /// a row bring nothing better.
    virtual void improve(const Sequence& start, std::int64_t patience) = 0;
    [[nodiscard]] virtual const ShopGraph& graph() const = 0;
};

} // namespace gantry
