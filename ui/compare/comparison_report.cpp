#include "ui/compare/comparison_report.h"

#include "ui/common/text/text.h"
#include "ui/compare/comparison_charts.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/report/page_text.h"

#include <QGraphicsLayout>
#include <QGraphicsScene>

namespace gantry {
namespace {

void addJudgedTable(PagedDocument& document, const QString& heading, JudgedTable judged, const QString& ifEmpty = {}) {
    // Two runs of a large plan may differ in every operation, and nobody reads 300 pages of that.
    constexpr int kMostRows = 1000;
    const int rows = judged.table.rowCount;
    document.addHeading(heading);
    if (rows == 0) {
        document.addText(ifEmpty);
        return;
    }
    if (rows > kMostRows) {
        document.addText(Text::tr("These are the first %L1 of %L2.").arg(kMostRows).arg(rows));
        judged.table.rowCount = kMostRows;
    }
    const auto tone = [verdict = judged.verdict](int row, int column) {
        const Verdict found = verdict(row, column);
        return found == Verdict::Worse    ? CellTone::Alarming
               : found == Verdict::Better ? CellTone::Strong
                                          : CellTone::Plain;
    };
    document.addTable(std::move(judged.table), {.tone = tone});
}

void paintQtChart(QPainter& painter, const QRectF& area, std::unique_ptr<QChart> owned) {
    QGraphicsScene scene;
    QChart* chart = owned.release();
    scene.addItem(chart);
    chart->resize(area.size());
    chart->layout()->activate();
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, area, QRectF(QPointF(), area.size()));
}

void addQtCharts(PagedDocument& document, const SharedComparison& comparison, double rowHeight,
                 ChartList (*make)(const Comparison&, const ChartLook&)) {
    const auto count = static_cast<int>(make(*comparison, {Theme::light(), {}}).size());
    const int columns = chartColumns(count);
    for (int first = 0; first < count; first += columns) {
        document.addBlock(rowHeight, [=](QPainter& painter, const QRectF& area) {
            ChartList charts = make(*comparison, {Theme::light(), painter.font()});
            QRectF cell(area.topLeft(), QSizeF(area.width() / columns, area.height()));
            for (int place = first; place < std::min(count, first + columns); ++place) {
                paintQtChart(painter, cell, std::move(charts[place]));
                cell.translate(cell.width(), 0);
            }
        });
    }
}

/// Some rows of one run's chart, under a line about the run.
struct GanttBlock {
    std::shared_ptr<const GanttScene> scene;
    QString caption;
    Time end = 0;
    IdRange rows;

    void operator()(QPainter& painter, const QRectF& area) const {
        const QFont small = painter.font();
        const QFontMetricsF metrics(small);
        painter.setFont(pageFont(kBodyPoints, QFont::Bold));
        paintLine(painter, QRectF(area.topLeft(), QSizeF(area.width(), captionHeight())), caption);
        painter.setFont(small);
        GanttFrame frame = GanttFrame::fitting(*scene, area.adjusted(0, captionHeight(), 0, 0), metrics);
        frame.rowHeight = frame.plot.height() / scene->levels().heightOf(rows);
        frame.scroll = frame.depthOf(rows.first);
        frame.scale = TimeScale::fitting({0, end}, frame.plot.width());
        painter.setClipRect(area, Qt::IntersectClip);
        paintGantt(painter, {*scene, frame, Theme::light()}, frame.bounds);
    }

    static double captionHeight() { return lineHeight(pageFont(kBodyPoints)) + 4; }
};

/// Two charts to a page, which show the same machines where the rows need several pages.
void addGanttCharts(PagedDocument& document, const Comparison& comparison, const GanttOptions& options) {
    constexpr double kLeastRowHeight = 15;
    constexpr double kUsualRowHeight = 28;
    const std::vector<ComparedFigure> figures = compareFigures(comparison);
    std::vector<std::shared_ptr<const GanttScene>> scenes;
    std::vector<Time> ends;
    int mostRows = 1;
    double trimmings = 0;
    for (const ComparedRun& run : comparison) {
        const auto& scene = *scenes.emplace_back(std::make_shared<const GanttScene>(run.shown, options));
        const GanttFrame frame = GanttFrame::fitting(scene, document.body(), QFontMetricsF(pageFont(kSmallPoints)));
        trimmings = std::max(trimmings, frame.bounds.height() - frame.plot.height() + GanttBlock::captionHeight());
        mostRows = std::max(mostRows, scene.rowCount());
        ends.push_back(scene.extent().end);
    }
    ends = commonEnds(comparison, ends);
    const double room = document.body().height() / 2 - 8 - trimmings;
    const int fitting = std::max(1, static_cast<int>(room / kLeastRowHeight));
    const int bands = (mostRows + fitting - 1) / fitting;
    const int rowsInBand = (mostRows + bands - 1) / bands;
    const double rowHeight = std::min(kUsualRowHeight, room / rowsInBand);
    for (int first = 0; first < mostRows; first += rowsInBand) {
        document.breakPage();
        for (int run = 0; run < std::ssize(comparison); ++run) {
            const IdRange rows{first, std::min(rowsInBand, scenes[run]->rowCount() - first)};
            const QString caption =
                Text::tr("%1:  %2").arg(comparison[run].label(), keyFigureTexts(figures, run).join("  ·  "));
            if (rows.count > 0) {
                document.addBlock(trimmings + rows.count * rowHeight,
                                  GanttBlock{scenes[run], caption, ends[run], rows});
            }
        }
    }
}

} // namespace

PagedDocument comparisonReport(const SharedComparison& comparison, const QString& title, const PageSetup& setup,
                               const GanttOptions& options) {
    PagedDocument document(setup, title);
    document.setFootnote(Text::tr("Differences are from %1").arg(comparison->front().run.name));
    document.startSection(Text::tr("Comparison: figures"));
    if (const QString note = clockNote(*comparison); !note.isEmpty()) {
        document.addText(note);
    }
    addJudgedTable(document, Text::tr("Figures"), figuresTable(comparison));
    addQtCharts(document, comparison, 70 + 22 * static_cast<double>(comparison->size()), figureCharts);

    document.startSection(Text::tr("Comparison: schedules"));
    addGanttCharts(document, *comparison, options);

    document.startSection(Text::tr("Comparison: runs"));
    addJudgedTable(document, Text::tr("Runs"), recipesTable(comparison));
    if (const std::size_t groups = compareCurves(*comparison).size(); groups > 0) {
        document.addHeading(Text::tr("Convergence"));
        addQtCharts(document, comparison, groups < 4 ? 380 : 200, convergenceCharts);
    }

    document.startSection(Text::tr("Comparison: changes"));
    addJudgedTable(document, Text::tr("Changes to the plan"), planDifferencesTable(comparison),
                   Text::tr("These runs solved the same plan."));
    addJudgedTable(document, Text::tr("Orders that became late or on time"), latenessTable(comparison),
                   Text::tr("No order became late or on time."));
    addJudgedTable(document, Text::tr("Operations that moved"), movesTable(comparison),
                   Text::tr("No operation moved."));
    return document;
}

} // namespace gantry
