#include "engine/genetic/selection.h"

#include <numeric>

namespace gantry {

RouletteWheel::RouletteWheel(std::span<const double> weights) : sums_(weights.size()) {
    std::partial_sum(weights.begin(), weights.end(), sums_.begin());
}

int RouletteWheel::spin(Random& random) const {
    if (sums_.back() <= 0) {
        return random.below(static_cast<int>(sums_.size()));
    }
    const auto hit = std::upper_bound(sums_.begin(), sums_.end() - 1, random.fraction() * sums_.back());
    return static_cast<int>(hit - sums_.begin());
}

Population selectByTournament(const Population& population, int entrants, Random& random) {
    Population winners;
    winners.reserve(population.size());
    while (winners.size() < population.size()) {
        const Individual* winner = &random.pick(population);
        for (int entrant = 1; entrant < entrants; ++entrant) {
            if (const Individual& rival = random.pick(population); rival.beats(*winner)) {
                winner = &rival;
            }
        }
        winners.push_back(*winner);
    }
    return winners;
}

Population selectByRoulette(const Population& population, Random& random) {
    const double worst = std::ranges::max_element(population, {}, &Individual::cost)->cost();
    std::vector<double> leads;
    for (const Individual& individual : population) {
        leads.push_back(worst - individual.cost());
    }
    const RouletteWheel wheel(leads);
    Population chosen(population.size());
    std::ranges::generate(chosen, [&] { return population[wheel.spin(random)]; });
    return chosen;
}

std::pair<int, int> pairByRoulette(std::span<const double> fitness, int candidates, Random& random) {
    std::vector<int> drawn;
    std::vector<double> weights;
    for (int candidate = 0; candidate < candidates; ++candidate) {
        drawn.push_back(random.below(static_cast<int>(fitness.size())));
        weights.push_back(fitness[drawn.back()]);
    }
    const int first = RouletteWheel(weights).spin(random);
    weights[first] = 0;
    return {drawn[first], drawn[RouletteWheel(weights).spin(random)]};
}

std::vector<double> fitnessByRank(const Population& population) {
    std::vector<Rank> steps;
    for (const Individual& individual : population) {
        steps.push_back(individual.rank);
    }
    std::ranges::sort(steps);
    steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
    std::vector<double> fitness;
    for (const Individual& individual : population) {
        const auto stepsFromEnd = steps.end() - std::ranges::lower_bound(steps, individual.rank);
        fitness.push_back(static_cast<double>(stepsFromEnd) / static_cast<double>(steps.size()));
    }
    return fitness;
}

} // namespace gantry
