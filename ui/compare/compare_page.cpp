#include "ui/compare/compare_page.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"
#include "ui/compare/chart_grid.h"
#include "ui/compare/comparison_report.h"
#include "ui/compare/judged_table_view.h"
#include "ui/compare/linked_charts.h"
#include "ui/compare/run_chooser.h"
#include "ui/report/export_actions.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QEvent>
#include <QPushButton>
#include <QSettings>
#include <QStatusTipEvent>
#include <QTabWidget>
#include <QToolButton>

namespace gantry {
namespace {

constexpr auto kMarkMovesKey = "compare/markMoves";

bool showsTheSame(const ComparedRun& compared, const RunRecord& run) {
    const RunRecord& known = compared.run;
    return known.id == run.id && known.name == run.name && known.shown() == run.shown() &&
           known.result.seconds == run.result.seconds && known.result.ending == run.result.ending;
}

} // namespace

ComparePage::ComparePage(Document& document, RunList& runs, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), content_(new QWidget), chooser_(new RunChooser(runs)),
      note_(plainLabel({}, QPalette::Link)), tabs_(new QTabWidget), markMoves_(new QCheckBox(tr("Mark what moved"))),
      charts_(new LinkedCharts), figuresTab_(new QWidget), figures_(new JudgedTableView(tr("Figures"), {})),
      figureCharts_(new ChartGrid({})),
      curves_(new ChartGrid(tr("Runs that were optimised have a curve here. These were made by hand."))),
      orders_(new JudgedTableView(tr("Late or on time"), tr("No order became late or on time."))),
      moves_(new JudgedTableView(tr("Moved operations"), tr("No operation moved."))),
      planChanges_(new JudgedTableView(tr("Plan changes"), tr("These runs solved the same plan."))) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    note_->setObjectName("clockNote");
    note_->setContentsMargins(10, 0, 10, 6);
    note_->setWordWrap(true);
    addTabs();
    auto* layout = new QVBoxLayout(content_);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createHeader());
    layout->addWidget(note_);
    layout->addWidget(tabs_, 1);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    outer->addWidget(content_);
    content_->hide();

    refreshTimer_.setSingleShot(true);
    connect(&refreshTimer_, &QTimer::timeout, this, &ComparePage::refresh);
    connect(&runs_, &RunList::currentChanged, this, &ComparePage::refreshSoon);
    connect(&runs_, &RunList::progressed, this, &ComparePage::refreshSoon);
    connect(chooser_, &RunChooser::picked, this, &ComparePage::refresh);
    connect(&document_, &Document::replaced, this, [this] {
        chooser_->followCurrentRun();
        setComparison(nullptr);
    });
    connect(charts_, &LinkedCharts::runWanted, this, [this](RunId id) {
        runs_.setCurrentRow(runs_.rowOf(id));
        emit scheduleWanted();
    });
}

void ComparePage::zoomIn() {
    zoomCharts(&GanttView::zoomIn);
}

void ComparePage::zoomOut() {
    zoomCharts(&GanttView::zoomOut);
}

void ComparePage::zoomToFit() {
    zoomCharts(&GanttView::zoomToFit);
}

void ComparePage::zoomCharts(void (GanttView::*zoom)()) {
    if (charts_->isVisible()) {
        (charts_->leadingView().*zoom)();
    }
}

void ComparePage::setChartOptions(const GanttOptions& options) {
    chartOptions_ = options;
    chartOptions_.moves = markMoves_->isChecked();
    charts_->setOptions(chartOptions_);
}

void ComparePage::exportPdf() {
    GanttOptions onPaper = chartOptions_;
    onPaper.legend = true;
    // With a copy of the pointer, since a run may go on behind the dialog.
    const auto layOut = [&, comparison = comparison_] {
        return comparisonReport(comparison, document_.title(), PageSetup::forLocale(), onPaper);
    };
    QStatusTipEvent report(
        savePagesAs(this, tr("Export Comparison"), tr("%1 comparison").arg(document_.suggestedName()), layOut));
    QCoreApplication::sendEvent(window(), &report);
}

QLayout* ComparePage::createHeader() {
    auto* save = new QPushButton(themedIcon("export"), tr("Export as PDF…"));
    save->setToolTip(tr("Save all that these tabs show"));
    connect(save, &QPushButton::clicked, this, &ComparePage::exportPdf);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 6, 8, 6);
    header->addWidget(chooser_, 1);
    header->addWidget(save);
    return header;
}

QWidget* ComparePage::createChartTools() {
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(0);
    row->addWidget(markMoves_);
    row->addSpacing(10);
    markMoves_->setChecked(QSettings().value(kMarkMovesKey, true).toBool());
    setChartOptions({});
    markMoves_->setToolTip(tr("Marks the operations that have another machine or start than in the first run"));
    connect(markMoves_, &QCheckBox::toggled, this, [this](bool marked) {
        QSettings().setValue(kMarkMovesKey, marked);
        setChartOptions(chartOptions_);
    });
    const auto addZoom = [&](const QString& words, const char* icon, void (GanttView::*zoom)()) {
        auto* button = new QToolButton;
        button->setText(words);
        button->setToolTip(words);
        button->setIcon(themedIcon(icon));
        button->setIconSize({20, 20});
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, zoom] { zoomCharts(zoom); });
        row->addWidget(button);
    };
    addZoom(tr("Zoom Out"), "zoom-out", &GanttView::zoomOut);
    addZoom(tr("Zoom In"), "zoom-in", &GanttView::zoomIn);
    addZoom(tr("Fit to Window"), "zoom-fit", &GanttView::zoomToFit);
    return tools;
}

void ComparePage::addTabs() {
    auto* figuresLayout = new QVBoxLayout(figuresTab_);
    figuresLayout->setContentsMargins({});
    figuresLayout->setSpacing(0);
    figuresLayout->addWidget(figures_, 1);
    figuresLayout->addWidget(figureCharts_, 1);
    figures_->setObjectName("comparedFigures");
    orders_->setObjectName("latenessChanges");
    moves_->setObjectName("movedOperations");
    planChanges_->setObjectName("planChanges");
    tabs_->setObjectName("comparison");
    tabs_->setDocumentMode(true);
    tabs_->addTab(charts_, tr("Charts"));
    tabs_->addTab(figuresTab_, tr("Figures"));
    tabs_->addTab(curves_, tr("Convergence"));
    for (JudgedTableView* table : {orders_, moves_, planChanges_}) {
        table->makeSortable();
        tabs_->addTab(table, table->accessibleName());
        connect(table, &JudgedTableView::operationChosen, this, [this](int run, OperationId id) {
            tabs_->setCurrentWidget(charts_);
            charts_->reveal(run, id);
        });
    }
    QWidget* tools = createChartTools();
    tabs_->setCornerWidget(tools);
    connect(tabs_, &QTabWidget::currentChanged, this, [this, tools] {
        tools->setVisible(tabs_->currentWidget() == charts_);
        fillOpenTab();
    });
}

void ComparePage::refreshSoon() {
    // A run reports twenty times a second, which is more than several charts can follow or anybody can read.
    using namespace std::chrono_literals;
    if (isVisible() && !(runs_.isRunning() && refreshTimer_.isActive())) {
        refreshTimer_.start(runs_.isRunning() ? 500ms : 0ms);
    }
}

void ComparePage::refresh() {
    if (!isVisible()) {
        return;
    }
    const std::vector<RunRecord> chosen = chooser_->refresh();
    if (chosen.empty()) {
        setComparison(nullptr);
        return;
    }
    if (!comparison_ || !std::ranges::equal(*comparison_, chosen, showsTheSame)) {
        setComparison(std::make_shared<const Comparison>(compareRuns(chosen)));
    }
    chooser_->showColours(*comparison_);
}

void ComparePage::setComparison(SharedComparison comparison) {
    comparison_ = std::move(comparison);
    filledTabs_.clear();
    const auto fill = [this](JudgedTableView* view, JudgedTable (*tableOf)(const SharedComparison&)) {
        view->setJudged(comparison_ ? tableOf(comparison_) : JudgedTable());
        if (const int tab = tabs_->indexOf(view); tab >= 0) {
            tabs_->setTabText(tab, tr("%1 (%L2)").arg(view->accessibleName()).arg(view->model()->rowCount()));
        }
    };
    fill(figures_, figuresTable);
    fill(orders_, latenessTable);
    fill(moves_, movesTable);
    fill(planChanges_, planDifferencesTable);
    figures_->setMaximumHeight(figures_->wholeHeight());
    note_->setText(comparison_ ? clockNote(*comparison_) : QString());
    note_->setVisible(!note_->text().isEmpty());
    if (!comparison_) {
        charts_->setComparison(nullptr);
    }
    content_->setVisible(comparison_ != nullptr);
    fillOpenTab();
}

void ComparePage::fillOpenTab() {
    const QWidget* tab = tabs_->currentWidget();
    if (!comparison_ || !isVisible() || filledTabs_.contains(tab)) {
        return;
    }
    filledTabs_.push_back(tab);
    const ChartLook look{Theme::of(palette()), font()};
    if (tab == charts_) {
        charts_->setComparison(comparison_);
    } else if (tab == figuresTab_) {
        figureCharts_->setCharts(figureCharts(*comparison_, look));
    } else if (tab == curves_) {
        curves_->setCharts(convergenceCharts(*comparison_, look));
    }
}

void ComparePage::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        filledTabs_.clear();
        fillOpenTab();
    }
    QWidget::changeEvent(event);
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    refresh();
    fillOpenTab();
}

void ComparePage::paintEvent(QPaintEvent* /*event*/) {
    if (!comparison_) {
        paintEmptyHint(*this, tr("Two to four runs can be compared here.\nOptimise twice, with another goal or after "
                                 "a change to the plan, such as overtime or another machine."));
    }
}

} // namespace gantry
