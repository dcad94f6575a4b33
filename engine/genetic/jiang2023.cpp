#include "engine/genetic/crossover.h"
#include "engine/genetic/evolution.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/published.h"
#include "engine/genetic/selection.h"

namespace gantry {
namespace {

class Jiang2023 final : public Evolution {
public:
    explicit Jiang2023(Run& run) : Evolution(run, run.whole("population"), Decoding::Inserting) {}

private:
    enum Mutation { FastestMachines, RandomMachines, Shuffle, Swap };

    static constexpr double kLeastWeight = 1;
    static constexpr double kMostWeight = 30;

    Chromosome create() override {
        return {mixedSelection(problem(), mix_, random()), randomSequence(problem(), random())};
    }

    void breed(Population& population) override {
        const Individual elite = bestOf(population);
        population = selectByRoulette(population, random());
        for (Individual& individual : population) {
            if (random().chance(crossover_)) {
                cross(individual, random().pick(population));
            }
            if (random().chance(mutation_)) {
                mutate(individual, elite.cost());
            }
        }
        keepElite(population, elite);
    }

    /// Leaves the best of the two parents and their two children in the first parent's place.
    void cross(Individual& parent, const Individual& mate) {
        if (parent.genes == mate.genes) {
            return;
        }
        Population family{{parent.genes}, {mate.genes}};
        crossSequences(family[0].genes, family[1].genes, randomSplit(problem(), random()));
        crossMachinesAtManyPoints(family[0].genes, family[1].genes, random());
        if (bestOfFamily_) {
            family.insert(family.end(), {parent, mate}); // Last, so that children win ties.
        } else {
            family.pop_back();
        }
        evaluate(family);
        parent = bestOf(family);
    }

    void mutate(Individual& individual, double bestCost) {
        if (!fourMutations_) {
            mutateEachPart(problem(), individual, 1, random());
            evaluate(individual);
            return;
        }
        const auto mutation = static_cast<Mutation>(RouletteWheel(weights_).spin(random()));
        const Rank before = individual.rank;
        apply(mutation, individual.edit());
        evaluate(individual);
        if (learning_ && individual.rank != before) {
            // One tick more on both sides, since the best cost may be 0.
            const double ratio = std::clamp((individual.cost() + 1) / (bestCost + 1), 1.0, 2.0);
            const double step = individual.rank < before ? ratio : 1 - ratio;
            weights_[mutation] = std::clamp(weights_[mutation] + step, kLeastWeight, kMostWeight);
        }
    }

    void apply(Mutation mutation, Chromosome& genes) {
        const int count = random().between(1, mostPositions_);
        switch (mutation) {
        case FastestMachines:
            chooseFastestMachines(problem(), genes, count, random());
            break;
        case RandomMachines:
            chooseRandomMachines(problem(), genes, count, random());
            break;
        case Shuffle:
            shuffleScattered(genes, std::max(2, count), random());
            break;
        case Swap:
            swapTwoJobs(genes, random());
            break;
        }
    }

    [[nodiscard]] std::vector<double> indicators() const override { return weights_; }

    const double crossover_ = run().real("crossover");
    const double mutation_ = run().real("mutation");
    const int mostPositions_ = std::max(1, static_cast<int>(run().real("reach") * problem().operationCount()));
    const SelectionMix mix_ = run().isOn("guided_machines") ? SelectionMix{0.6, 0.2} : SelectionMix{};
    const bool bestOfFamily_ = run().isOn("best_of_family");
    const bool fourMutations_ = run().isOn("four_mutations");
    const bool learning_ = run().isOn("learning");
    std::vector<double> weights_{10, 10, 10, 10};
};

} // namespace

Algorithm jiang2023Algorithm() {
    return {
        .name = "jiang2023",
        .title = "Self-learning mutation (Jiang 2023)",
        .search = evolve<Jiang2023>,
        .parameters = {populationParameter(200), crossoverParameter(0.9), mutationParameter(0.1),
                       realParameter("reach", 0, 1, 1, "The largest share of the genes that one mutation changes"),
                       switchParameter("guided_machines",
                                       "Start from global, local and random machine selection, 3:1:1"),
                       switchParameter("best_of_family", "Keep the best of two parents and their two children"),
                       switchParameter("four_mutations", "Draw one of four mutations, instead of the textbook's one"),
                       switchParameter("learning", "Draw a mutation more often when it has helped")},
        .indicators = {"Weight of fastest machines", "Weight of random machines", "Weight of shuffle",
                       "Weight of swap"},
        .setOwnLimit = limitGenerations<100>};
}

} // namespace gantry
