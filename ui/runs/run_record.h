#pragma once

#include "ui/common/scheduled_plan.h"
#include "ui/common/text/facts.h"
#include "ui/document/document.h"

#include <QColor>

namespace gantry {

/// Stays with a run for as long as its plan is open, while its row may change. Never 0.
using RunId = int;

/// One press of Optimise, or a schedule made by hand. It keeps the plan that it solved, so it still draws correctly
/// after the plan has changed.
struct RunRecord {
    QString name;
    PlanSnapshot input;
    Result result;
    int chosen = 0; ///< Among the result's schedules.
    RunId id = 0;
    bool byHand = false;
    QString startedFrom; ///< The name of the run whose schedule it started from, if any.
    QDateTime made;      ///< As in SavedRun.
    ExtraFields extra;

    /// Takes in a later report. The chosen schedule stays chosen for as long as the result holds its equal.
    void update(Result later);

    /// Has no schedule until the search has found one.
    [[nodiscard]] ScheduledPlan shown() const;
    [[nodiscard]] bool isRunning() const { return result.ending == Ending::Running; }
    [[nodiscard]] bool hasSeveralGoals() const { return result.settings.objectives.size() > 1; }
};

/// For its lines and points, in light and dark. Colours repeat after five runs.
QColor runColour(const RunRecord& run);

/// What the run has reached: "3 late" or "Setup 61 h".
QString runOutcome(const RunRecord& run);

/// How it is going or why it ended: "Stopped after 2.4 s".
QString runStatus(const RunRecord& run);

/// When and how it was made: its goals, algorithm, limits and seed, and what it started from.
std::vector<Fact> runRecipe(const RunRecord& run);

} // namespace gantry
