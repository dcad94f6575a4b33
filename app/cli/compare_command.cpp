#include "app/cli/commands.h"
#include "app/cli/progress.h"
#include "app/cli/summary.h"
#include "engine/io/results/standings_csv.h"

#include <cmath>
#include <iostream>

namespace gantry::cli {
namespace {

std::string fixedText(double value, int decimals) {
    return QString::number(value, 'f', decimals).toStdString();
}

std::string gapText(std::optional<double> gap) {
    return gap ? fixedText(100 * *gap, 2) + "%" : "-";
}

std::string scoreText(const Standings& standings, double score) {
    return standings.scoresFronts() ? fixedText(score, 4) : numberText(std::round(score * 100) / 100);
}

std::vector<std::string> standingCells(const Standings& standings, const Standing& row) {
    const std::string runs =
        std::to_string(row.trials.size()) + (row.failed > 0 ? " (" + std::to_string(row.failed) + " failed)" : "");
    if (!row.spread) {
        return {row.algorithm, runs, "-", "-", "-", "-", "-", "-", "-"};
    }
    return {row.algorithm,
            runs,
            scoreText(standings, row.best),
            scoreText(standings, row.spread->mean),
            scoreText(standings, row.spread->deviation),
            scoreText(standings, row.worst),
            gapText(row.bestGap),
            gapText(row.meanGap),
            fixedText(row.meanSeconds, 2) + " s"};
}

std::string experimentSummary(const ExperimentReport& report, const Experiment& experiment) {
    const Standings& standings = report.standings;
    Table table{{"algorithm", "runs", "best", "mean", "deviation", "worst", "best gap", "mean gap", "mean time"}};
    for (const Standing& row : standings.rows) {
        table.push_back(standingCells(standings, row));
    }
    const std::string goals = objectivesText(standings.objectives);
    std::string text = standings.scoresFronts() ? "Hypervolume for " + goals + ", from 0 to 1; more is better"
                                                : "Results for " + goals + "; less is better";
    if (standings.reference) {
        text += ". Gaps are from " + scoreText(standings, *standings.reference) +
                (experiment.reference ? ", as given" : ", the best found");
    }
    text += ".\n\n" + tableText(table);
    if (report.ending == Ending::Stopped) {
        text += message("\nStopped after %1 of %2.\n", report.trialsDone, countText(report.trialCount, "run")).text();
    }
    return text;
}

ExperimentReport runWithProgress(const Problem& problem, const Experiment& experiment, const std::string& path) {
    const std::vector<Settings> trials = trialsOf(experiment);
    const std::stop_source stop;
    ProgressLine line;
    ExperimentReport report = runExperiment(problem, experiment, stop.get_token(), [&](const ExperimentReport& sofar) {
        const Settings& trial = trials[sofar.trialsDone];
        line.show(message("%1%  %2  run %3 of %4: %5, seed %6", std::lround(100 * sofar.fractionDone), path,
                          sofar.trialsDone + 1, sofar.trialCount, trial.algorithm, std::to_string(trial.seed))
                      .text());
        if (wasInterrupted()) {
            stop.request_stop();
        }
    });
    line.show("");
    return report;
}

/// All of them, or none if one is refused: a mistake in the last file should not show after hours of runs.
std::vector<OpenPlan> openPlans(const CompareRequest& request) {
    std::vector<OpenPlan> plans;
    bool usable = true;
    for (const std::string& path : request.files) {
        PlanSource source = request.reading;
        source.path = path;
        std::optional<OpenPlan> open = openPlan(source);
        usable = open && usable && mayWrite(request.output, source) && mayWrite(request.runsOutput, source);
        if (open) {
            plans.push_back(std::move(*open));
        }
    }
    return usable ? std::move(plans) : std::vector<OpenPlan>();
}

bool saveTable(const std::string& path, const QByteArray& content) {
    return path.empty() || tell(writeFile(QString::fromStdString(path), content), path);
}

} // namespace

std::vector<Message> checkComparison(const CompareRequest& request) {
    std::vector<Message> refusals = checkExperiment(request.experiment);
    if (!request.best.empty() && request.best.size() != request.files.size()) {
        refusals.push_back(
            message("--best needs one value for each file: %1, not %2", request.files.size(), request.best.size()));
    }
    if (!std::ranges::all_of(request.best, [](double best) { return std::isfinite(best) && best >= 0; })) {
        refusals.push_back(message("--best must be a number, and not negative"));
    }
    if (!request.from.empty() && request.files.size() > 1) {
        refusals.push_back(message("--from is a result for one plan, so give only one file"));
    }
    if (!request.output.empty() && request.output == request.runsOutput) {
        refusals.push_back(message("--output and --runs need different files"));
    }
    return refusals;
}

ExitStatus compareCommand(const CompareRequest& request) {
    catchInterrupts();
    const std::vector<OpenPlan> plans = openPlans(request);
    bool succeeded = !plans.empty();
    bool stopped = false;
    std::vector<FileStandings> finished;
    for (std::size_t i = 0; i < plans.size() && !stopped; ++i) {
        const std::string& path = request.files[i];
        Experiment experiment = request.experiment;
        experiment.reference = request.best.empty() ? std::nullopt : std::optional(request.best[i]);
        if (!readStartingSchedules(*plans[i].problem, request.from, experiment.settings)) {
            return kRefused;
        }
        const ExperimentReport report = runWithProgress(*plans[i].problem, experiment, path);
        std::cout << (i > 0 ? "\n" : "") << (plans.size() > 1 ? path + "\n" : "") << planSummary(plans[i])
                  << experimentSummary(report, experiment) << std::flush;
        for (const Standing& row : report.standings.rows) {
            succeeded = tell(row.failure, path + ", " + row.algorithm) && succeeded;
        }
        stopped = report.ending == Ending::Stopped;
        // After every plan, so that a long experiment survives whatever ends it.
        finished.push_back({path, report.standings});
        succeeded = saveTable(request.output, standingsByFileCsv(finished)) && succeeded;
        succeeded = saveTable(request.runsOutput, trialsByFileCsv(finished)) && succeeded;
    }
    return succeeded ? kDone : kRefused;
}

} // namespace gantry::cli
