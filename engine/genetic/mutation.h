#pragma once

#include "engine/genetic/population.h"

namespace gantry {

/// So many different positions of a chromosome, or all that it has, in ascending order.
std::vector<int> randomPositions(const Chromosome& genes, int count, Random& random);
/// Consecutive positions that make up a share of a chromosome: at least two, if it has them.
IdRange randomWindow(const Chromosome& genes, double share, Random& random);

/// Exchanges two genes of different jobs.
void swapTwoJobs(Chromosome& genes, Random& random);
/// Shuffles the genes at so many random positions among each other.
void shuffleScattered(Chromosome& genes, int count, Random& random);
void shuffleWindow(Chromosome& genes, IdRange window, Random& random);

/// Moves one random operation to another of its machines, if it has one.
void moveToOtherMachine(const Problem& problem, Chromosome& genes, Random& random);

// Each of these chooses anew for so many random operations.
void chooseRandomMachines(const Problem& problem, Chromosome& genes, int count, Random& random);
void chooseFastestMachines(const Problem& problem, Chromosome& genes, int count, Random& random);
/// The faster a machine, the likelier.
void chooseMachinesByRoulette(const Problem& problem, Chromosome& genes, int count, Random& random);

/// moveToOtherMachine() with some chance.
void mutateMachines(const Problem& problem, Individual& individual, double chance, Random& random);
/// swapTwoJobs() and moveToOtherMachine(), each with the same chance.
void mutateEachPart(const Problem& problem, Individual& individual, double chance, Random& random);

/// Calls `visit` with the chromosome for every other arrangement of the genes at the positions.
template <typename Visitor>
void forEachArrangement(Chromosome genes, std::span<const int> positions, Visitor visit) {
    std::vector<JobId> original(positions.size());
    std::ranges::transform(positions, original.begin(), [&](int position) { return genes.sequence[position]; });
    // Permutations form a cycle, so this ends when each has had its turn.
    std::vector<JobId> jobs = original;
    for (std::ranges::next_permutation(jobs); jobs != original; std::ranges::next_permutation(jobs)) {
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            genes.sequence[positions[i]] = jobs[i];
        }
        visit(std::as_const(genes));
    }
}

} // namespace gantry
