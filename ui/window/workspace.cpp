#include "ui/window/workspace.h"

#include "ui/board/details_pane.h"
#include "ui/board/orders_table.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/widgets.h"
#include "ui/compare/compare_page.h"
#include "ui/experiments/experiments_page.h"
#include "ui/pareto/trade_offs_page.h"
#include "ui/runs/runs_pane.h"
#include "ui/window/bottom_pane.h"
#include "ui/window/disk_notice.h"
#include "ui/window/pane_focus.h"

#include <QBoxLayout>
#include <QTabBar>

namespace gantry {
namespace {

QWidget* toggledBy(const QAction* toggle, QWidget* pane) {
    QObject::connect(toggle, &QAction::toggled, pane, &QWidget::setVisible);
    return pane;
}

} // namespace

Workspace::Workspace(Document& document, RunList& runs, const Actions& actions, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), pages_(new QTabWidget), planPage_(new PlanPage(document)),
      schedulePage_(new SchedulePage), detailsPane_(titledPane(tr("Details"), new DetailsPane(chart()))) {
    schedulePage_->addZoomButtons({actions.zoomOut, actions.zoomIn, actions.zoomToFit});
    connectViewMenu(actions);
    addPages(document, runs);
    addPanes(runs, actions);
    fillGoToMenu(actions);
    connect(&runs_, &RunList::currentChanged, this, &Workspace::showCurrentRun);
    connect(&document_, &Document::checked, this, &Workspace::showCurrentRun);
    connect(&document_, &Document::replaced, this,
            [this] { pages_->setCurrentWidget(runs_.shown() ? static_cast<QWidget*>(schedulePage_) : planPage_); });
    showCurrentRun();
}

void Workspace::addPages(Document& document, RunList& runs) {
    pages_->setObjectName("pages");
    pages_->tabBar()->setAccessibleName(tr("Pages"));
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
}

void Workspace::addPanes(RunList& runs, const Actions& actions) {
    const int line = fontMetrics().height();
    QWidget* runsPane = toggledBy(actions.showRuns, titledPane(tr("Runs"), new RunsPane(runs)));
    QWidget* bottomPane = createBottomPane(actions.showBottomPane);
    QWidget* middle = splitPanes(Qt::Vertical, {{pages_, 0}, {bottomPane, 10 * line}});
    QWidget* across = splitPanes(Qt::Horizontal, {{runsPane, 11 * line}, {middle, 0}, {detailsPane_, 18 * line}});
    middle->setObjectName("pagesAndBottomPane");
    across->setObjectName("sidePanes");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createDiskNotice(document_, actions.reload));
    layout->addWidget(across, 1);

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
}

void Workspace::fillGoToMenu(const Actions& actions) {
    for (int page = 0; page < pages_->count(); ++page) {
        QAction* action =
            actions.goTo->addAction(pages_->tabText(page), this, [this, page] { pages_->setCurrentIndex(page); });
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page));
        pages_->setTabToolTip(page, withKeys(action->text(), action->shortcut()));
    }
    actions.goTo->addSeparator();
    actions.goTo->addActions({actions.nextPane, actions.previousPane});
    connect(actions.nextPane, &QAction::triggered, this, [this] { focusPane(*window(), Towards::Next); });
    connect(actions.previousPane, &QAction::triggered, this, [this] { focusPane(*window(), Towards::Previous); });
}

void Workspace::showStep(int step) {
    if (QWidget* holder = planPage_->revealStep(step)) {
        pages_->setCurrentWidget(planPage_);
        holder->setFocus();
    }
}

void Workspace::connectViewMenu(const Actions& actions) {
    const auto holderAt = [this](int page) { return dynamic_cast<ChartHolder*>(pages_->widget(page)); };
    for (const auto& [action, zoom] : {std::pair(actions.zoomIn, &ChartHolder::zoomIn),
                                       {actions.zoomOut, &ChartHolder::zoomOut},
                                       {actions.zoomToFit, &ChartHolder::zoomToFit}}) {
        connect(action, &QAction::triggered, this, [=, this, command = zoom] {
            if (ChartHolder* holder = holderAt(pages_->currentIndex())) {
                (holder->*command)();
            }
        });
    }
    connect(&chart(), &GanttView::sceneChanged, this, [=, this] {
        for (int page = 0; page < pages_->count(); ++page) {
            if (ChartHolder* holder = holderAt(page)) {
                holder->setChartOptions(chart().options());
            }
        }
    });
}

void Workspace::showSchedulePage() {
    pages_->setCurrentWidget(schedulePage_);
    chart().setFocus();
}

void Workspace::addScheduleTools(QWidget* tools) {
    schedulePage_->addTools(tools);
}

void Workspace::addDetailsTools(QWidget* tools) {
    detailsPane_->layout()->addWidget(tools);
}

void Workspace::addOrderActions(const QList<QAction*>& actions) {
    auto* orders = findChild<OrdersTable*>();
    orders->addActions(actions);
    orders->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void Workspace::setRefitAction(QAction* action) {
    schedulePage_->setRefitAction(action);
}

QWidget* Workspace::createBottomPane(QAction* toggle) {
    auto* pane = new BottomPane(document_, runs_, chart());
    connect(pane, &BottomPane::scheduleWanted, this, &Workspace::showSchedulePage);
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
    chart().setEmptyHint(emptyChartHint());
    const SharedPlan& plan = document_.plan();
    // Undo gives an equal plan at another address.
    schedulePage_->setOutdated(shown && plan && shown.plan != plan && *shown.plan != *plan);
    // A run that starts from the chart's schedule has one of its own at once, and the zoom should outlast the gap.
    const RunRecord* run = runs_.current();
    if (shown || run == nullptr || !run->isRunning() || run->result.settings.from.empty()) {
        chart().setSchedule(shown);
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
