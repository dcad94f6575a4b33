#include "engine/genetic/crossover.h"
#include "engine/genetic/gene_bank.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/published.h"
#include "engine/genetic/selection.h"

namespace gantry {
namespace {

/// The paper has no choice of machines, so all that concerns them here is li2022's.
class Hu2023 final : public Evolution {
public:
    explicit Hu2023(Run& run) : Evolution(run, run.whole("population"), chosenDecoding(run)) {}

private:
    Chromosome create() override {
        return {mixedSelection(problem(), {.global = 0.6, .local = 0.3}, random()),
                randomSequence(problem(), random())};
    }

    void inspect(const Decoder& decoder, Individual& individual) override {
        decoder.writeBack(individual.genes.sequence);
        individual.crowding = decoder.crowding();
    }

    void breed(Population& population) override {
        const Individual elite = bestOf(population);
        population = selectByTournament(population, 2, random());
        crossPairs(population, crossover_, random(), [this](Chromosome& a, Chromosome& b) {
            const JobSplit split =
                randomSplit_ ? randomSplit(problem(), random(), 2) : consecutiveSplit(problem(), random());
            crossSequencesCrosswise(a, b, split);
            crossMachinesAtTwoPoints(a, b, random());
        });
        for (Individual& child : population) {
            mutate(child);
        }
        if (useGeneBank_) {
            geneBank_.recombine(population);
        }
        keepElite(population, elite);
    }

    void mutate(Individual& child) {
        if (windowSearch_) {
            mutateMachines(problem(), child, mutation_, random());
        } else {
            mutateEachPart(problem(), child, mutation_, random());
        }
        evaluate(child);
        if (windowSearch_ && random().chance(mutation_)) {
            searchWindows(child);
        }
    }

    void searchWindows(Individual& child) {
        for (int attempt = 0; attempt < attempts_; ++attempt) {
            Chromosome shuffled = child.genes;
            shuffleWindow(shuffled, randomWindow(shuffled, window_, random()), random());
            tryGenes(child, std::move(shuffled));
        }
    }

    [[nodiscard]] std::vector<double> indicators() const override { return {static_cast<double>(geneBank_.size())}; }

    const double crossover_ = run().real("crossover");
    const double mutation_ = run().real("mutation");
    const double window_ = run().real("window");
    const int attempts_ = run().whole("attempts");
    const bool randomSplit_ = run().isOn("random_split");
    const bool windowSearch_ = run().isOn("window_search");
    const bool useGeneBank_ = run().isOn("gene_bank");
    GeneBank geneBank_{*this, run().real("fragment")};
};

} // namespace

Algorithm hu2023Algorithm() {
    return {
        .name = "hu2023",
        .title = "Gene bank (Hu 2023)",
        .search = evolve<Hu2023>,
        .parameters = {populationParameter(100), crossoverParameter(0.75), mutationParameter(0.15),
                       realParameter("window", 0, 1, 0.1, "Share of the sequence that a mutation shuffles"),
                       wholeParameter("attempts", 1, 1000, 4, "Windows that one mutation tries"),
                       realParameter("fragment", 0, 1, 0.25, "Share of the sequence in a fragment for the gene bank"),
                       switchParameter("insertion", "Move operations into idle time, and their genes with them"),
                       switchParameter("random_split", "Cross over any set of jobs, not only consecutive ones"),
                       switchParameter("window_search", "Mutate by shuffling windows and keeping what is better"),
                       switchParameter("gene_bank", "Give fragments of the best individuals to the worst")},
        .indicators = {"Fragments in the gene bank"},
        .setOwnLimit = limitGenerations<100'000>};
}

} // namespace gantry
