#include "ui/experiments/standings_text.h"

#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/language.h"
#include "ui/common/text/text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

QString fixedText(double value, int decimals) {
    return QLocale().toString(value, 'f', decimals);
}

QString gapText(std::optional<double> gap) {
    return gap ? Text::tr("%1%").arg(fixedText(100 * *gap, 1)) : Text::tr("–");
}

QString trialLimitText(const Settings& settings) {
    if (settings.seconds) {
        return *settings.seconds < 60
                   ? Text::tr("%1 s each").arg(decimalText(*settings.seconds))
                   : Text::tr("%1 each").arg(durationLabel(Timebase(Unit::Second), *settings.seconds));
    }
    const auto count = settings.generations.value_or(settings.evaluations.value_or(0));
    return (settings.generations ? Text::tr("%L1 generations each", nullptr, pluralCount(count))
                                 : Text::tr("%L1 evaluations each", nullptr, pluralCount(count)))
        .arg(count);
}

QString referenceText(const Experiment& experiment, const Standings& standings) {
    if (!standings.reference) {
        return {};
    }
    if (*standings.reference == 0) {
        return Text::tr("The best is 0, so worse values have no gap in percent.");
    }
    return (experiment.reference ? Text::tr("Gaps are to %1.") : Text::tr("Gaps are to the best found, %1."))
        .arg(decimalText(*standings.reference));
}

QString verdictText(const Standings& standings) {
    const int leader = leadingRow(standings);
    if (leader < 0 || standings.rows.size() < 2) {
        return {};
    }
    const auto equals = std::ranges::count_if(standings.rows, [&](const Standing& row) {
        return row.spread && row.spread->mean == standings.rows[leader].spread->mean;
    });
    return equals > 1 ? Text::tr("Several algorithms share the best mean.")
                      : Text::tr("Best on average: %1.").arg(algorithmTitle(standings.rows[leader].algorithm));
}

} // namespace

QString algorithmTitle(const std::string& name) {
    const Algorithm* algorithm = findAlgorithm(name);
    return algorithm != nullptr ? translated(algorithm->title) : toText(name);
}

QString scoreTitle(Objective goal, const Problem& problem) {
    return titleWithUnit(figureTitle(goal, problem), scaleOf(problem.timebase, goal).unit());
}

QString effortText(const Experiment& experiment) {
    const std::vector<Settings> trials = trialsOf(experiment);
    const auto searches =
        std::ranges::count_if(trials, [](const Settings& one) { return !ignoresSeed(one.algorithm); });
    if (trials.empty()) {
        return Text::tr("Tick at least one algorithm.");
    }
    if (!experiment.settings.seconds || searches == 0) {
        return Text::tr("Trials: %L1").arg(trials.size());
    }
    const double seconds = std::ceil(static_cast<double>(searches) * *experiment.settings.seconds - 1e-9);
    return Text::tr("Trials: %L1, for up to %2 in all")
        .arg(trials.size())
        .arg(durationLabel(Timebase(Unit::Second), seconds));
}

QString experimentHeading(const Experiment& experiment, const Problem& problem) {
    return Text::tr("%1 · Seeds: %2 · %3")
        .arg(scoreTitle(experiment.settings.objectives.front(), problem), decimalText(experiment.seeds),
             trialLimitText(experiment.settings));
}

QString progressText(const Experiment& experiment, const ExperimentReport& report) {
    const QString reference = referenceText(experiment, report.standings);
    switch (report.ending) {
    case Ending::Running: {
        const std::vector<Settings> trials = trialsOf(experiment);
        const Settings& trial = trials[report.trialsDone];
        return Text::tr("Trial %L1 of %L2: %3, seed %4")
            .arg(report.trialsDone + 1)
            .arg(trials.size())
            .arg(algorithmTitle(trial.algorithm), QString::number(trial.seed));
    }
    case Ending::Stopped:
        return Text::tr("Cancelled after %L1 of %L2 trials. %3", nullptr, pluralCount(report.trialCount))
            .arg(report.trialsDone)
            .arg(report.trialCount)
            .arg(reference);
    case Ending::Failed:
        return report.diagnostics.empty()
                   ? Text::tr("No trial found a schedule.")
                   : Text::tr("The experiment failed: %1").arg(translated(report.diagnostics.front().cause));
    default:
        return Text::tr("Finished. %1").arg((verdictText(report.standings) + ' ' + reference).trimmed());
    }
}

int leadingRow(const Standings& standings) {
    const std::vector<Standing>& rows = standings.rows;
    int leader = -1;
    for (int row = 0; row < std::ssize(rows); ++row) {
        if (rows[row].spread && (leader < 0 || standings.isBetter(rows[row].spread->mean, rows[leader].spread->mean))) {
            leader = row;
        }
    }
    return leader;
}

Table standingsTable(const Standings& standings) {
    const auto rows = std::make_shared<const std::vector<Standing>>(standings.rows);
    const auto figure = [rows](const QString& title, const std::function<QString(const Standing&)>& text) {
        return TableColumn{onTwoLines(title),
                           [rows, text](int row) { return (*rows)[row].spread ? text((*rows)[row]) : QString(); },
                           Qt::AlignRight};
    };
    const auto trials = [rows](int row) {
        const Standing& own = (*rows)[row];
        const QString count = QLocale().toString(own.trials.size());
        return own.failed == 0 ? count : Text::tr("%1 (%L2 failed)").arg(count).arg(own.failed);
    };
    // Whole numbers stay whole, and otherwise a column's points line up.
    const bool whole = std::ranges::all_of(*rows, [](const Standing& row) { return row.best == std::round(row.best); });
    const auto deviation = [](const Standing& row) {
        return std::ssize(row.trials) - row.failed > 1 ? fixedText(row.spread->deviation, 2) : Text::tr("–");
    };
    return {static_cast<int>(rows->size()),
            {{Text::tr("Algorithm"), [rows](int row) { return algorithmTitle((*rows)[row].algorithm); }},
             {Text::tr("Trials"), trials, Qt::AlignRight},
             figure(Text::tr("Best"), [whole](const Standing& row) { return fixedText(row.best, whole ? 0 : 2); }),
             figure(Text::tr("Mean"), [](const Standing& row) { return fixedText(row.spread->mean, 2); }),
             figure(Text::tr("Deviation"), deviation),
             figure(Text::tr("Best gap"), [](const Standing& row) { return gapText(row.bestGap); }),
             figure(Text::tr("Mean gap"), [](const Standing& row) { return gapText(row.meanGap); }),
             figure(Text::tr("Time (s)"), [](const Standing& row) { return fixedText(row.meanSeconds, 2); })}};
}

} // namespace gantry
