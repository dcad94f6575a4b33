#pragma once

#include "engine/genetic/population.h"

// Each crossover turns two parents into their two children.
namespace gantry {

/// By job: 0 or 1 for the side that it is on. With two jobs or more, neither side is empty.
using JobSplit = std::vector<char>;

/// Both the size of the first side, from `least` on, and its members are random.
JobSplit randomSplit(const Problem& problem, Random& random, int least = 1);
/// The jobs up to a random one against those after it.
JobSplit consecutiveSplit(const Problem& problem, Random& random);

/// POX: in both children the jobs of side 0 keep their places, and the others come in the other parent's order.
void crossSequences(Chromosome& a, Chromosome& b, const JobSplit& split);
/// POX in which the second child keeps the places of side 1 instead.
void crossSequencesCrosswise(Chromosome& a, Chromosome& b, const JobSplit& split);

/// Exchanges the machines between two random points.
void crossMachinesAtTwoPoints(Chromosome& a, Chromosome& b, Random& random);
/// Exchanges the machines at a random number of random points.
void crossMachinesAtManyPoints(Chromosome& a, Chromosome& b, Random& random);

/// Crosses the first individual with the second, the third with the fourth and so on, each pair with some chance.
template <typename Crossover>
void crossPairs(Population& population, double chance, Random& random, Crossover cross) {
    for (std::size_t second = 1; second < population.size(); second += 2) {
        Individual& a = population[second - 1];
        Individual& b = population[second];
        // Twins would have children like themselves, which are not worth decoding.
        if (random.chance(chance) && a.genes != b.genes) {
            cross(a.edit(), b.edit());
        }
    }
}

} // namespace gantry
