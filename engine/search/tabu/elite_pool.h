#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"

namespace gantry {

/// A schedule as the memetic search breeds from it.
struct Elite {
    struct Gene {
        OptionId option;
        int rank;      ///< In its machine's queue.
        double middle; ///< Of the time in which it can run without delaying the end, as a share of the makespan.
    };

    std::vector<Gene> genes; ///< By operation.
    Time makespan = 0;
    Time work = 0;
    int costWeight = 0; ///< Of the tabu search that made it. Children inherit it, so what suits the shop prevails.

    /// A higher cost weight always saves work, so it loses ties; it would otherwise take over the population.
    [[nodiscard]] std::tuple<Time, int, Time> cost() const { return {makespan, costWeight, work}; }
};

using SharedElite = std::shared_ptr<const Elite>;

/// The population of the memetic search, which its threads share. It keeps its members apart at first, and lets them
/// converge as its time runs out.
class ElitePool {
public:
    /// Its time ends when the run's fractionDone() is `until`.
    ElitePool(Run& run, double until);

    /// Two different members, or none while the population is still being founded.
    std::pair<SharedElite, SharedElite> parents(Random& random);
    void add(SharedElite child);

    /// The share of its time that has passed.
    [[nodiscard]] double progress() const { return std::min(1.0, (run_.fractionDone() - began_) / (until_ - began_)); }

private:
    [[nodiscard]] int leastWanted() const;
    void remove(int member);
    [[nodiscard]] double meanDistance() const;
    [[nodiscard]] double meanMakespan() const;

    Run& run_;
    double began_;
    double until_;
    int size_;
    bool sizeFollowsTime_;
    std::mutex mutex_;
    std::vector<SharedElite> members_;
    std::vector<std::vector<double>> distances_; ///< From each member to those before it.
    double firstSpread_ = 0;
    int founders_ = 0;
    std::int64_t births_ = 0;
};

} // namespace gantry
