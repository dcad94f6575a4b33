#pragma once

#include "engine/schedule/result.h"

// What comes out of an experiment, as plain values that files and views can hold.
namespace gantry {

/// How the values of a sample are spread. Quartiles are interpolated, as by a spreadsheet's QUARTILE.INC.
struct Spread {
    double least = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double most = 0;
    double mean = 0;
    double deviation = 0; ///< The sample's standard deviation, with n - 1; 0 for a single value.
};

/// Nothing for an empty sample.
std::optional<Spread> spreadOf(std::vector<double> sample);

/// What is kept of one run of an experiment.
struct TrialOutcome {
    std::uint64_t seed = 1;
    /// The objective in the plan's unit or, with several, the front's hypervolume from 0 to 1. None if the run failed.
    std::optional<double> score;
    double seconds = 0;
    std::int64_t evaluations = 0;
};

/// How one algorithm has done. Failed trials are counted, and are left out of every other figure.
struct Standing {
    std::string algorithm;
    std::vector<TrialOutcome> trials; ///< Those that have ended, in their order.
    int failed = 0;
    Diagnostics failure; ///< Why the first of those failed.
    /// Of the scores. While there is none, the figures below mean nothing.
    std::optional<Spread> spread;
    double best = 0;
    double worst = 0;
    /// By which share of the reference the best and the mean score are worse than it; negative if they are better.
    /// None where the reference is 0 and the score is not.
    std::optional<double> bestGap;
    std::optional<double> meanGap;
    double meanSeconds = 0;
    std::shared_ptr<const Result> bestResult; ///< Of the first trial with the best score.
};

struct Standings {
    std::vector<Objective> objectives;
    std::optional<double> reference; ///< The score that gaps are taken from: the given one, or else the best found.
    std::vector<Standing> rows;      ///< In the order in which the algorithms were given.

    /// Whether scores are hypervolumes, of which more is better.
    [[nodiscard]] bool scoresFronts() const { return objectives.size() > 1; }
    [[nodiscard]] bool isBetter(double score, double than) const {
        return scoresFronts() ? score > than : score < than;
    }
};

} // namespace gantry
