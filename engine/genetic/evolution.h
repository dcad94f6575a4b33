#pragma once

#include "engine/genetic/decoder.h"
#include "engine/genetic/population.h"
#include "engine/run/run.h"

namespace gantry {

/// The frame of a genetic algorithm: a first population, then generations until the run is finished.
/// An algorithm says how a chromosome is created and how a generation is bred.
class Evolution {
public:
    /// The population is cut to a size that memory can take.
    Evolution(Run& run, int populationSize, Decoding decoding);
    Evolution(const Evolution&) = delete;
    Evolution& operator=(const Evolution&) = delete;
    virtual ~Evolution() = default;

    void evolve();

    /// Decodes an individual whose genes have changed, and offers its schedule to the run. Once the run is finished
    /// this leaves straight for the end of evolve(), so that no operator's loop has to look out for that.
    void evaluate(Individual& individual);
    void evaluate(Population& population);
    /// Replaces the individual if the genes turn out better, and returns whether they did.
    bool tryGenes(Individual& individual, Chromosome genes);

    [[nodiscard]] Run& run() const { return run_; }
    [[nodiscard]] const Problem& problem() const { return run_.problem(); }
    [[nodiscard]] Random& random() { return random_; }

private:
    virtual Chromosome create() = 0;
    /// Turns one generation into the next. Both are evaluated.
    virtual void breed(Population& population) = 0;
    /// Called after each decoding, for an algorithm that takes more from it than the rank.
    virtual void inspect(const Decoder& /*decoder*/, Individual& /*individual*/) {}
    [[nodiscard]] virtual std::vector<double> indicators() const { return {}; }

    [[nodiscard]] double meanOf(const Population& population) const;

    Run& run_;
    int populationSize_;
    Random random_;
    Decoder decoder_;
    bool decodedInGeneration_ = false;
};

/// For Algorithm::search.
template <std::derived_from<Evolution> Kind>
void evolve(Run& run) {
    Kind(run).evolve();
}

/// For Algorithm::setOwnLimit.
template <std::int64_t Generations>
void limitGenerations(const Problem& /*problem*/, Settings& settings) {
    settings.generations = Generations;
}

/// As the algorithm's switch "insertion" says.
inline Decoding chosenDecoding(const Run& run) {
    return run.isOn("insertion") ? Decoding::Inserting : Decoding::Appending;
}

constexpr Parameter populationParameter(double standard) {
    return wholeParameter("population", 2, 100'000, standard, "Individuals in each generation");
}

constexpr Parameter crossoverParameter(double standard) {
    return realParameter("crossover", 0, 1, standard, "Chance that two parents are crossed");
}

constexpr Parameter mutationParameter(double standard) {
    return realParameter("mutation", 0, 1, standard, "Chance that a child mutates");
}

} // namespace gantry
