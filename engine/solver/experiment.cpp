#include "engine/solver/experiment.h"

#include "engine/solver/solver.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gantry {
namespace {

bool hasParameter(const std::string& algorithmName, const std::string& parameter) {
    const Algorithm* algorithm = findAlgorithm(algorithmName);
    return algorithm != nullptr &&
           std::ranges::find(algorithm->parameters, parameter, &Parameter::name) != algorithm->parameters.end();
}

Settings trialSettings(const Experiment& experiment, const std::string& algorithm, int round) {
    Settings settings = experiment.settings;
    settings.algorithm = algorithm;
    settings.seed += static_cast<std::uint64_t>(round);
    std::erase_if(settings.parameters, [&](const auto& given) { return !hasParameter(algorithm, given.first); });
    return settings;
}

std::optional<double> scoreOf(const Result& result, const Timebase& timebase) {
    if (result.schedules.empty()) {
        return std::nullopt;
    }
    if (result.settings.objectives.size() > 1) {
        // Every run on a problem measures its front in the same box.
        return result.curve.empty() ? 0 : result.curve.back().best;
    }
    const Objective objective = result.settings.objectives.front();
    return scaleOf(timebase, objective).toUnits(result.schedules.front()->objectives[objective]);
}

void sumUp(Standing& row, bool moreIsBetter) {
    std::vector<double> scores;
    double seconds = 0;
    for (const TrialOutcome& trial : row.trials) {
        if (trial.score) {
            scores.push_back(*trial.score);
            seconds += trial.seconds;
        }
    }
    row.spread = spreadOf(scores);
    if (row.spread) {
        row.best = moreIsBetter ? row.spread->most : row.spread->least;
        row.worst = moreIsBetter ? row.spread->least : row.spread->most;
        row.meanSeconds = seconds / static_cast<double>(scores.size());
    }
}

std::optional<double> gapOf(double score, double reference, bool moreIsBetter) {
    if (score == reference) {
        return 0;
    }
    if (reference == 0) {
        return std::nullopt;
    }
    return (moreIsBetter ? reference - score : score - reference) / reference;
}

void takeGaps(Standings& standings, std::optional<double> given) {
    standings.reference = given;
    for (const Standing& row : standings.rows) {
        if (!given && row.spread && (!standings.reference || standings.isBetter(row.best, *standings.reference))) {
            standings.reference = row.best;
        }
    }
    for (Standing& row : standings.rows) {
        if (row.spread && standings.reference) {
            row.bestGap = gapOf(row.best, *standings.reference, standings.scoresFronts());
            row.meanGap = gapOf(row.spread->mean, *standings.reference, standings.scoresFronts());
        }
    }
}

Standings emptyStandings(const Problem& problem, const Experiment& experiment) {
    Standings standings{.objectives = experiment.settings.objectives};
    if (standings.objectives.empty()) {
        standings.objectives = {defaultObjective(problem)};
    }
    for (const std::string& algorithm : experiment.algorithms) {
        standings.rows.push_back({.algorithm = algorithm});
    }
    return standings;
}

void conclude(ExperimentReport& report) {
    const std::vector<Standing>& rows = report.standings.rows;
    if (report.trialsDone < report.trialCount) {
        report.ending = Ending::Stopped;
    } else if (std::ranges::none_of(rows, [](const Standing& row) { return row.spread.has_value(); })) {
        report.ending = Ending::Failed;
        report.diagnostics = rows.front().failure;
    } else {
        report.ending = Ending::Complete;
    }
}

} // namespace

bool ignoresSeed(const std::string& algorithmName) {
    const Algorithm* algorithm = findAlgorithm(algorithmName);
    return algorithm != nullptr && !algorithm->setOwnLimit; // Only a rule needs no limit.
}

std::vector<Message> checkExperiment(const Experiment& experiment) {
    std::vector<Message> refusals;
    const std::vector<std::string>& names = experiment.algorithms;
    if (names.empty() || std::set(names.begin(), names.end()).size() < names.size()) {
        refusals.push_back(message("choose at least one algorithm, each once"));
    }
    if (experiment.seeds < 1 || experiment.seeds > Experiment::kMostSeeds) {
        refusals.push_back(message("the number of seeds must be from 1 to %1", Experiment::kMostSeeds));
    }
    if (const double reference = experiment.reference.value_or(0); !std::isfinite(reference) || reference < 0) {
        refusals.push_back(message("the reference must be a number, and not negative"));
    }
    for (const auto& given : experiment.settings.parameters) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return hasParameter(name, given.first); })) {
            refusals.push_back(message("none of these algorithms has a parameter %1", given.first));
        }
    }
    std::set<std::string> said;
    for (const std::string& name : names) {
        for (Message& refusal : checkSettings(trialSettings(experiment, name, 0))) {
            if (said.insert(refusal.text()).second) {
                refusals.push_back(std::move(refusal));
            }
        }
    }
    return refusals;
}

std::vector<Settings> trialsOf(const Experiment& experiment) {
    std::vector<Settings> trials;
    for (int round = 0; round < experiment.seeds; ++round) {
        for (const std::string& algorithm : experiment.algorithms) {
            if (round == 0 || !ignoresSeed(algorithm)) {
                trials.push_back(trialSettings(experiment, algorithm, round));
            }
        }
    }
    return trials;
}

void addTrial(Standings& standings, const Result& result, const Timebase& timebase, std::optional<double> reference) {
    Standing& row = *std::ranges::find(standings.rows, result.settings.algorithm, &Standing::algorithm);
    const std::optional<double> score = scoreOf(result, timebase);
    row.trials.push_back({result.settings.seed, score, result.seconds, result.evaluations});
    if (score && (!row.spread || standings.isBetter(*score, row.best))) {
        row.bestResult = std::make_shared<const Result>(result);
    }
    if (!score && row.failed++ == 0) {
        row.failure = result.diagnostics;
    }
    sumUp(row, standings.scoresFronts());
    takeGaps(standings, reference);
}

ExperimentReport runExperiment(const Problem& problem, const Experiment& experiment, const std::stop_token& stop,
                               const ExperimentProgress& progress) {
    ExperimentReport report{.standings = emptyStandings(problem, experiment)};
    for (const Message& refusal : checkExperiment(experiment)) {
        report.diagnostics.push_back({{Section::Result}, refusal});
        report.ending = Ending::Failed;
    }
    if (report.ending == Ending::Failed) {
        return report;
    }
    const std::vector<Settings> trials = trialsOf(experiment);
    report.trialCount = static_cast<int>(trials.size());
    const auto tell = [&](double shareOfTrial) {
        report.fractionDone = (report.trialsDone + shareOfTrial) / report.trialCount;
        if (progress) {
            progress(report);
        }
    };
    for (const Settings& trial : trials) {
        tell(0);
        if (stop.stop_requested()) {
            break;
        }
        const Result result = solve(problem, trial, stop, [&](const Result& sofar) { tell(sofar.fractionDone); });
        if (result.ending == Ending::Stopped || (result.schedules.empty() && stop.stop_requested())) {
            break;
        }
        addTrial(report.standings, result, problem.timebase, experiment.reference);
        ++report.trialsDone;
    }
    report.fractionDone = static_cast<double>(report.trialsDone) / report.trialCount;
    conclude(report);
    return report;
}

} // namespace gantry
