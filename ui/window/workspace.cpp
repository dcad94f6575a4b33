#include "ui/window/workspace.h"

#include "ui/common/widgets.h"
#include "ui/compare/compare_page.h"
#include "ui/experiments/experiments_page.h"
#include "ui/pareto/trade_offs_page.h"
#include "ui/runs/runs_pane.h"
#include "ui/window/bottom_pane.h"
#include "ui/window/disk_notice.h"

#include <QBoxLayout>
#include <QToolButton>

namespace gantry {
namespace {

QWidget* toggledBy(const QAction* toggle, QWidget* pane) {
    QObject::connect(toggle, &QAction::toggled, pane, &QWidget::setVisible);
    return pane;
}

QWidget* flatButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({20, 20});
    return button;
}

} // namespace

Workspace::Workspace(Document& document, RunList& runs, const Actions& actions, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), pages_(new QTabWidget), planPage_(new PlanPage(document)),
      chart_(new GanttView), figures_(new KeyFiguresBar), details_(new DetailsPane),
      detailsPane_(titledPane(tr("Details"), details_)), outdated_(new QWidget), scheduleHeader_(new QWidget),
      schedulePage_(createSchedulePage(actions)) {
    pages_->setObjectName("pages");
    pages_->setDocumentMode(true);
    pages_->addTab(planPage_, tr("Plan"));
    pages_->addTab(schedulePage_, tr("Schedule"));
    const auto addPage = [this]<typename Page>(Page* page, const QString& title) {
        pages_->addTab(page, title);
        connect(page, &Page::scheduleWanted, this, &Workspace::showSchedulePage);
    };
    addPage(new TradeOffsPage(document, runs), tr("Trade-offs"));
    addPage(new ComparePage(document, runs), tr("Compare"));
    addPage(new ExperimentsPage(document, runs), tr("Experiments"));

    const int line = fontMetrics().height();
    QWidget* runsPane = toggledBy(actions.showRuns, titledPane(tr("Runs"), new RunsPane(runs)));
    QWidget* bottomPane = createBottomPane(runs, actions.showBottomPane);
    QWidget* middle = splitPanes(Qt::Vertical, {{pages_, 0}, {bottomPane, 11 * line}});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createDiskNotice(document, actions.reload));
    layout->addWidget(splitPanes(Qt::Horizontal, {{runsPane, 11 * line}, {middle, 0}, {detailsPane_, 16 * line}}), 1);

    // A page that has no use for a pane gets its room.
    const auto placePanes = [=, this, details = actions.showDetails, bottom = actions.showBottomPane] {
        const QWidget* page = pages_->currentWidget();
        detailsPane_->setVisible(details->isChecked() && page == schedulePage_);
        bottomPane->setVisible(bottom->isChecked() && (page == schedulePage_ || page == planPage_));
    };
    placePanes();
    connect(actions.showDetails, &QAction::toggled, this, placePanes);
    connect(actions.showBottomPane, &QAction::toggled, this, placePanes);
    connect(pages_, &QTabWidget::currentChanged, this, placePanes);
    connect(&runs_, &RunList::currentChanged, this, &Workspace::showCurrentRun);
    connect(&document_, &Document::checked, this, &Workspace::showCurrentRun);
    connect(&document_, &Document::replaced, this, [this] { pages_->setCurrentWidget(planPage_); });
    connect(chart_, &GanttView::selectionChanged, this,
            [this](OperationId id) { details_->showOperation(shown_, id); });
    showCurrentRun();
}

void Workspace::showSchedulePage() {
    pages_->setCurrentWidget(schedulePage_);
    chart_->setFocus();
}

void Workspace::addScheduleTools(QWidget* tools) {
    scheduleHeader_->layout()->addWidget(tools);
}

void Workspace::addDetailsTools(QWidget* tools) {
    detailsPane_->layout()->addWidget(tools);
}

void Workspace::setRefitAction(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    outdated_->layout()->addWidget(button);
}

QWidget* Workspace::createSchedulePage(const Actions& actions) {
    connect(actions.zoomIn, &QAction::triggered, chart_, &GanttView::zoomIn);
    connect(actions.zoomOut, &QAction::triggered, chart_, &GanttView::zoomOut);
    connect(actions.zoomToFit, &QAction::triggered, chart_, &GanttView::zoomToFit);
    auto* header = new QHBoxLayout(scheduleHeader_);
    header->setContentsMargins(0, 0, 6, 0);
    header->setSpacing(0);
    header->addWidget(figures_, 1);
    for (QAction* zoom : {actions.zoomOut, actions.zoomIn, actions.zoomToFit}) {
        header->addWidget(flatButton(zoom));
    }
    QLabel* notice =
        plainLabel(tr("The plan has changed since this run. Improve fits this schedule to it; Optimise starts afresh."),
                   QPalette::Link);
    notice->setObjectName("outdated");
    notice->setWordWrap(true);
    auto* banner = new QHBoxLayout(outdated_);
    banner->setContentsMargins(10, 6, 10, 0);
    banner->addWidget(notice, 1);

    auto* page = new QWidget;
    page->setAutoFillBackground(true);
    page->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(outdated_);
    layout->addWidget(scheduleHeader_);
    layout->addWidget(chart_, 1);
    return page;
}

QWidget* Workspace::createBottomPane(RunList& runs, QAction* toggle) {
    auto* pane = new BottomPane(document_, runs);
    connect(pane, &BottomPane::errorsFound, toggle, [toggle] { toggle->setChecked(true); });
    connect(pane, &BottomPane::problemChosen, this, [this](const Place& place, bool toMend) {
        QWidget* focused = window()->focusWidget();
        if (QWidget* holder = planPage_->reveal(place)) {
            pages_->setCurrentWidget(planPage_);
            (toMend || focused == nullptr ? holder : focused)->setFocus();
        }
    });
    return pane;
}

void Workspace::showCurrentRun() {
    const ScheduledPlan shown = runs_.shown();
    chart_->setEmptyHint(emptyChartHint());
    scheduleHeader_->setVisible(static_cast<bool>(shown));
    const SharedPlan& plan = document_.plan();
    // Undo gives an equal plan at another address.
    outdated_->setVisible(shown && plan && shown.plan != plan && *shown.plan != *plan);
    if (shown != shown_) {
        shown_ = shown;
        chart_->setSchedule(shown);
        figures_->setFigures(shown ? keyFigures(shown) : std::vector<Fact>());
        details_->showOperation(shown, chart_->selected());
    }
}

QString Workspace::emptyChartHint() const {
    if (const RunRecord* run = runs_.current()) {
        return run->isRunning() ? tr("Looking for a first schedule…")
                                : tr("This run found no schedule. Problems, below, says why.");
    }
    return document_.snapshot().problem ? tr("Press Optimise to make a schedule for this plan.")
                                        : tr("The plan has errors, which are listed under Problems.");
}

} // namespace gantry
