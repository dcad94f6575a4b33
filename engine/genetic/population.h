#pragma once

#include "engine/genetic/chromosome.h"

namespace gantry {

/// A chromosome and what its decoding showed.
struct Individual {
    Chromosome genes;
    bool evaluated = false; ///< Whether the fields below belong to these genes.
    ObjectiveValues values;
    Rank rank{};
    double crowding = 1; ///< See Decoder::crowding(). Only a gene bank needs it.

    /// The genes, for an operator to change.
    Chromosome& edit() {
        evaluated = false;
        return genes;
    }

    [[nodiscard]] bool beats(const Individual& other) const { return rank < other.rank; }
    /// The rank as one number for formulas: the objective, or a huge value if work overruns a calendar.
    [[nodiscard]] double cost() const { return rank[0] + rank[1]; }
};

using Population = std::vector<Individual>;

inline const Individual& bestOf(const Population& population) {
    return *std::ranges::min_element(population, {}, &Individual::rank);
}

/// Puts the elite in place of the worst individual, if no other is as good.
inline void keepElite(Population& population, const Individual& elite) {
    if (elite.beats(bestOf(population))) {
        *std::ranges::max_element(population, {}, &Individual::rank) = elite;
    }
}

} // namespace gantry
