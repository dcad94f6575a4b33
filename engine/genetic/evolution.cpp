#include "engine/genetic/evolution.h"

namespace gantry {
namespace {

struct RunFinished : std::exception {};

int affordableSize(const Problem& problem, int wanted) {
    constexpr int kMostOperations = 2'000'000; // Of all individuals together: 16 MB for each generation.
    constexpr int kAlwaysAffordable = 10;
    return std::clamp(wanted, 2, std::max(kAlwaysAffordable, kMostOperations / problem.operationCount()));
}

} // namespace

Evolution::Evolution(Run& run, int populationSize, Decoding decoding)
    : run_(run), populationSize_(affordableSize(run.problem(), populationSize)), random_(run.settings().seed),
      decoder_(run.problem(), decoding) {}

void Evolution::evolve() {
    Population population(populationSize_);
    try {
        for (Individual& individual : population) {
            individual.genes = create();
            evaluate(individual);
        }
        run_.describePopulation(meanOf(population), indicators());
        while (!run_.finished()) {
            decodedInGeneration_ = false;
            breed(population);
            // Or a population that no longer changes would never reach a limit on evaluations.
            run_.countEvaluations(decodedInGeneration_ ? 0 : 1);
            run_.endGeneration(meanOf(population), indicators());
        }
    } catch (const RunFinished&) {
        return; // The run has all that was found.
    }
}

void Evolution::evaluate(Individual& individual) {
    if (!individual.evaluated) {
        individual.values = decoder_.decode(individual.genes);
        individual.rank = rankOf(individual.values, run_.objective());
        individual.evaluated = decodedInGeneration_ = true;
        inspect(decoder_, individual);
        if (run_.wouldTake(individual.values)) {
            run_.offer(decoder_.schedule());
        }
        run_.countEvaluations(1);
    }
    if (run_.finished()) {
        throw RunFinished();
    }
}

void Evolution::evaluate(Population& population) {
    for (Individual& individual : population) {
        evaluate(individual);
    }
}

bool Evolution::tryGenes(Individual& individual, Chromosome genes) {
    if (genes == individual.genes) {
        return false;
    }
    Individual candidate{std::move(genes)};
    evaluate(candidate);
    if (!candidate.beats(individual)) {
        return false;
    }
    individual = std::move(candidate);
    return true;
}

double Evolution::meanOf(const Population& population) const {
    double sum = 0;
    for (const Individual& individual : population) {
        sum += individual.values[run_.objective()];
    }
    return sum / static_cast<double>(population.size());
}

} // namespace gantry
