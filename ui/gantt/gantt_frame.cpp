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
    frame.levels = scene.levels();
    frame.shareHeightAmong(scene.height(), metrics);
    frame.scale = TimeScale::fitting(scene.extent(), frame.plot.width());
    return frame;
}

void GanttFrame::shareHeightAmong(double rowCount, const QFontMetricsF& metrics) {
    rowHeight =
        std::floor(std::clamp(plot.height() / std::max(1.0, rowCount), metrics.height() + 11, 4.5 * metrics.height()));
}

void GanttFrame::cropToRows(IdRange rows) {
    scroll = depthOf(rows.first);
    const double spare = plot.height() - (depthOf(rows.first + rows.count) - scroll);
    plot.adjust(0, 0, 0, -spare);
    bounds.adjust(0, 0, 0, -spare);
}

Time GanttFrame::momentAt(double x) const {
    return std::llround(scale.toTicks(x - plot.left()));
}

Span GanttFrame::spanUnder(const QRectF& area) const {
    return scale.spanBetween(area.left() - plot.left(), area.right() - plot.left());
}

double GanttFrame::depthOf(int row) const {
    return levels.areEven() ? row * rowHeight : std::round(levels.topOf(row) * rowHeight);
}

QRectF GanttFrame::rowRect(int row) const {
    const double depth = depthOf(row);
    return {plot.left(), plot.top() + depth - scroll, plot.width(),
            levels.areEven() ? rowHeight : depthOf(row + 1) - depth};
}

int GanttFrame::rowAt(double y) const {
    const double depth = y - plot.top() + scroll;
    // Uneven rows are rounded to pixels, so the middle of the pixel decides.
    return levels.rowAt((levels.areEven() ? depth : std::floor(depth) + 0.499) / rowHeight);
}

IdRange GanttFrame::rowsUnder(const QRectF& area, int rowCount) const {
    const int first = std::max(0, rowAt(area.top()));
    const int last = std::min(rowCount - 1, rowAt(area.bottom() - 0.5));
    return {first, std::max(0, last - first + 1)};
}

double GanttFrame::trackOf(int row) const {
    return barRect(row, {}).bottom() + (isLane(row) ? 1 : 3);
}

QRectF GanttFrame::barRect(int row, Span span) const {
    const double left = std::clamp(xOf(span.begin), plot.left(), std::max(plot.left(), plot.right()));
    const double right = std::min(xOf(span.end), plot.right());
    const QRectF band = rowRect(row);
    if (isLane(row)) {
        // Lanes differ by a pixel, but their bars must not, or only some would have room for a label.
        const double least = std::floor(levels.heightOf({row, 1}) * rowHeight + 1e-6);
        const double gap = std::min(4.0, std::floor(least / 6));
        return {left, band.top() + gap, std::max(1.0, right - left), std::max(1.0, least - gap - 1)};
    }
    // The wider margin below is the track for transport.
    const double margin = std::round(band.height() / 12);
    return {left, band.top() + margin + 1, std::max(1.0, right - left), band.height() - 2 * margin - 5};
}

} // namespace gantry
