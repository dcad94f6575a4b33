#include "engine/genetic/gene_bank.h"

#include "engine/genetic/mutation.h"
#include "engine/genetic/selection.h"

namespace gantry {
namespace {

/// The operation that each gene stands for.
std::vector<OperationId> operationsOfGenes(const Problem& problem, const Chromosome& genes) {
    std::vector<int> seen(problem.jobs.size());
    std::vector<OperationId> operations;
    operations.reserve(genes.sequence.size());
    for (const JobId job : genes.sequence) {
        operations.push_back(problem.jobs[job].operations.first + seen[job]++);
    }
    return operations;
}

/// Best first, where a schedule with less idle time counts as better than its objective alone says.
std::vector<Individual*> byCostAndCrowding(Population& population) {
    std::vector<Individual*> ranking;
    for (Individual& individual : population) {
        ranking.push_back(&individual);
    }
    std::ranges::stable_sort(ranking, {}, [](const Individual* one) { return one->cost() / one->crowding; });
    return ranking;
}

} // namespace

Fragment fragmentOf(const Problem& problem, const Chromosome& donor, IdRange window) {
    const std::vector<OperationId> operations = operationsOfGenes(problem, donor);
    return {operations.begin() + window.first, operations.begin() + window.first + window.count};
}

Chromosome transplanted(const Problem& problem, Chromosome receiver, const Fragment& fragment) {
    std::vector<bool> inFragment(problem.operations.size());
    for (const OperationId id : fragment) {
        inFragment[id] = true;
    }
    const std::vector<OperationId> operations = operationsOfGenes(problem, receiver);
    auto next = fragment.begin();
    for (std::size_t position = 0; position < operations.size(); ++position) {
        if (inFragment[operations[position]]) {
            receiver.sequence[position] = problem.operations[*next++].job;
        }
    }
    return receiver;
}

void GeneBank::recombine(Population& population) {
    constexpr std::array kChancesOfTheBest{0.7, 0.1, 0.1, 0.1};
    const Problem& problem = evolution_.problem();
    Random& random = evolution_.random();

    const std::vector<Individual*> ranking = byCostAndCrowding(population);
    const RouletteWheel wheel({kChancesOfTheBest.data(), std::min(kChancesOfTheBest.size(), ranking.size())});
    const Chromosome& donor = ranking[wheel.spin(random)]->genes;
    Individual& receiver = *ranking.back();

    std::vector<Fragment> candidates = std::exchange(fragments_, {});
    candidates.insert(candidates.begin(), fragmentOf(problem, donor, randomWindow(donor, fragmentShare_, random)));
    for (Fragment& fragment : candidates) {
        if (evolution_.tryGenes(receiver, transplanted(problem, receiver.genes, fragment))) {
            fragments_.push_back(std::move(fragment));
        }
    }
}

} // namespace gantry
