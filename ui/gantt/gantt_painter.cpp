#include "ui/gantt/gantt_painter.h"

#include "ui/common/text/text.h"
#include "ui/gantt/gantt_bars.h"
#include "ui/gantt/gantt_headers.h"
#include "ui/gantt/gantt_legend.h"
#include "ui/gantt/gantt_links.h"
#include "ui/gantt/gantt_marks.h"

#include <QPaintEngine>

#include <algorithm>

namespace gantry {
namespace {

/// As wide as "Wed 00" in English. The axis spaces its ticks by it.
QString widestDayLabel() {
    constexpr std::chrono::local_days kAWednesday{std::chrono::year(2000) / 8 / 30};
    return dateText(kAWednesday, Text::tr("ddd d"));
}

/// The whole height of the row, over which the line below it is then painted.
QRectF stretchOfRow(const GanttFrame& frame, int row, Span span) {
    const QRectF bar = frame.barRect(row, span);
    return {bar.left(), frame.rowRect(row).top(), bar.width(), frame.rowRect(row).height()};
}

void paintRowBackground(QPainter& painter, const GanttPicture& picture, int row, Span range) {
    const GanttFrame& frame = picture.frame;
    for (const Span closed : picture.scene.closedWithin(row, range)) {
        if (const QRectF stretch = stretchOfRow(frame, row, closed); stretch.width() > 1) {
            painter.fillRect(stretch, picture.theme.closed);
        }
    }
    for (const Span down : spansWithin(picture.scene.rows()[row].down, range)) {
        paintDownTime(painter, stretchOfRow(frame, row, down), picture.theme);
    }
    paintLineBelow(painter, picture, row, frame.rowRect(row));
}

void paintGridLines(QPainter& painter, const GanttFrame& frame, const std::vector<AxisTick>& ticks, const QRectF& band,
                    const QColor& colour) {
    for (const AxisTick& tick : ticks) {
        const double x = frame.xOf(tick.at);
        if (x > frame.plot.left() && x < frame.plot.right()) {
            painter.fillRect(QRectF(x, band.top(), 1, band.height()), colour);
        }
    }
}

/// A line behind an order's bars for as long as it is in the shop, which turns red at a due date that it misses.
void paintTimeInShop(QPainter& painter, const GanttPicture& picture, int row, Span range) {
    const JobId job = picture.scene.rows()[row].job;
    if (picture.scene.rows()[row].tier > 0) {
        return;
    }
    const Span stay = picture.scene.spanOfOrder(job);
    const auto paintPart = [&](Span part, const QColor& colour) {
        if (part.begin < std::min(part.end, range.end) && part.end > range.begin) {
            paintPause(painter, picture.frame.barRect(row, part), colour);
        }
    };
    paintPart(stay, picture.theme.rule);
    paintPart({picture.scene.problem().jobs[job].due.value_or(kNever), stay.end}, picture.theme.alarm);
}

void paintDueDateInRow(QPainter& painter, const GanttPicture& picture, int row) {
    const GanttFrame& frame = picture.frame;
    const JobId job = picture.scene.rows()[row].job;
    const double x = frame.xOf(picture.scene.problem().jobs[job].due.value_or(kNever));
    if (x >= frame.plot.left() && x <= frame.plot.right() && picture.scene.rows()[row].tier == 0) {
        paintDueMark(painter, {x, frame.rowRect(row).top() + 7}, picture.scene.isLate(job), picture.theme);
    }
}

void paintRows(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, const AxisTicks& ticks,
               IdRange rows, Span range) {
    const GanttFrame& frame = picture.frame;
    const IdRange orderRows = picture.scene.options().rows == RowKind::Orders ? rows : IdRange();
    const QRectF band = (frame.rowRect(rows.first) | frame.rowRect(rows.last())) & frame.plot;
    painter.fillRect(band, picture.theme.background);
    for (const int row : rows) {
        paintRowBackground(painter, picture, row, range);
    }
    paintGridLines(painter, frame, ticks.minor, band, picture.theme.grid);
    paintGridLines(painter, frame, ticks.major, band, picture.theme.rule);
    for (const int row : orderRows) {
        paintTimeInShop(painter, picture, row, range);
    }
    paintBars(painter, labels, picture, rows, range);
    for (const int row : orderRows) {
        paintDueDateInRow(painter, picture, row);
    }
}

void paintPlot(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, const AxisTicks& ticks,
               const QRectF& area) {
    const auto& [scene, frame, theme, selected, selectedAsset, selectedRow, withLoad] = picture;
    const IdRange rows = frame.rowsUnder(area, scene.rowCount());
    // A few rows of pixels stay in the processor's cache from their background to their labels; a whole screen does
    // not.
    const int rowsAtOnce = painter.paintEngine()->type() == QPaintEngine::Raster ? 2 : rows.count;
    for (int first = rows.first; first <= rows.last(); first += rowsAtOnce) {
        paintRows(painter, labels, picture, ticks, {first, std::min(rowsAtOnce, rows.last() - first + 1)},
                  frame.spanUnder(area));
    }
    const double bottom = std::min(frame.plot.bottom(), frame.rowRect(scene.rowCount()).top());
    painter.fillRect(QRectF(QPointF(frame.plot.left(), bottom), frame.plot.bottomRight()), theme.background);
    const double now = frame.xOf(scene.problem().now);
    if (showsNow(scene) && now >= frame.plot.left() && now < frame.plot.right()) {
        paintNowLine(painter, now, frame.plot.top(), bottom, theme);
    }
    paintCriticalPath(painter, picture);
    paintSelection(painter, picture);
}

} // namespace

void paintGantt(QPainter& painter, const GanttPicture& picture, const QRectF& exposed) {
    const GanttFrame& frame = picture.frame;
    if (frame.plot.isEmpty() || !painter.isActive()) {
        return;
    }
    painter.save();
    LabelPainter labels(painter);
    const double labelWidth = labels.widthOf(widestDayLabel()) + 8;
    const AxisTicks ticks = axisTicks(picture.scene.problem().timebase, frame.spanUnder(frame.plot),
                                      labelWidth / frame.scale.pixelsPerTick);
    if (exposed.intersects(frame.plot)) {
        paintPlot(painter, labels, picture, ticks, exposed & frame.plot);
    }
    // The headers come last, and cover the rows that have scrolled under them.
    paintRowLabels(painter, labels, picture);
    paintAxis(painter, labels, picture, ticks);
    paintLegend(painter, picture);
    painter.restore();
}

} // namespace gantry
