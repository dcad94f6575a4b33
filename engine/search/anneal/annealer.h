#pragma once

#include "engine/run/run.h"
#include "engine/search/anneal/neighbourhood.h"

namespace gantry {

/// What one annealing is after: less of one objective, while others keep within limits.
struct Goal {
    explicit Goal(std::optional<Objective> objective) : main(objective) { limits.values.fill(kUnlimited); }

    static constexpr double kUnlimited = std::numeric_limits<double>::infinity();

    /// Without one, the goal is to move few operations of the earlier schedule that the run started from.
    std::optional<Objective> main;
    ObjectiveValues limits;
    /// How much the others count beside the main objective, each measured in its own typical step.
    ObjectiveValues shares;
};

/// So few that each can be got on time by moves, without giving up other orders.
inline bool areFewLate(const Problem& problem, int lateJobs) {
    return lateJobs <= 5 + 0.03 * problem.jobCount();
}

/// Simulated annealing for any objective under every rule. One thread owns each annealer.
class Annealer {
public:
    Annealer(Run& run, Random& random);

    /// Starts from a schedule. With a `temperatureScale` of 1, the first temperature forgets most of the start.
    void begin(const Schedule& start, const Goal& goal, double temperatureScale);
    /// Tries batchSize() moves, and offers the run what they found. `progress` rises from 0 to 1 as it cools.
    void advance(double progress) {
        tryMoves(progress, batchSize_);
        offerCandidates();
    }
    /// The two halves of that, for a caller with a pace of its own.
    void tryMoves(double progress, int count);
    void offerCandidates();

    /// Enough moves to outweigh the bookkeeping between batches, and few enough to take well under a second.
    [[nodiscard]] int batchSize() const { return batchSize_; }
    [[nodiscard]] const ObjectiveValues& current() const { return timeline_.objectives(); }
    [[nodiscard]] Schedule schedule() const { return timeline_.scheduleOf(timeline_.snapshot()); }

private:
    struct Candidate {
        ObjectiveValues values;
        Timeline::Snapshot snapshot;
    };

    void steer();
    void penaliseLateJobs();
    void tryMove(double temperature);
    [[nodiscard]] double untimedEnergy(const Timeline::Totals& totals) const;
    [[nodiscard]] double energy(const Timeline::Totals& totals) const;
    [[nodiscard]] double mainValue() const;
    void noteCandidate();

    Run& run_;
    const Problem& problem_;
    Random& random_;
    Timeline timeline_;
    Neighbourhood neighbourhood_;
    int batchSize_;
    Time granule_;
    ObjectiveValues steps_; ///< By how much a typical move changes each objective.

    Goal goal_{Objective::Makespan};
    double temperatureScale_ = 1;
    ObjectiveValues weights_;
    ObjectiveValues penalties_; ///< For each tick beyond a limit.
    double displacementWeight_ = 0;
    double bestMain_ = 0; ///< Within the limits, since begin().
    double energy_ = 0;
    int acceptedSinceTidy_ = 0;

    std::vector<ObjectiveValues> known_; ///< What the run has.
    std::vector<Candidate> candidates_;
};

} // namespace gantry
