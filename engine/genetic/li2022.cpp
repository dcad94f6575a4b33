#include "engine/genetic/crossover.h"
#include "engine/genetic/evolution.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/published.h"
#include "engine/genetic/selection.h"

#include <cmath>

namespace gantry {
namespace {

std::int64_t machinesTimesJobs(const Problem& problem) {
    return std::int64_t{problem.machineCount()} * problem.jobCount();
}

class Li2022 final : public Evolution {
public:
    explicit Li2022(Run& run) : Evolution(run, populationSize(run), Decoding::Inserting) {}

private:
    static int populationSize(const Run& run) {
        const std::int64_t published = std::min<std::int64_t>(5 * machinesTimesJobs(run.problem()), 100'000);
        return run.whole("population") > 0 ? run.whole("population") : static_cast<int>(published);
    }

    Chromosome create() override { return {mixedSelection(problem(), mix_, random()), createSequence()}; }

    std::vector<JobId> createSequence() {
        if (cro_ && !random().chance(vspShare_)) {
            return mostOperationsFirst(problem(), random());
        }
        return vsp_ ? randomKeySequence(problem(), random()) : randomSequence(problem(), random());
    }

    void breed(Population& population) override {
        const Individual elite = bestOf(population);
        population = selectByTournament(population, 2, random());
        crossPairs(population, crossover_, random(), [this](Chromosome& a, Chromosome& b) {
            crossSequencesCrosswise(a, b, randomSplit(problem(), random()));
            crossMachinesAtTwoPoints(a, b, random());
        });
        for (Individual& child : population) {
            mutateEachPart(problem(), child, mutation_, random());
        }
        evaluate(population);
        keepElite(population, elite);

        stalledFor_ = bestOf(population).beats(elite) ? 0 : stalledFor_ + 1;
        if (reinitialise_ && stalledFor_ >= patience_ && run().fractionDone() > 1.0 / 3) {
            reinitialisePart(population);
        }
    }

    void reinitialisePart(Population& population) {
        // The best goes to the front, out of reach.
        std::iter_swap(population.begin(), std::ranges::min_element(population, {}, &Individual::rank));
        const std::span others = std::span(population).subspan(1);
        random().shuffle(others);
        const double count = std::ceil(renewedShare_ * static_cast<double>(others.size()));
        for (Individual& individual : others.first(static_cast<std::size_t>(count))) {
            individual.edit() = create();
            evaluate(individual);
        }
        stalledFor_ = 0;
        ++reinitialisations_;
    }

    [[nodiscard]] std::vector<double> indicators() const override { return {static_cast<double>(reinitialisations_)}; }

    const double crossover_ = run().real("crossover");
    const double mutation_ = run().real("mutation");
    const SelectionMix mix_ = run().isOn("guided_machines")
                                  ? SelectionMix{run().real("global_share"), run().real("local_share")}
                                  : SelectionMix{};
    const double vspShare_ = run().real("vsp_share");
    const double renewedShare_ = run().real("renewed_share");
    const int patience_ = run().whole("patience");
    const bool cro_ = run().isOn("cro");
    const bool vsp_ = run().isOn("vsp");
    const bool reinitialise_ = run().isOn("reinitialise");
    std::int64_t stalledFor_ = 0;
    std::int64_t reinitialisations_ = 0;
};

} // namespace

Algorithm li2022Algorithm() {
    return {.name = "li2022",
            .title = "Guided start and reinitialisation (Li 2022)",
            .search = evolve<Li2022>,
            .parameters =
                {wholeParameter("population", 0, 100'000, 0,
                                "Individuals in each generation; 0 for five per machine and job"),
                 crossoverParameter(0.8), mutationParameter(0.1),
                 realParameter("global_share", 0, 1, 0.6, "Share of new individuals with global machine selection"),
                 realParameter("local_share", 0, 1, 0.3, "Share with local machine selection; the rest are random"),
                 realParameter("vsp_share", 0, 1, 0.9, "Share of new sequences from random keys; the rest are by CRO"),
                 realParameter("renewed_share", 0, 1, 0.1, "Share of the population that is reinitialised"),
                 wholeParameter("patience", 1, 1e6, 100, "Generations without improvement before that happens"),
                 switchParameter("guided_machines", "Start from global and local machine selection"),
                 switchParameter("cro", "Start some sequences by most remaining operations (CRO)"),
                 switchParameter("vsp", "Start sequences from random keys (6D-VSP) instead of a shuffle"),
                 switchParameter("reinitialise", "Renew part of a stalled population, after a third of the run")},
            .indicators = {"Reinitialisations"},
            .setOwnLimit = [](const Problem& problem, Settings& settings) {
                settings.generations = 10 * machinesTimesJobs(problem);
            }};
}

} // namespace gantry
