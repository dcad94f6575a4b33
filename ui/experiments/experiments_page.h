#pragma once

#include "ui/experiments/experiment_runner.h"
#include "ui/runs/run_list.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace gantry {

class BoxPlot;
class ExperimentForm;
class StandingsView;

/// Compares algorithms over several seeds. An experiment keeps the plan that it began with, and ends when that is
/// closed.
class ExperimentsPage : public QWidget {
    Q_OBJECT

public:
    ExperimentsPage(Document& document, RunList& runs, QWidget* parent = nullptr);

    [[nodiscard]] const ExperimentRunner& runner() const { return runner_; }

signals:
    /// The user wants to see the current run on the Schedule page.
    void scheduleWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* createFormSide();
    QWidget* createResultSide();
    QWidget* createExportButton();
    void startOrCancel();
    void keepBest();
    void forgetPlan();
    void showState();
    void showStandings();
    [[nodiscard]] QString warnings() const;
    /// Null unless an algorithm that has found a schedule is selected.
    [[nodiscard]] const Standing* selected() const;

    Document& document_;
    RunList& runs_;
    ExperimentRunner runner_;
    Experiment experiment_;
    PlanSnapshot input_;
    bool hasSharedCores_ = false;
    bool rowIsUsers_ = false;                                ///< Until then the selection follows the leader.
    std::optional<std::pair<int, std::size_t>> shownCounts_; ///< Of the trials and algorithms in table and plot.

    ExperimentForm* form_;
    QLabel* effort_;
    QPushButton* start_;
    QWidget* header_ = nullptr;
    QLabel* heading_;
    QLabel* status_;
    QLabel* warnings_;
    QProgressBar* progress_;
    StandingsView* table_;
    BoxPlot* plot_;
    QPushButton* keep_;
    QWidget* exports_ = nullptr;
};

} // namespace gantry
