#include "engine/genetic/mutation.h"

#include "engine/genetic/selection.h"

#include <cmath>

namespace gantry {
namespace {

int lengthOf(const Chromosome& genes) {
    return static_cast<int>(genes.sequence.size());
}

auto processingIn(const Problem& problem) {
    return [&problem](OptionId id) { return problem.options[id].processing; };
}

} // namespace

std::vector<int> randomPositions(const Chromosome& genes, int count, Random& random) {
    std::vector<int> positions;
    for (int position = 0; position < lengthOf(genes) && count > 0; ++position) {
        if (random.below(lengthOf(genes) - position) < count) {
            positions.push_back(position);
            --count;
        }
    }
    return positions;
}

IdRange randomWindow(const Chromosome& genes, double share, Random& random) {
    const int length = lengthOf(genes);
    const int count = std::min(length, std::max(2, static_cast<int>(std::lround(share * length))));
    return {random.between(0, length - count), count};
}

void swapTwoJobs(Chromosome& genes, Random& random) {
    JobId& first = random.pick(genes.sequence);
    if (std::ranges::all_of(genes.sequence, [&](JobId job) { return job == first; })) {
        return;
    }
    JobId* second = &first;
    while (*second == first) {
        second = &random.pick(genes.sequence);
    }
    std::swap(first, *second);
}

void shuffleScattered(Chromosome& genes, int count, Random& random) {
    const std::vector<int> positions = randomPositions(genes, count, random);
    for (int last = static_cast<int>(positions.size()) - 1; last > 0; --last) {
        std::swap(genes.sequence[positions[last]], genes.sequence[positions[random.between(0, last)]]);
    }
}

void shuffleWindow(Chromosome& genes, IdRange window, Random& random) {
    random.shuffle(std::span(genes.sequence).subspan(window.first, window.count));
}

void moveToOtherMachine(const Problem& problem, Chromosome& genes, Random& random) {
    const OperationId id = random.below(problem.operationCount());
    if (const IdRange options = problem.operations[id].options; options.count > 1) {
        const OptionId other = random.between(options.first, options.last() - 1);
        genes.options[id] = other == genes.options[id] ? options.last() : other;
    }
}

void chooseRandomMachines(const Problem& problem, Chromosome& genes, int count, Random& random) {
    for (const OperationId id : randomPositions(genes, count, random)) {
        genes.options[id] = randomOption(problem, id, random);
    }
}

void chooseFastestMachines(const Problem& problem, Chromosome& genes, int count, Random& random) {
    for (const OperationId id : randomPositions(genes, count, random)) {
        genes.options[id] = leastOption(problem, id, processingIn(problem));
    }
}

void chooseMachinesByRoulette(const Problem& problem, Chromosome& genes, int count, Random& random) {
    for (const OperationId id : randomPositions(genes, count, random)) {
        genes.options[id] = optionByRoulette(problem, id, random, processingIn(problem));
    }
}

void mutateMachines(const Problem& problem, Individual& individual, double chance, Random& random) {
    const bool anyChoice = problem.options.size() > problem.operations.size();
    if (anyChoice && random.chance(chance)) {
        moveToOtherMachine(problem, individual.edit(), random);
    }
}

void mutateEachPart(const Problem& problem, Individual& individual, double chance, Random& random) {
    if (random.chance(chance)) {
        swapTwoJobs(individual.edit(), random);
    }
    mutateMachines(problem, individual, chance, random);
}

} // namespace gantry
