#include "engine/genetic/crossover.h"
#include "engine/genetic/evolution.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/published.h"
#include "engine/genetic/selection.h"

namespace gantry {
namespace {

class TextbookGa final : public Evolution {
public:
    explicit TextbookGa(Run& run) : Evolution(run, run.whole("population"), chosenDecoding(run)) {}

private:
    Chromosome create() override { return randomChromosome(problem(), random()); }

    void breed(Population& population) override {
        const Individual elite = bestOf(population);
        population = selectByTournament(population, 2, random());
        crossPairs(population, crossover_, random(), [this](Chromosome& a, Chromosome& b) {
            crossSequences(a, b, randomSplit(problem(), random()));
            crossMachinesAtTwoPoints(a, b, random());
        });
        for (Individual& child : population) {
            mutateEachPart(problem(), child, mutation_, random());
        }
        evaluate(population);
        keepElite(population, elite);
    }

    const double crossover_ = run().real("crossover");
    const double mutation_ = run().real("mutation");
};

} // namespace

Algorithm textbookAlgorithm() {
    return {.name = "ga",
            .title = "Textbook genetic algorithm",
            .search = evolve<TextbookGa>,
            .parameters = {populationParameter(100),
                           crossoverParameter(0.8),
                           mutationParameter(0.1),
                           {"insertion", Parameter::Kind::Switch, 0, 1, 0, "Decode into idle time, as the papers do"}},
            .setOwnLimit = limitGenerations<500>};
}

} // namespace gantry
