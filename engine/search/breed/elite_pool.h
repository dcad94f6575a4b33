#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// A schedule as a genetic algorithm breeds from it.
struct Elite {
    static constexpr OperationId kAnyNeighbour = -2;

    struct Gene {
        OptionId option;
        int rank;           ///< In its machine's queue.
        OperationId before; ///< On a machine with changeovers, its neighbour there. kAnyNeighbour on others.
        double moment;      ///< When it runs, on any scale that all members share.
    };

    std::vector<Gene> genes; ///< By operation.
    Rank cost{};
    double value = 0;   ///< Of the objective.
    int costWeight = 0; ///< Of the tabu search that made it. Children inherit it, so what suits the shop prevails.
    // The search for the makespan of machines alone needs neither.
    SharedSchedule schedule;
    std::vector<JobId> late;
};

using SharedElite = std::shared_ptr<const Elite>;

/// The population of a genetic algorithm, which its threads share. It keeps its members apart at first, and lets them
/// converge as its time runs out.
class ElitePool {
public:
    struct Shape {
        int largestSize;
        double spacing; ///< How close members may be at first, as a share of the founders' mean distance.
    };

    /// Its time ends when the run's fractionDone() is `until`.
    ElitePool(Run& run, double until, Shape shape);

    /// Two different members, or none while the population is still being founded.
    std::pair<SharedElite, SharedElite> parents(Random& random);
    /// Returns what the members gain by it. That counts for less the closer it is to one of them, since a copy that is
    /// a little better brings the population no further.
    double add(SharedElite child);
    /// For a child that is not worth adding.
    void countBirth();
    [[nodiscard]] int count() const;
    /// The highest cost of any member.
    [[nodiscard]] Rank worst() const;

    /// The share of its time that has passed.
    [[nodiscard]] double progress() const { return std::min(1.0, (run_.fractionDone() - began_) / (until_ - began_)); }

private:
    [[nodiscard]] int leastWanted() const;
    void report();
    void remove(int member);
    [[nodiscard]] double meanDistance() const;
    [[nodiscard]] double meanValue() const;

    Run& run_;
    double began_;
    double until_;
    double spacing_;
    int size_;
    bool sizeFollowsTime_;
    mutable std::mutex mutex_;
    std::vector<SharedElite> members_;
    std::vector<std::vector<double>> distances_; ///< From each member to those before it.
    double firstSpread_ = 0;
    int founders_ = 0;
    std::int64_t births_ = 0;
};

} // namespace gantry
