#include "ui/report/chart_section.h"

#include "engine/io/files.h"
#include "ui/common/text/text.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/report/report_text.h"

#include <cmath>

namespace gantry {
namespace {

QString chartPageName(const GanttScene& scene, const ChartPage& page, const Excerpt& excerpt) {
    const bool showsAll = page.isOverview && !excerpt.hasPeriod();
    const RowKind kind = scene.options().rows;
    const QString rows = kind == RowKind::Orders     ? Text::tr("Orders %L1–%L2 of %L3")
                         : kind == RowKind::Machines ? Text::tr("Machines %L1–%L2 of %L3")
                                                     : Text::tr("Rows %L1–%L2 of %L3");
    // The lanes of a machine or an order count as one.
    const auto numberOf = [&](int row) {
        return std::ranges::count_if(std::span(scene.rows()).first(row + 1),
                                     [](const GanttRow& each) { return each.tier == 0 || each.resource != kNone; });
    };
    return joinedRemarks(
        {showsAll ? Text::tr("Whole schedule") : periodLabel(scene.problem().timebase, page.span),
         page.rows.count < scene.rowCount()
             ? rows.arg(numberOf(page.rows.first)).arg(numberOf(page.rows.last())).arg(numberOf(scene.rowCount() - 1))
             : QString()});
}

} // namespace

GanttScene reportScene(const ScheduledPlan& shown, const ReportOptions& options) {
    GanttOptions chart = options.chart;
    chart.machines = options.excerpt.machines;
    chart.legend = true;
    return GanttScene(shown, chart);
}

void paintChartPage(QPainter& painter, const GanttScene& scene, const ChartPage& page, const QRectF& area,
                    const Theme& theme) {
    constexpr double kTallestRowInLines = 7;
    constexpr double kNarrowest = 0.1;
    const QFontMetricsF metrics(painter.font(), painter.device());
    GanttFrame frame = GanttFrame::fitting(scene, area, metrics);
    frame.rowHeight =
        std::floor(std::min(frame.plot.height() / page.rowsOfFullPage, kTallestRowInLines * metrics.height()));
    frame.cropToRows(page.rows);
    frame.plot.setWidth(frame.plot.width() * std::max(page.width, kNarrowest));
    frame.scale = TimeScale::fitting(page.span, frame.plot.width());
    paintGantt(painter, {scene, frame, theme}, frame.bounds);
}

Diagnostics addChart(PagedDocument& document, const ScheduledPlan& shown, const ReportOptions& options) {
    const auto scene = std::make_shared<const GanttScene>(reportScene(shown, options));
    const std::vector<ChartPage> pages =
        paginateChart(*scene, options, document.body().size(), QFontMetricsF(pageFont(kSmallPoints)));
    if (pages.empty()) {
        return fileError(message("the chart would be cut into more than %1 stretches; put more time on a page, or "
                                 "choose a shorter period",
                                 kMostChartStretches));
    }
    for (const ChartPage& page : pages) {
        document.startSection(chartPageName(*scene, page, options.excerpt));
        document.addBlock(document.heightLeft(),
                          [scene, page, &theme = reportTheme(options)](QPainter& painter, const QRectF& area) {
                              paintChartPage(painter, *scene, page, area, theme);
                          });
    }
    return {};
}

} // namespace gantry
