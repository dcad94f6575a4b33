#include "engine/io/standings_csv.h"

#include "engine/io/csv_writer.h"

#include <cmath>

namespace gantry {
namespace {

/// "makespan", or "hypervolume of makespan and setup".
std::string measureName(const Standings& standings) {
    std::string names;
    for (const Objective objective : standings.objectives) {
        names.append(names.empty() ? "" : " and ").append(objectiveName(objective));
    }
    return standings.scoresFronts() ? "hypervolume of " + names : names;
}

CsvWriter csvWithHeader(std::initializer_list<const char*> titles) {
    CsvWriter csv;
    for (const char* title : titles) {
        csv.text(title);
    }
    csv.endRow();
    return csv;
}

void addFigure(CsvWriter& csv, std::optional<double> figure, double factor = 1) {
    constexpr double kMillionths = 1e6;
    if (figure) {
        csv.number(std::round(*figure * factor * kMillionths) / kMillionths + 0.0); // Adding 0 turns -0 into 0.
    } else {
        csv.text("");
    }
}

} // namespace

QByteArray standingsCsv(const Standings& standings) {
    CsvWriter csv = csvWithHeader({"algorithm", "measure", "trials", "failed", "best", "mean", "deviation", "worst",
                                   "lower_quartile", "median", "upper_quartile", "mean_seconds", "reference",
                                   "best_gap_percent", "mean_gap_percent"});
    for (const Standing& row : standings.rows) {
        csv.text(row.algorithm).text(measureName(standings));
        csv.number(static_cast<double>(row.trials.size())).number(row.failed);
        const Spread spread = row.spread.value_or(Spread());
        for (const double figure : {row.best, spread.mean, spread.deviation, row.worst, spread.lowerQuartile,
                                    spread.median, spread.upperQuartile, row.meanSeconds}) {
            addFigure(csv, row.spread ? std::optional(figure) : std::nullopt);
        }
        addFigure(csv, standings.reference);
        addFigure(csv, row.bestGap, 100);
        addFigure(csv, row.meanGap, 100);
        csv.endRow();
    }
    return csv.finish();
}

QByteArray trialsCsv(const Standings& standings) {
    CsvWriter csv = csvWithHeader({"algorithm", "measure", "seed", "score", "seconds", "evaluations"});
    for (const Standing& row : standings.rows) {
        for (const TrialOutcome& trial : row.trials) {
            csv.text(row.algorithm).text(measureName(standings)).text(std::to_string(trial.seed));
            addFigure(csv, trial.score);
            addFigure(csv, trial.seconds);
            csv.text(std::to_string(trial.evaluations));
            csv.endRow();
        }
    }
    return csv.finish();
}

} // namespace gantry
