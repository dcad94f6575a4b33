#include "ui/window/bottom_pane.h"

#include "ui/plan/plan_tables.h"

#include <QSignalBlocker>

namespace gantry {

BottomPane::BottomPane(const Document& document, RunList& runs, QWidget* parent)
    : QTabWidget(parent), document_(document), runs_(runs), convergence_(new ConvergencePlot),
      tradeOffs_(new TableView(tr("Schedules that trade one goal against another will be listed here."))),
      problems_(new TableView(tr("The plan has no problems."))) {
    tradeOffs_->setObjectName("tradeOffs");
    problems_->setObjectName("problems");
    setDocumentMode(true);
    addTab(convergence_, tr("Convergence"));
    addTab(tradeOffs_, tr("Trade-offs"));
    addTab(problems_, tr("Problems"));

    connect(&document_, &Document::changed, this, [this] {
        showDiagnostics();
        setCurrentWidget(diagnostics_.empty() ? static_cast<QWidget*>(convergence_) : problems_);
        if (hasErrors(diagnostics_)) {
            emit errorsFound();
        }
    });
    connect(&runs_, &RunList::currentChanged, this, &BottomPane::showRun);
    connect(&runs_, &RunList::progressed, this, &BottomPane::followLatestRun);
    connect(tradeOffs_, &TableView::currentRowChanged, &runs_, &RunList::chooseSchedule);
    connect(problems_, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            emit problemChosen(diagnostics_[row].place);
        }
    });
    showRun();
}

void BottomPane::showRun() {
    convergence_->setRun(runs_.current());
    showTradeOffs(runs_.current());
    showDiagnostics();
}

void BottomPane::showTradeOffs(const RunRecord* run) {
    const bool several = run != nullptr && run->hasSeveralGoals();
    if (!several && currentWidget() == tradeOffs_) {
        setCurrentWidget(convergence_);
    }
    setTabVisible(indexOf(tradeOffs_), several);
    const QSignalBlocker notTheUsersChoice(tradeOffs_);
    tradeOffs_->setTable(several ? tradeOffsTable(*run) : Table());
    if (several && tradeOffs_->currentIndex().row() != run->chosen) {
        tradeOffs_->setCurrentIndex(tradeOffs_->model()->index(run->chosen, 0));
    }
}

void BottomPane::showDiagnostics() {
    diagnostics_ = document_.snapshot().diagnostics;
    if (const RunRecord* run = runs_.current()) {
        diagnostics_.insert(diagnostics_.end(), run->result.diagnostics.begin(), run->result.diagnostics.end());
    }
    problems_->setTable(problemsTable(diagnostics_));
    setTabText(indexOf(problems_),
               diagnostics_.empty() ? tr("Problems") : tr("Problems (%L1)").arg(diagnostics_.size()));
}

void BottomPane::followLatestRun() {
    const bool running = runs_.isRunning();
    if (std::exchange(wasRunning_, running) == running || runs_.latest() == nullptr || runs_.currentRow() != 0) {
        return;
    }
    if (running) {
        setCurrentWidget(convergence_);
    } else if (runs_.latest()->result.ending == Ending::Failed) {
        setCurrentWidget(problems_);
        emit errorsFound();
    } else if (runs_.latest()->hasSeveralGoals()) {
        setCurrentWidget(tradeOffs_);
    }
}

} // namespace gantry
