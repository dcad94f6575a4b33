#pragma once

#include "engine/model/diagnostic.h"
#include "ui/report/chart_pages.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// The scene of the excerpt's machines, with the rows and colours that the options ask for.
GanttScene reportScene(const ScheduledPlan& shown, const ReportOptions& options);

/// The chart with its axis, row labels and legend, in the painter's font.
void paintChartPage(QPainter& painter, const GanttScene& scene, const ChartPage& page, const QRectF& area,
                    const Theme& theme);

/// Adds the chart's pages, or says why it cannot.
[[nodiscard]] Diagnostics addChart(PagedDocument& document, const ScheduledPlan& shown, const ReportOptions& options);

} // namespace gantry
