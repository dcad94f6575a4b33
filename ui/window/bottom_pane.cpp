#include "ui/window/bottom_pane.h"

#include "engine/io/wording.h"
#include "ui/board/load_pane.h"
#include "ui/board/orders_table.h"
#include "ui/common/text/text.h"

#include <QTabBar>

namespace gantry {
namespace {

Table problemsTable(const Diagnostics& diagnostics) {
    const auto found = std::make_shared<const Diagnostics>(diagnostics);
    const auto kind = [found](int row) {
        return (*found)[row].severity == Severity::Error ? Text::tr("Error") : Text::tr("Warning");
    };
    return {static_cast<int>(found->size()),
            {{Text::tr("Kind"), kind},
             {Text::tr("Where"), [found](int row) { return describe((*found)[row].place); }},
             {Text::tr("Problem"), [found](int row) { return translated((*found)[row].cause); }}}};
}

} // namespace

BottomPane::BottomPane(const Document& document, const RunList& runs, GanttView& chart, QWidget* parent)
    : QTabWidget(parent), document_(document), runs_(runs), convergence_(new ConvergencePlot),
      problems_(new TableView(tr("The plan has no problems."))) {
    problems_->setObjectName("problems");
    problems_->setAccessibleName(tr("Problems"));
    tabBar()->setAccessibleName(tr("Bottom pane"));
    setDocumentMode(true);
    auto* orders = new OrdersTable(chart);
    addTab(convergence_, tr("Convergence"));
    addTab(new LoadPane(chart), tr("Load"));
    addTab(orders, tr("Orders"));
    addTab(problems_, tr("Problems"));

    connect(orders, &OrdersTable::activated, this, &BottomPane::scheduleWanted);
    connect(&document_, &Document::checked, this, &BottomPane::showDiagnostics);
    connect(&document_, &Document::replaced, this, [this, orders] {
        setCurrentWidget(runs_.shown() && diagnostics_.empty() ? static_cast<QWidget*>(orders) : problems_);
        if (hasErrors(document_.snapshot().diagnostics)) {
            emit errorsFound();
        }
    });
    connect(&runs_, &RunList::currentChanged, this, &BottomPane::showRun);
    connect(&runs_, &RunList::progressed, this, &BottomPane::followLatestRun);
    connect(problems_, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            emit problemChosen(diagnostics_[row].place, false);
        }
    });
    const auto mend = [this](const QModelIndex& cell) { emit problemChosen(diagnostics_[cell.row()].place, true); };
    connect(problems_, &TableView::clicked, this, mend);
    connect(problems_, &TableView::activated, this, mend);
    showRun();
}

void BottomPane::showRun() {
    convergence_->setRun(runs_.current());
    showDiagnostics();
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
    // Whoever watches the load or the orders goes on doing so.
    if (running && currentWidget() == problems_) {
        setCurrentWidget(convergence_);
    } else if (!running && runs_.latest()->result.ending == Ending::Failed) {
        setCurrentWidget(problems_);
        emit errorsFound();
    }
}

} // namespace gantry
