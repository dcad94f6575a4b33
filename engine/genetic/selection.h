#pragma once

#include "engine/genetic/population.h"

namespace gantry {

/// Draws positions with chances in proportion to their weights, or evenly if all weights are 0.
class RouletteWheel {
public:
    explicit RouletteWheel(std::span<const double> weights);

    [[nodiscard]] int spin(Random& random) const;

private:
    std::vector<double> sums_;
};

/// As many individuals again, each the best of so many that are drawn at random.
Population selectByTournament(const Population& population, int entrants, Random& random);

/// As many individuals again, with chances in proportion to how much less they cost than the worst.
Population selectByRoulette(const Population& population, Random& random);

/// Draws so many individuals at random, and two of them by roulette on their fitness. Returns their positions.
std::pair<int, int> pairByRoulette(std::span<const double> fitness, int candidates, Random& random);

/// Fitness from 1 for the best down towards 0, in even steps. Individuals of equal rank share a step.
std::vector<double> fitnessByRank(const Population& population);

/// The operation's first option of the least measure.
template <typename Measure>
OptionId leastOption(const Problem& problem, OperationId operation, Measure measureOf) {
    const IdRange options = problem.operations[operation].options;
    OptionId least = options.first;
    for (const OptionId id : options) {
        least = measureOf(id) < measureOf(least) ? id : least;
    }
    return least;
}

/// One of the operation's options, with chances in inverse proportion to a time.
template <typename Measure>
OptionId optionByRoulette(const Problem& problem, OperationId operation, Random& random, Measure timeOf) {
    const IdRange options = problem.operations[operation].options;
    std::vector<double> weights;
    for (const OptionId id : options) {
        weights.push_back(1 / static_cast<double>(std::max<Time>(1, timeOf(id))));
    }
    return options.first + RouletteWheel(weights).spin(random);
}

} // namespace gantry
