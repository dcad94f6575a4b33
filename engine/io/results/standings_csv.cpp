#include "engine/io/results/standings_csv.h"

#include "engine/io/text/csv_writer.h"

#include <array>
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

void addFigure(CsvWriter& csv, std::optional<double> figure, double factor = 1) {
    constexpr double kMillionths = 1e6;
    if (figure) {
        csv.number(std::round(*figure * factor * kMillionths) / kMillionths + 0.0); // Adding 0 turns -0 into 0.
    } else {
        csv.text("");
    }
}

CsvWriter csvWithHeader(bool withFile, std::initializer_list<const char*> titles) {
    CsvWriter csv;
    if (withFile) {
        csv.text("file");
    }
    csv.text("algorithm").text("measure");
    for (const char* title : titles) {
        csv.text(title);
    }
    csv.endRow();
    return csv;
}

CsvWriter& beginRow(CsvWriter& csv, bool withFile, const FileStandings& plan, const Standing& row) {
    if (withFile) {
        csv.text(plan.file);
    }
    return csv.text(row.algorithm).text(measureName(plan.standings));
}

QByteArray standingsTable(std::span<const FileStandings> plans, bool withFile) {
    CsvWriter csv = csvWithHeader(withFile, {"trials", "failed", "best", "mean", "deviation", "worst", "lower_quartile",
                                             "median", "upper_quartile", "mean_seconds", "reference",
                                             "best_gap_percent", "mean_gap_percent"});
    for (const FileStandings& plan : plans) {
        for (const Standing& row : plan.standings.rows) {
            beginRow(csv, withFile, plan, row).number(static_cast<double>(row.trials.size())).number(row.failed);
            const Spread spread = row.spread.value_or(Spread());
            for (const double figure : {row.best, spread.mean, spread.deviation, row.worst, spread.lowerQuartile,
                                        spread.median, spread.upperQuartile, row.meanSeconds}) {
                addFigure(csv, row.spread ? std::optional(figure) : std::nullopt);
            }
            addFigure(csv, plan.standings.reference);
            addFigure(csv, row.bestGap, 100);
            addFigure(csv, row.meanGap, 100);
            csv.endRow();
        }
    }
    return csv.finish();
}

QByteArray trialsTable(std::span<const FileStandings> plans, bool withFile) {
    CsvWriter csv = csvWithHeader(withFile, {"seed", "score", "seconds", "evaluations"});
    for (const FileStandings& plan : plans) {
        for (const Standing& row : plan.standings.rows) {
            for (const TrialOutcome& trial : row.trials) {
                beginRow(csv, withFile, plan, row).text(std::to_string(trial.seed));
                addFigure(csv, trial.score);
                addFigure(csv, trial.seconds);
                csv.text(std::to_string(trial.evaluations));
                csv.endRow();
            }
        }
    }
    return csv.finish();
}

} // namespace

QByteArray standingsCsv(const Standings& standings) {
    return standingsTable(std::array{FileStandings{"", standings}}, false);
}

QByteArray trialsCsv(const Standings& standings) {
    return trialsTable(std::array{FileStandings{"", standings}}, false);
}

QByteArray standingsByFileCsv(std::span<const FileStandings> plans) {
    return standingsTable(plans, true);
}

QByteArray trialsByFileCsv(std::span<const FileStandings> plans) {
    return trialsTable(plans, true);
}

} // namespace gantry
