#include "ui/pareto/trade_offs_page.h"

#include "ui/common/files/save_file.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"
#include "ui/pareto/choice_pane.h"
#include "ui/pareto/front_view.h"
#include "ui/pareto/introduction.h"
#include "ui/pareto/limits_form.h"
#include "ui/pareto/search_bar.h"
#include "ui/pareto/trade_off_table.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <functional>
#include <tuple>

namespace gantry {
namespace {

QWidget* paperPane(QBoxLayout::Direction direction) {
    auto* pane = new QWidget;
    pane->setAutoFillBackground(true);
    pane->setBackgroundRole(QPalette::Base);
    auto* layout = new QBoxLayout(direction, pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return pane;
}

QPushButton* menuButton(const QString& text) {
    auto* button = new QPushButton(text);
    button->setMenu(new QMenu(button));
    return button;
}

} // namespace

TradeOffsPage::TradeOffsPage(Document& document, RunList& runs, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), exploration_(new Exploration(document, runs, this)),
      introduction_(createIntroduction()) {
    bar_ = new QHBoxLayout;
    bar_->setContentsMargins(10, 6, 10, 6);
    bar_->addStretch();
    bar_->addWidget(new SearchBar(document, runs, *exploration_));
    bar_->addStretch(1);
    bar_->addWidget(tools_ = createTools());
    auto* panes = splitPanes(Qt::Horizontal, {{createPlotSide(), 0}, {createDetailSide(), 0}});
    panes->setSizes({4400, 5600}); // Too large for any screen, so that they count as shares.
    panes->setObjectName("tradeOffPanes");
    body_ = panes;

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(introduction_, 2);
    layout->addLayout(bar_);
    layout->addWidget(body_, 1);
    layout->addStretch();
    connect(exploration_, &Exploration::pointsChanged, this, &TradeOffsPage::showPoints);
    showPoints();
}

void TradeOffsPage::zoomIn() {
    view_->zoomIn();
}

void TradeOffsPage::zoomOut() {
    view_->zoomOut();
}

void TradeOffsPage::zoomToFit() {
    view_->reset();
}

void TradeOffsPage::setChartOptions(const GanttOptions& options) {
    choice_->setChartOptions(options);
}

void TradeOffsPage::showEvent(QShowEvent* /*event*/) {
    exploration_->setActive(true);
}

void TradeOffsPage::hideEvent(QHideEvent* /*event*/) {
    exploration_->setActive(false);
}

QWidget* TradeOffsPage::createTools() {
    QPushButton* shownRuns = menuButton(tr("Runs"));
    shownRuns->setToolTip(tr("Which runs are shown"));
    connect(shownRuns->menu(), &QMenu::aboutToShow, this, [this, menu = shownRuns->menu()] { fillRunsMenu(*menu); });

    QPushButton* exports = menuButton(tr("Export Trade-offs"));
    exports->setToolTip(tr("Save the plots or the table as a file"));
    exports_ = exports;
    for (const auto& [kind, suffix, write] :
         {std::tuple(tr("Plots and Table as PDF"), "pdf", &tradeOffsPdf),
          std::tuple(tr("Plots as PNG"), "png", &tradeOffsPng), std::tuple(tr("Table as CSV"), "csv", &tradeOffsCsv)}) {
        exports->menu()->addAction(tr("%1…").arg(kind), this,
                                   std::bind_front(&TradeOffsPage::exportAs, this, kind, QString(suffix), write));
    }
    auto* tools = new QWidget;
    auto* layout = new QHBoxLayout(tools);
    layout->setContentsMargins({});
    layout->addWidget(shownRuns);
    layout->addWidget(exports);
    return tools;
}

QWidget* TradeOffsPage::createPlotSide() {
    view_ = new FrontView(*exploration_);
    view_->setObjectName("front");
    summary_ = plainLabel({}, QPalette::PlaceholderText);
    summary_->setObjectName("summary");
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(10, 0, 6, 0);
    footer->addWidget(summary_, 1);
    for (const auto& [name, keys, icon, command] :
         {std::tuple(tr("Zoom out"), "-", "zoom-out", &FrontView::zoomOut),
          std::tuple(tr("Zoom in"), "+", "zoom-in", &FrontView::zoomIn),
          std::tuple(tr("Reset the view"), "Home", "reset-view", &FrontView::reset)}) {
        auto* button = new QToolButton;
        button->setIcon(themedIcon(icon));
        button->setIconSize({20, 20});
        button->setAutoRaise(true);
        button->setAccessibleName(name);
        button->setToolTip(tr("%1 (%2)").arg(name, QKeySequence(keys).toString(QKeySequence::NativeText)));
        connect(button, &QToolButton::clicked, view_, command);
        footer->addWidget(button);
    }
    QWidget* side = paperPane(QBoxLayout::TopToBottom);
    side->layout()->addWidget(view_);
    static_cast<QBoxLayout*>(side->layout())->addLayout(footer);
    side->layout()->addWidget(createLimitsForm(*exploration_));
    return side;
}

QWidget* TradeOffsPage::createDetailSide() {
    projections_ = paperPane(QBoxLayout::LeftToRight);
    for (const GoalPair goals : kProjections) {
        auto* projection = new FrontView(*exploration_, goals);
        projection->setObjectName(QString("projection%1%2").arg(goals.across).arg(goals.up));
        projections_->layout()->addWidget(projection);
    }
    table_ = new TradeOffTable(*exploration_);
    choice_ = new ChoicePane(runs_, *exploration_);
    choice_->setAutoFillBackground(true);
    choice_->setBackgroundRole(QPalette::Base);
    connect(choice_, &ChoicePane::scheduleWanted, this, &TradeOffsPage::scheduleWanted);
    QSplitter* side = splitPanes(Qt::Vertical, {{projections_, 0}, {table_, 0}, {choice_, 0}});
    side->setSizes({2300, 2200, 5500});
    side->setObjectName("tradeOffDetails");
    side->setCollapsible(0, true);
    return side;
}

void TradeOffsPage::fillRunsMenu(QMenu& menu) {
    menu.clear();
    for (int row = 0; row < runs_.rowCount(); ++row) {
        const RunRecord& run = runs_.at(row);
        QAction* entry = menu.addAction(run.name.simplified().replace('&', "&&"));
        entry->setCheckable(true);
        entry->setChecked(exploration_->shows(run.id));
        entry->setEnabled(exploration_->canShow(run));
        connect(entry, &QAction::triggered, this, [this, id = run.id](bool on) { exploration_->setShown(id, on); });
    }
}

void TradeOffsPage::exportAs(const QString& kind, const QString& suffix, QByteArray (*write)(const TradeOffSheet&)) {
    const TradeOffSheet sheet{document_.title(), exploration_->scene(), view_->angle(), table_->pointsInOrder()};
    askAndExport(this, kind, tr("%1 trade-offs").arg(document_.suggestedName()), suffix, [&] { return write(sheet); });
}

void TradeOffsPage::showPoints() {
    const TradeOffs& tradeOffs = exploration_->tradeOffs();
    // One schedule alone is no trade-off.
    const bool introduces = runs_.rowCount() == 0 || (runs_.rowCount() == 1 && !runs_.at(0).hasSeveralGoals());
    if (introduces != body_->isHidden()) {
        introduction_->setVisible(introduces);
        tools_->setVisible(!introduces);
        body_->setVisible(!introduces);
        // The bar stands in the middle of the empty page.
        bar_->setStretch(0, introduces ? 1 : 0);
        static_cast<QBoxLayout*>(layout())->setStretch(layout()->count() - 1, introduces ? 1 : 0);
    }
    projections_->setVisible(tradeOffs.goalCount() == 3);
    exports_->setEnabled(tradeOffs.count() > 0);
    summary_->setText(summary());
    summary_->setToolTip(asHtml(summary_->text()));
}

QString TradeOffsPage::summary() const {
    if (const RunRecord* run = runs_.latest(); run != nullptr && run->result.ending == Ending::Failed) {
        return tr("%1 found no schedule. Problems, on the Schedule page, says why.").arg(run->name);
    }
    const TradeOffs& tradeOffs = exploration_->tradeOffs();
    const QString count =
        tradeOffs.limits().empty()
            ? tr("Schedules: %L1").arg(tradeOffs.count())
            : tr("Within the limits: %L1 of %L2").arg(tradeOffs.allowedCount()).arg(tradeOffs.count());
    QStringList remarks{count, tr("Less is better")};
    if (view_->isSpatial()) {
        remarks.push_back(tr("Drag to turn"));
    }
    return remarks.join(" · ");
}

} // namespace gantry
