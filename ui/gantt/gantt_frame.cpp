#include "ui/gantt/gantt_frame.h"

#include <algorithm>
#include <cmath>

namespace gantry {

GanttFrame GanttFrame::fitting(const GanttScene& scene, const QRectF& bounds, const QFontMetricsF& metrics) {
    const double line = std::ceil(metrics.height());
    double widestLabel = 3 * line;
    for (const GanttRow& row : scene.rows()) {
        widestLabel = std::max(widestLabel, metrics.horizontalAdvance(row.label));
    }
    const double labelWidth = std::ceil(std::min(widestLabel + 1.5 * line, bounds.width() / 4));
    const double axisHeight = (scene.problem().timebase.hasDates() ? 2 : 1) * (line + 6);
    const double legendHeight = scene.options().legend ? line + 12 : 0;

    GanttFrame frame;
    frame.bounds = bounds;
    frame.plot = bounds.adjusted(labelWidth, axisHeight, 0, -legendHeight);
    frame.shareHeightAmong(scene.rowCount(), metrics);
    frame.scale = TimeScale::fitting(scene.extent(), frame.plot.width());
    return frame;
}

void GanttFrame::shareHeightAmong(int rowCount, const QFontMetricsF& metrics) {
    rowHeight =
        std::floor(std::clamp(plot.height() / std::max(1, rowCount), metrics.height() + 11, 4.5 * metrics.height()));
}

void GanttFrame::cropToRows(int count) {
    const double spare = plot.height() - count * rowHeight;
    plot.adjust(0, 0, 0, -spare);
    bounds.adjust(0, 0, 0, -spare);
}

Span GanttFrame::spanUnder(const QRectF& area) const {
    return scale.spanBetween(area.left() - plot.left(), area.right() - plot.left());
}

QRectF GanttFrame::rowRect(int row) const {
    return {plot.left(), plot.top() + row * rowHeight - scroll, plot.width(), rowHeight};
}

int GanttFrame::rowAt(double y) const {
    return static_cast<int>(std::floor((y - plot.top() + scroll) / rowHeight));
}

IdRange GanttFrame::rowsUnder(const QRectF& area, int rowCount) const {
    const int first = std::max(0, rowAt(area.top()));
    const int last = std::min(rowCount - 1, rowAt(area.bottom() - 0.5));
    return {first, std::max(0, last - first + 1)};
}

QRectF GanttFrame::barRect(int row, Span span) const {
    const double left = std::clamp(xOf(span.begin), plot.left(), std::max(plot.left(), plot.right()));
    const double right = std::min(xOf(span.end), plot.right());
    // The wider margin below is the lane for transport.
    const double margin = std::round(rowHeight / 12);
    return {left, rowRect(row).top() + margin + 1, std::max(1.0, right - left), rowHeight - 2 * margin - 5};
}

} // namespace gantry
