#include "engine/genetic/crossover.h"
#include "engine/genetic/greedy_repair.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/published.h"
#include "engine/genetic/selection.h"

#include <cmath>
#include <numeric>

namespace gantry {
namespace {

class Zhang2020 final : public Evolution {
public:
    explicit Zhang2020(Run& run) : Evolution(run, run.whole("population"), Decoding::Inserting) {}

private:
    static constexpr int kLevels = 5;

    Chromosome create() override {
        const double draw = random().fraction();
        if (!guidedStart_ || draw < 0.4) {
            return randomChromosome(problem(), random());
        }
        if (draw < 0.7) {
            return {evenSelection(problem(), random()), leastProgressFirst(problem(), random())};
        }
        const std::vector<OptionId> options = randomOptions(problem(), random());
        return {options, mostWorkFirst(problem(), options, random())};
    }

    void breed(Population& population) override {
        normalise(population);
        population = selectByTournament(population, entrants_, random());
        if (pairing_) {
            population = paired(population);
        }
        crossPairs(population, crossover_, random(), [this](Chromosome& a, Chromosome& b) {
            crossSequencesCrosswise(a, b, randomSplit(problem(), random()));
            crossMachinesAtManyPoints(a, b, random());
        });
        evaluate(population);
        mutateByFitness(population);
        if (greedy_) {
            for (Individual& child : population) {
                destroyAndRepair(*this, child, destroyed_);
            }
        }
    }

    /// Weighs each objective by its range in this population, until the next generation.
    void normalise(Population& population) {
        for (const Objective objective : run().settings().objectives) {
            const auto valueOf = [=](const Individual& individual) { return individual.values[objective]; };
            const auto [least, most] = std::ranges::minmax_element(population, {}, valueOf);
            const double range = valueOf(*most) - valueOf(*least);
            weights_[objective] = 1 / (range > 0 ? range : std::max(1.0, valueOf(*most)));
        }
        for (Individual& individual : population) {
            rankBySum(individual);
        }
    }

    void inspect(const Decoder& /*decoder*/, Individual& individual) override { rankBySum(individual); }

    /// The normalised sum takes the first objective's place in the rank.
    void rankBySum(Individual& individual) const {
        const auto& values = individual.values.values;
        individual.rank[1] = std::inner_product(values.begin(), values.end(), weights_.values.begin(), 0.0);
    }

    /// As many parents again, each next to its mate.
    Population paired(const Population& pool) {
        const std::vector<double> fitness = fitnessByRank(pool);
        Population parents;
        while (parents.size() < pool.size()) {
            const auto [first, second] = pairByRoulette(fitness, candidates_, random());
            parents.push_back(pool[first]);
            parents.push_back(pool[second]);
        }
        parents.resize(pool.size());
        return parents;
    }

    /// The fitter an individual, the likelier and the wider its mutation.
    void mutateByFitness(Population& population) {
        const std::vector<double> fitness = fitnessByRank(population);
        const double least = std::ranges::min(fitness);
        const double mean = std::accumulate(fitness.begin(), fitness.end(), 0.0) / static_cast<double>(fitness.size());
        for (std::size_t i = 0; i < population.size(); ++i) {
            const double rise = fitness[i] < mean ? (fitness[i] - least) / (mean - least) : 1;
            if (random().chance(std::lerp(leastMutation_, mostMutation_, adaptiveRate_ ? rise : 0.5))) {
                mutate(population[i], static_cast<int>(std::ceil(fitness[i] * kLevels)));
            }
        }
    }

    void mutate(Individual& child, int level) {
        chooseMachinesByRoulette(problem(), child.edit(), level, random());
        if (!neighbourhood_) {
            swapTwoJobs(child.edit(), random());
        }
        evaluate(child);
        if (neighbourhood_) {
            forEachArrangement(child.genes, randomPositions(child.genes, level, random()),
                               [&](const Chromosome& neighbour) { tryGenes(child, neighbour); });
        }
    }

    [[nodiscard]] std::vector<double> indicators() const override { return {static_cast<double>(run().best().size())}; }

    const double crossover_ = run().real("crossover");
    const double leastMutation_ = run().real("least_mutation");
    const double mostMutation_ = run().real("most_mutation");
    const int entrants_ = run().whole("tournament");
    const int candidates_ = run().whole("candidates");
    const int destroyed_ = run().whole("destroyed");
    const bool guidedStart_ = run().isOn("guided_start");
    const bool pairing_ = run().isOn("pairing");
    const bool adaptiveRate_ = run().isOn("adaptive_rate");
    const bool neighbourhood_ = run().isOn("neighbourhood");
    const bool greedy_ = run().isOn("greedy");
    ObjectiveValues weights_;
};

} // namespace

Algorithm zhang2020Algorithm() {
    return {
        .name = "zhang2020",
        .title = "Several objectives, greedy repair (Zhang 2020)",
        .search = evolve<Zhang2020>,
        .findsFronts = true,
        .parameters = {populationParameter(100), crossoverParameter(0.8),
                       realParameter("least_mutation", 0, 1, 0.2, "Chance that the least fit child mutates"),
                       realParameter("most_mutation", 0, 1, 0.8,
                                     "Chance that a child of at least mean fitness mutates"),
                       wholeParameter("tournament", 1, 100, 3, "Individuals in each tournament"),
                       wholeParameter("candidates", 2, 100, 5, "Individuals among which roulette picks two parents"),
                       wholeParameter("destroyed", 1, 1000, 3, "Operations that the greedy step puts back by rules"),
                       switchParameter("guided_start", "Start also from even loads and from most work remaining"),
                       switchParameter("pairing", "Pair parents by fitness instead of at random"),
                       switchParameter("adaptive_rate", "Mutate fitter children more often"),
                       switchParameter("neighbourhood", "Mutate a sequence by trying every order of up to five genes"),
                       switchParameter("greedy", "Destroy and repair a few machine choices of each child")},
        .indicators = {"Schedules in the archive"},
        .setOwnLimit = limitGenerations<100>};
}

} // namespace gantry
