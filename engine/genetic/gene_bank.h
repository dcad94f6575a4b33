#pragma once

#include "engine/genetic/evolution.h"

namespace gantry {

/// Some operations in the order that a chromosome has them in.
using Fragment = std::vector<OperationId>;

Fragment fragmentOf(const Problem& problem, const Chromosome& donor, IdRange window);
/// The receiver with the fragment's operations in the fragment's order, in the places that they held between them.
Chromosome transplanted(const Problem& problem, Chromosome receiver, const Fragment& fragment);

/// Hu's recombination: fragments of the best individuals, kept for as long as they improve the worst.
class GeneBank {
public:
    /// `fragmentShare` is a fragment's length as a share of the chromosome's.
    GeneBank(Evolution& evolution, double fragmentShare) : evolution_(evolution), fragmentShare_(fragmentShare) {}

    /// Tries a new fragment, and then all those in the bank, on the worst individual.
    void recombine(Population& population);

    [[nodiscard]] std::size_t size() const { return fragments_.size(); }

private:
    Evolution& evolution_;
    double fragmentShare_;
    std::vector<Fragment> fragments_;
};

} // namespace gantry
