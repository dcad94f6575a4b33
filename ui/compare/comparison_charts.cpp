#include "ui/compare/comparison_charts.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>
#include <QValueAxis>
#include <QtMath>

#include <cmath>

namespace gantry {
namespace {

std::unique_ptr<QChart> emptyChart(const QString& title, const ChartLook& look) {
    auto chart = std::make_unique<QChart>();
    QFont bold = look.font;
    bold.setBold(true);
    chart->setTitle(title.toHtmlEscaped());
    chart->setTitleFont(bold);
    chart->setTitleBrush(look.theme.text);
    chart->setBackgroundVisible(false);
    chart->setMargins({8, 4, 8, 2});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setLocalizeNumbers(true);
    chart->legend()->setFont(look.font);
    chart->legend()->setLabelColor(look.theme.text);
    return chart;
}

void placeAxis(QChart& chart, QAbstractAxis* axis, Qt::Alignment side, const ChartLook& look) {
    axis->setLabelsFont(look.font);
    axis->setLabelsColor(look.theme.mutedText);
    axis->setTitleFont(look.font);
    axis->setTitleBrush(look.theme.mutedText);
    axis->setLinePen(QPen(look.theme.rule));
    axis->setGridLineColor(look.theme.grid);
    axis->setTruncateLabels(false);
    chart.addAxis(axis, side);
    for (QAbstractSeries* series : chart.series()) {
        series->attachAxis(axis);
    }
}

struct ValueRange {
    double least;
    double most;
    int steps; ///< Roughly.
    double finestStep;
};

/// It runs from round number to round number.
void placeRoundAxis(QChart& chart, Qt::Alignment side, ValueRange range, const ChartLook& look) {
    const auto [least, most, steps, finest] = range;
    const double rough = std::max((most > least ? most - least : std::max(1.0, std::abs(most))) / steps, finest);
    const double step = roundStepFrom(rough);
    const double first = std::floor(least / step);
    const double last = std::max(first + 1, std::ceil(most / step));
    auto* axis = new QValueAxis;
    placeAxis(chart, axis, side, look);
    axis->setRange(first * step, last * step);
    axis->setTickCount(static_cast<int>(last - first) + 1);
    axis->setLabelFormat(QString("%.") + QString::number(std::max(0, -qFloor(std::log10(step) + 1e-9))) + 'f');
}

/// Qt Charts takes labels for HTML.
QString chartLabel(const ComparedRun& run) {
    return run.label().toHtmlEscaped();
}

/// The axis counts powers of ten. Qt's logarithmic one cannot write 0.001 in the user's locale.
void placeSecondsAxis(QChart& chart, double first, double last, const ChartLook& look) {
    auto* axis = new QCategoryAxis;
    axis->setTitleText(Text::tr("Seconds of search"));
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    placeAxis(chart, axis, Qt::AlignBottom, look);
    constexpr double kAir = 0.05;
    const int lowest = qFloor(std::log10(first) + 1e-9);
    const double end = std::max(std::log10(last), lowest + 1.0) + kAir;
    axis->setStartValue(lowest - kAir);
    axis->setRange(lowest - kAir, end);
    for (int power = lowest; power < end; ++power) {
        axis->append(decimalText(std::pow(10, power)), power);
    }
}

std::unique_ptr<QChart> figureChart(const Comparison& comparison, const ComparedFigure& figure, const ChartLook& look) {
    auto* bars = new QHorizontalStackedBarSeries;
    bars->setBarWidth(0.66);
    auto* names = new QBarCategoryAxis;
    double least = 0;
    double most = 0;
    // A set has one colour, so each run has its own, with one bar. Categories count from the bottom.
    for (auto run = std::ssize(comparison) - 1; run >= 0; --run) {
        const double value = figure.values[run].plotted.value_or(0);
        auto* set = new QBarSet({});
        set->append(QList<double>(std::ssize(comparison), 0));
        set->replace(names->count(), value);
        set->setColor(comparison[run].colour);
        set->setPen(Qt::NoPen);
        bars->append(set);
        // The axis drops a category that reads like another; the tags make each unique, and show nothing.
        names->append(QString("<b></b>").repeated(run + 1) + chartLabel(comparison[run]));
        least = std::min(least, value);
        most = std::max(most, value);
    }
    std::unique_ptr<QChart> chart = emptyChart(figure.chartTitle, look);
    chart->legend()->hide();
    chart->addSeries(bars);
    placeAxis(*chart, names, Qt::AlignLeft, look);
    names->setGridLineVisible(false);
    names->setLabelsColor(look.theme.text);
    placeRoundAxis(*chart, Qt::AlignBottom, {least, most, 4, most >= 1 ? 1 : 0.001}, look);
    return chart;
}

std::unique_ptr<QChart> convergenceChart(const Comparison& comparison, const CurveGroup& group, const ChartLook& look) {
    constexpr std::array kDashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    std::unique_ptr<QChart> chart = emptyChart(group.title, look);
    double first = std::numeric_limits<double>::max();
    double last = 0;
    double least = first;
    double most = 0;
    for (const RunCurve& curve : group.curves) {
        auto* line = new QLineSeries;
        line->setName(chartLabel(comparison[curve.run]));
        line->setPen(QPen(comparison[curve.run].colour, 2, kDashes[curve.run % kDashes.size()]));
        QList<QPointF> corners = curve.steps;
        for (QPointF& corner : corners) {
            corner.setX(std::log10(corner.x()));
        }
        line->replace(corners);
        // A dispatching rule is done at once, and would leave no trace.
        line->setPointsVisible(curve.steps.size() == 2);
        line->setMarkerSize(4);
        chart->addSeries(line);
        first = std::min(first, curve.steps.front().x());
        last = std::max(last, curve.steps.back().x());
        least = std::min(least, std::ranges::min(curve.steps, {}, &QPointF::y).y());
        most = std::max(most, std::ranges::max(curve.steps, {}, &QPointF::y).y());
    }
    chart->legend()->setAlignment(Qt::AlignBottom);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    placeSecondsAxis(*chart, first, last, look);
    const double air = (most - least) / 50;
    placeRoundAxis(*chart, Qt::AlignLeft, {std::max(0.0, least - air), most + air, 6, 1e-6}, look);
    return chart;
}

} // namespace

ChartList figureCharts(const Comparison& comparison, const ChartLook& look) {
    constexpr std::size_t kMostCharts = 6;
    ChartList charts;
    for (const ComparedFigure& figure : compareFigures(comparison)) {
        const bool hasBars =
            std::ranges::any_of(figure.values, [](const FigureValue& value) { return value.plotted.value_or(0) != 0; });
        if (!figure.chartTitle.isEmpty() && hasBars && charts.size() < kMostCharts) {
            charts.push_back(figureChart(comparison, figure, look));
        }
    }
    return charts;
}

ChartList convergenceCharts(const Comparison& comparison, const ChartLook& look) {
    ChartList charts;
    for (const CurveGroup& group : compareCurves(comparison)) {
        charts.push_back(convergenceChart(comparison, group, look));
    }
    return charts;
}

int chartColumns(int count) {
    return count == 4 ? 2 : std::clamp(count, 1, 3);
}

} // namespace gantry
