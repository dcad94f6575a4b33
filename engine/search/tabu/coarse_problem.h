#pragma once

#include "engine/model/problem.h"

namespace gantry {

/// A problem in ticks so long that every path fits a ShopGraph. Its sequences are those of the original.
class CoarseProblem {
public:
    /// The problem suits a ShopGraph, and outlives this. `makespan` is that of some feasible schedule.
    CoarseProblem(const Problem& original, Time makespan);

    /// The original itself if it fits. Otherwise durations are cut to just over the makespan, times that the new tick
    /// does not divide are rounded up, and hours inwards.
    [[nodiscard]] const Problem& problem() const { return copy_ ? *copy_ : original_; }
    /// In ticks of the original.
    [[nodiscard]] Time tick() const { return tick_; }

private:
    const Problem& original_;
    Time tick_ = 1;
    std::optional<Problem> copy_;
};

} // namespace gantry
