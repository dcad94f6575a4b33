#include "ui/runs/convergence_plot.h"

#include "ui/common/text/figures.h"
#include "ui/common/widgets/widgets.h"

#include <QBoxLayout>
#include <qcustomplot.h>

namespace gantry {
namespace {

QPen seriesPen(CurveSeries::Kind kind, int indicatorsBefore, const Theme& theme) {
    switch (kind) {
    case CurveSeries::Kind::Best:
        return {theme.accent, 2};
    case CurveSeries::Kind::Mean:
        return {theme.mutedText, 1};
    case CurveSeries::Kind::Bound:
        return {theme.text, 1, Qt::DashLine};
    case CurveSeries::Kind::Indicator:
        break;
    }
    return {lineColour(indicatorsBefore), 1, Qt::DashDotLine};
}

/// Fits the axis to its graphs, with some air above and below.
void fitValueAxis(QCPAxis& axis) {
    QCPRange range;
    bool any = false;
    for (const QCPGraph* graph : axis.graphs()) {
        bool found = false;
        const QCPRange own = graph->getValueRange(found);
        if (found) {
            range = any ? range.expanded(own) : own;
            any = true;
        }
    }
    if (any) {
        const double air = range.size() > 0 ? range.size() / 12 : 1;
        axis.setRange(range.lower - air, range.upper + air);
    }
}

/// At the top of a column that is no wider than it.
void placeBeside(QCustomPlot& plot, int position, QCPLayoutElement* element, const QMargins& margins) {
    auto* column = new QCPLayoutGrid;
    plot.plotLayout()->addElement(0, position, column);
    plot.plotLayout()->setColumnStretchFactor(position, 0.001);
    column->setMargins(margins);
    column->addElement(0, 0, element);
    column->addElement(1, 0, new QCPLayoutElement(&plot));
    column->setRowStretchFactor(0, 0.001);
}

/// Beside the curves, so that it never hides them.
void placeLegend(QCustomPlot& plot) {
    placeBeside(plot, 1, plot.legend, {0, 6, 6, 0});
    plot.legend->setVisible(true);
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setBrush(Qt::NoBrush);
    plot.legend->setRowSpacing(2);
    plot.legend->setWrap(7);
    plot.legend->setIconSize(24, 12);
}

} // namespace

ConvergencePlot::ConvergencePlot(QWidget* parent)
    : QWidget(parent), plot_(new QCustomPlot(this)), valueTitle_(new QCPTextElement(plot_, {}, font())) {
    setAccessibleName(tr("Convergence"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);

    plot_->setLocale(QLocale());
    // It draws at every change of size, and warns if that is empty.
    plot_->setMinimumSize(1, 1);
    // Most of the gain comes in the first moments, which a linear axis would press against its left edge.
    plot_->xAxis->setScaleType(QCPAxis::stLogarithmic);
    plot_->xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    plot_->xAxis->setLabel(tr("Seconds of search"));
    plot_->xAxis->setLabelPadding(0);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis, plot_->yAxis2}) {
        axis->setSubTicks(axis == plot_->xAxis);
        axis->setSubTickLength(0, 2);
        axis->setTickLength(0, 4);
        axis->ticker()->setTickCount(axis == plot_->xAxis ? 8 : 3);
    }
    placeLegend(*plot_);
    // Level, since the pane is lower than an upright title is long.
    plot_->plotLayout()->insertColumn(0);
    placeBeside(*plot_, 0, valueTitle_, {8, 10, 0, 0});
    valueTitle_->setTextFlags(Qt::AlignRight);
    redraw();
}

void ConvergencePlot::setRun(const RunRecord* run) {
    curves_ = run != nullptr ? curvesOf(*run) : RunCurves();
    redraw();
}

void ConvergencePlot::redraw() {
    plot_->clearGraphs();
    int indicators = 0;
    for (const CurveSeries& series : curves_.series) {
        addGraph(series, indicators);
        indicators += series.kind == CurveSeries::Kind::Indicator ? 1 : 0;
    }
    plot_->xAxis->setRange(curves_.seconds < 1 ? 0.001 : 0.01, std::max(curves_.seconds, 0.01));
    valueTitle_->setText(onTwoLines(curves_.valueTitle));
    plot_->yAxis2->setVisible(indicators > 0);
    fitValueAxis(*plot_->yAxis);
    fitValueAxis(*plot_->yAxis2);
    applyTheme();
    plot_->setVisible(!curves_.series.empty());
    if (plot_->isVisible()) {
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }
}

void ConvergencePlot::addGraph(const CurveSeries& series, int indicatorsBefore) {
    const bool isIndicator = series.kind == CurveSeries::Kind::Indicator;
    QCPGraph* graph = plot_->addGraph(plot_->xAxis, isIndicator ? plot_->yAxis2 : plot_->yAxis);
    graph->setName(isIndicator ? tr("%1 (right axis)").arg(series.name) : series.name);
    graph->setData(series.seconds, series.values, true);
    graph->setPen(seriesPen(series.kind, indicatorsBefore, Theme::of(palette())));
    graph->setLineStyle(series.kind == CurveSeries::Kind::Best ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
}

void ConvergencePlot::applyTheme() {
    const Theme& theme = Theme::of(palette());
    plot_->setBackground(theme.background);
    plot_->legend->setTextColor(theme.text);
    valueTitle_->setTextColor(theme.mutedText);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis, plot_->yAxis2}) {
        axis->setBasePen(theme.rule);
        axis->setTickPen(theme.rule);
        axis->setSubTickPen(theme.rule);
        axis->setTickLabelColor(theme.mutedText);
        axis->setLabelColor(theme.mutedText);
        axis->grid()->setPen(theme.grid);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void ConvergencePlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
    QWidget::changeEvent(event);
}

void ConvergencePlot::showEvent(QShowEvent* /*event*/) {
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ConvergencePlot::paintEvent(QPaintEvent* /*event*/) {
    if (curves_.series.empty()) {
        paintEmptyHint(*this, tr("While you optimise, a curve here shows how the schedule improves."));
    }
}

} // namespace gantry
