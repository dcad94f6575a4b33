#pragma once

#include "ui/gantt/gantt_scene.h"
#include "ui/report/page_setup.h"

#include <QPainter>

namespace gantry {

/// The part of a chart that one page shows.
struct ChartPage {
    Span span;
    IdRange rows;
};

/// The whole schedule, followed by enough stretches of it that most bars have room for a label. Rows that do not fit
/// go on further pages, and stretches without work are left out.
std::vector<ChartPage> paginateChart(const GanttScene& scene, const QRectF& area, const QFontMetricsF& metrics);

/// The plan's name, its key figures and the chart, in the painter's font.
void paintChartPage(QPainter& painter, const GanttScene& scene, const ChartPage& page, const QRectF& area,
                    const QString& pageNumber);

} // namespace gantry
