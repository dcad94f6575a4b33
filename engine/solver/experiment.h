#pragma once

#include "engine/schedule/standings.h"

#include <functional>
#include <stop_token>

namespace gantry {

/// Several algorithms on one problem, each with the same seeds and limits.
struct Experiment {
    static constexpr int kMostSeeds = 1000;

    std::vector<std::string> algorithms;
    int seeds = 5; ///< They count up from the seed of `settings`.
    /// For every trial, whatever algorithm they name. A parameter goes to the algorithms that have it.
    Settings settings;
    /// A known best or bound, in the unit of the scores. Without one, gaps are taken from the best score found.
    std::optional<double> reference;
};

/// True of a dispatching rule, whose one pass leaves nothing to chance.
bool ignoresSeed(const std::string& algorithmName);

/// Why runExperiment() would refuse it, whatever the problem; empty if it would not.
std::vector<Message> checkExperiment(const Experiment& experiment);

/// Every algorithm with the first seed, then every one with the second, and so on, so that an experiment that is
/// stopped has treated them alike. A dispatching rule ignores the seed, and has one trial.
std::vector<Settings> trialsOf(const Experiment& experiment);

struct ExperimentReport {
    Standings standings;
    int trialsDone = 0; ///< While it runs, also the place in trialsOf() of the trial under way.
    int trialCount = 0;
    double fractionDone = 0;
    /// Running, Complete, Stopped, or Failed if it was refused or no trial found a schedule.
    Ending ending = Ending::Running;
    Diagnostics diagnostics; ///< Why it failed.
};

/// Called on the thread that called runExperiment(): before each trial, and about twenty times a second during it.
using ExperimentProgress = std::function<void(const ExperimentReport&)>;

/// Runs the trials one after another, so that none takes cores from another. One that a stop cuts short is not counted.
ExperimentReport runExperiment(const Problem& problem, const Experiment& experiment, const std::stop_token& stop = {},
                               const ExperimentProgress& progress = {});

/// Counts a run's result for its algorithm, which must have a row, and brings every row's figures up to date.
void addTrial(Standings& standings, const Result& result, const Timebase& timebase, std::optional<double> reference);

} // namespace gantry
