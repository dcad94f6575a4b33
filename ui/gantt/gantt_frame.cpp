#include "ui/gantt/gantt_frame.h"

#include "ui/gantt/gantt_legend.h"

#include <algorithm>
#include <cmath>

namespace gantry {

namespace {

/// Measuring text is slow, so of many labels only those with the most characters are measured.
double widestRowLabel(const GanttScene& scene, const QFontMetricsF& metrics) {
    constexpr int kMostMeasured = 40;
    std::vector<QString> labels(scene.rowCount());
    std::ranges::transform(scene.rows(), labels.begin(), [](const GanttRow& row) {
        return row.remark.isEmpty() ? row.label : row.label + "   " + row.remark;
    });
    const auto end = labels.begin() + std::min(kMostMeasured, scene.rowCount());
    std::ranges::nth_element(labels, end, std::greater(), [](const QString& label) { return label.size(); });
    double widest = 0;
    for (const QString& label : std::span(labels.begin(), end)) {
        widest = std::max(widest, metrics.horizontalAdvance(label));
    }
    return widest;
}

} // namespace

GanttFrame GanttFrame::fitting(const GanttScene& scene, const QRectF& bounds, const QFontMetricsF& metrics) {
    const double line = std::ceil(metrics.height());
    const double widestLabel = std::max(3 * line, widestRowLabel(scene, metrics));
    const double labelWidth = std::ceil(std::min(widestLabel + 1.5 * line, bounds.width() / 4));
    const double axisHeight = (scene.problem().timebase.hasDates() ? 2 : 1) * (line + 6);

    GanttFrame frame;
    frame.bounds = bounds;
    frame.plot = bounds.adjusted(labelWidth, axisHeight, 0, -legendHeight(scene, bounds.width(), metrics));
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

Time GanttFrame::momentAt(double x) const {
    return std::llround(scale.toTicks(x - plot.left()));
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

double GanttFrame::laneOf(int row) const {
    return barRect(row, {}).bottom() + 3;
}

QRectF GanttFrame::barRect(int row, Span span) const {
    const double left = std::clamp(xOf(span.begin), plot.left(), std::max(plot.left(), plot.right()));
    const double right = std::min(xOf(span.end), plot.right());
    // The wider margin below is the lane for transport.
    const double margin = std::round(rowHeight / 12);
    return {left, rowRect(row).top() + margin + 1, std::max(1.0, right - left), rowHeight - 2 * margin - 5};
}

} // namespace gantry
