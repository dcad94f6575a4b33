#pragma once

#include "ui/compare/comparison.h"
#include "ui/runs/run_list.h"

#include <QWidget>

#include <array>

class QComboBox;

namespace gantry {

/// The run before the current one, or the one that the current one started from, and then the current one. Fewer if
/// there are not two runs with a schedule.
std::vector<RunId> usualRunsToCompare(const RunList& runs);

/// Picks two to four runs. It follows the current run until the user picks one.
class RunChooser : public QWidget {
    Q_OBJECT

public:
    static constexpr int kMostRuns = 4;

    explicit RunChooser(const RunList& runs, QWidget* parent = nullptr);

    /// Catches up with the list, and returns the chosen runs.
    std::vector<RunRecord> refresh();
    void showColours(const Comparison& comparison);
    void followCurrentRun() { picked_.clear(); }

signals:
    void picked();

private:
    void pick(int place, RunId id);
    void fillBox(int place);

    const RunList& runs_;
    std::array<QComboBox*, kMostRuns> boxes_{};
    std::vector<RunId> picked_; ///< By the user. A run that is deleted stays here, since that may be undone.
    std::vector<RunId> shown_;
};

/// A dot in a run's colour.
QIcon runDot(const QColor& colour);

} // namespace gantry
