#pragma once

#include "ui/gantt/gantt_scene.h"
#include "ui/report/report_options.h"

#include <QFontMetricsF>

namespace gantry {

/// The part of a chart that one page shows.
struct ChartPage {
    Span span;
    IdRange rows;
    double rowsOfFullPage = 1; ///< Sets the height of its rows, so that a last page with fewer matches the others.
    double width = 1;          ///< The share of the plot that it fills; less than all where the period cuts it short.
    bool isOverview = false;
};

/// More would be a mistake in the time per page.
constexpr int kMostChartStretches = 2000;

/// The times that a chart of the excerpt shows.
Span chartPeriod(const GanttScene& scene, const Excerpt& excerpt);

/// The whole period and then, unless that is all that was asked for or is readable already, stretches of it. Rows that
/// do not fit `size` go on further pages, and pages without work are left out. Empty if there would be more than
/// kMostChartStretches.
std::vector<ChartPage> paginateChart(const GanttScene& scene, const ReportOptions& options, QSizeF size,
                                     const QFontMetricsF& metrics);

} // namespace gantry
