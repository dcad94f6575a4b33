#include "ui/board/schedule_page.h"

#include "engine/schedule/orders.h"
#include "ui/board/details_text.h"
#include "ui/common/text/figures.h"
#include "ui/common/widgets/widgets.h"

#include <QToolButton>
#include <QToolTip>

#include <algorithm>

namespace gantry {
namespace {

/// It repeats the figures, since a narrow window leaves some out.
QString figuresToolTip(const ScheduledPlan& shown) {
    QString html = factsHtml({{SchedulePage::tr("Key figures"), keyFigures(shown)}}, Theme::of(QToolTip::palette()));
    const auto addRemark = [&html](const QString& remark) { html += "<p>" + remark.toHtmlEscaped() + "</p>"; };
    if (lateOrderCount(*shown.problem, *shown.schedule) > 0) {
        if (hasWeights(*shown.problem)) {
            addRemark(SchedulePage::tr("Weighted lateness adds up each order's delay times its weight."));
        }
        addRemark(SchedulePage::tr("Click the late orders to go through them, the latest first."));
    }
    return html;
}

} // namespace

SchedulePage::SchedulePage(QWidget* parent)
    : QWidget(parent), chart_(new GanttView), choices_(new ViewChoices(*chart_, this)), figures_(new KeyFiguresBar),
      search_(new OrderSearch(*chart_)), find_(new QAction(tr("Find a&n Order"), this)),
      zoomToOrder_(new QAction(tr("&Zoom to the Order"), this)), separator_(new QAction(this)),
      figuresRow_(new QHBoxLayout), controls_(new QHBoxLayout), banner_(createBanner()), header_(createHeader()) {
    chart_->setObjectName("chart");
    chart_->setTimeBarVisible(false);
    setFocusProxy(chart_);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(banner_);
    layout->addWidget(header_);
    layout->addWidget(chart_, 1);

    separator_->setSeparator(true);
    find_->setShortcut(QKeySequence::Find);
    search_->setToolTip(tr("Find an order by its id, name, item or customer (%1)")
                            .arg(find_->shortcut().toString(QKeySequence::NativeText)));
    addAction(find_);
    connect(find_, &QAction::triggered, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    connect(zoomToOrder_, &QAction::triggered, chart_, &GanttView::zoomToOrder);
    connect(figures_, &KeyFiguresBar::alarmClicked, this, &SchedulePage::selectNextLateOrder);
    connect(chart_, &GanttView::sceneChanged, this, &SchedulePage::showScene);
    connect(chart_, &GanttView::selectionChanged, this, &SchedulePage::enableActions);
    banner_->hide();
    showScene();
}

QList<QAction*> SchedulePage::viewActions() const {
    return QList{zoomToOrder_, find_, separator_} + choices_->actions();
}

void SchedulePage::addZoomButtons(const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        figuresRow_->addWidget(flatButton(action));
    }
}

void SchedulePage::addTools(QWidget* tools) {
    controls_->addWidget(tools);
}

void SchedulePage::setOutdated(bool outdated) {
    banner_->setVisible(outdated);
}

void SchedulePage::setRefitAction(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    banner_->layout()->addWidget(button);
}

void SchedulePage::showEvent(QShowEvent* /*event*/) {
    enableActions();
}

void SchedulePage::hideEvent(QHideEvent* /*event*/) {
    enableActions();
}

QWidget* SchedulePage::createBanner() {
    QLabel* notice =
        plainLabel(tr("The plan has changed since this run. Improve fits this schedule to it; Optimise starts afresh."),
                   QPalette::Link);
    notice->setObjectName("outdated");
    notice->setWordWrap(true);
    auto* banner = new QWidget;
    auto* layout = new QHBoxLayout(banner);
    layout->setContentsMargins(10, 4, 6, 0);
    layout->addWidget(notice, 1);
    return banner;
}

QWidget* SchedulePage::createHeader() {
    figuresRow_->setContentsMargins(0, 0, 6, 0);
    figuresRow_->addWidget(figures_, 1);
    controls_->setContentsMargins(8, 0, 6, 3);
    controls_->setSpacing(4);
    for (QWidget* control : choices_->createControls()) {
        controls_->addWidget(control);
    }
    search_->setMaximumWidth(14 * fontMetrics().height());
    controls_->addWidget(search_, 3);
    controls_->addStretch(1);

    auto* header = new QWidget;
    header->setAutoFillBackground(true);
    header->setBackgroundRole(QPalette::Window);
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(figuresRow_);
    layout->addLayout(controls_);
    layout->addWidget(new OverviewStrip(*chart_));
    return header;
}

void SchedulePage::showScene() {
    const GanttScene* scene = chart_->scene();
    header_->setVisible(scene != nullptr);
    figures_->setFigures(scene != nullptr ? keyFigures(scene->shown()) : std::vector<Fact>());
    figures_->setToolTip(scene != nullptr ? figuresToolTip(scene->shown()) : QString());
    enableActions();
}

void SchedulePage::selectNextLateOrder() {
    const std::vector<JobId> late = lateOrders(chart_->scene()->shown());
    const auto selected = std::ranges::find(late, chart_->selectedOrder());
    if (!late.empty()) {
        chart_->selectOrder(late.end() - selected > 1 ? selected[1] : late.front());
    }
}

void SchedulePage::enableActions() {
    // Only while the page is shown, since other pages have their own use for the shortcut.
    find_->setEnabled(isVisible() && chart_->scene() != nullptr);
    zoomToOrder_->setEnabled(isVisible() && chart_->selected() != kNone);
}

} // namespace gantry
