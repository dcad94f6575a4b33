#include "ui/gantt/gantt_painter.h"

#include "ui/common/text.h"
#include "ui/gantt/axis_ticks.h"
#include "ui/gantt/gantt_bars.h"
#include "ui/gantt/gantt_legend.h"
#include "ui/gantt/gantt_marks.h"

namespace gantry {
namespace {

constexpr double kLabelPadding = 4;

void paintClosedTime(QPainter& painter, const GanttPicture& picture, int row, Span range) {
    const GanttFrame& frame = picture.frame;
    if (picture.scene.rows()[row].machine == kNone) {
        return;
    }
    const WorkingTime& hours = picture.scene.problem().hours(picture.scene.rows()[row].machine);
    for (const Span closed : hours.closedWithin(range)) {
        const QRectF bar = frame.barRect(row, closed);
        if (bar.width() > 1) {
            painter.fillRect(QRectF(bar.left(), frame.rowRect(row).top(), bar.width(), frame.rowHeight),
                             picture.theme.closed);
        }
    }
}

void paintGridLines(QPainter& painter, const GanttFrame& frame, const std::vector<AxisTick>& ticks, double bottom,
                    const QColor& colour) {
    for (const AxisTick& tick : ticks) {
        const double x = frame.xOf(tick.at);
        if (x > frame.plot.left() && x < frame.plot.right()) {
            painter.fillRect(QRectF(x, frame.plot.top(), 1, bottom - frame.plot.top()), colour);
        }
    }
}

void paintPlot(QPainter& painter, const GanttPicture& picture, const AxisTicks& ticks, const QRectF& area) {
    const auto& [scene, frame, theme, selected] = picture;
    const IdRange rows = frame.rowsUnder(area, scene.rowCount());
    const Span range = frame.spanUnder(area);
    const double bottom = std::min(frame.plot.bottom(), frame.rowRect(scene.rowCount()).top());
    for (const int row : rows) {
        paintClosedTime(painter, picture, row, range);
        painter.fillRect(frame.rowRect(row).adjusted(0, frame.rowHeight - 1, 0, 0), theme.grid);
    }
    paintGridLines(painter, frame, ticks.minor, bottom, theme.grid);
    paintGridLines(painter, frame, ticks.major, bottom, theme.rule);
    for (const int row : rows) {
        paintBars(painter, picture, row, range);
    }
    const double now = frame.xOf(scene.problem().now);
    if (showsNow(scene) && now >= frame.plot.left() && now < frame.plot.right()) {
        paintNowLine(painter, now, frame.plot.top(), bottom, theme);
    }
}

void paintRowLabels(QPainter& painter, const GanttPicture& picture) {
    const auto& [scene, frame, theme, selected] = picture;
    const QRectF column(QPointF(frame.bounds.left(), frame.plot.top()), frame.plot.bottomLeft());
    painter.fillRect(column, theme.header);
    painter.setPen(theme.text);
    for (const int row : frame.rowsUnder(column, scene.rowCount())) {
        const QRectF cell(column.left(), frame.rowRect(row).top(), column.width(), frame.rowHeight);
        const QRectF room = cell.adjusted(2 * kLabelPadding, 0, -kLabelPadding, 0);
        painter.drawText(
            room, Qt::AlignVCenter | Qt::TextSingleLine,
            painter.fontMetrics().elidedText(scene.rows()[row].label, Qt::ElideMiddle, static_cast<int>(room.width())));
        painter.fillRect(cell.adjusted(0, frame.rowHeight - 1, 0, 0), theme.grid);
    }
}

/// A label stands to the right of its tick, and only where it ends before the next one. With `sticky`, that of a tick
/// which has scrolled away stays at the left edge.
void paintTier(QPainter& painter, const GanttPicture& picture, const std::vector<AxisTick>& ticks, const QRectF& tier,
               bool sticky) {
    for (auto tick = ticks.begin(); tick != ticks.end(); ++tick) {
        const double x = picture.frame.xOf(tick->at);
        const double next = tick + 1 == ticks.end() ? tier.right() : picture.frame.xOf(tick[1].at);
        const bool inside = x > tier.left() - 0.5 && x < tier.right();
        if (inside) {
            painter.fillRect(QRectF(x, tier.top(), 1, tier.height()), picture.theme.rule);
        }
        const QRectF room(QPointF(std::max(x, tier.left()) + kLabelPadding, tier.top()),
                          QPointF(std::min(next, tier.right()), tier.bottom()));
        if ((inside || sticky) && painter.fontMetrics().horizontalAdvance(tick->label) <= room.width()) {
            painter.drawText(room, Qt::AlignVCenter, tick->label);
        }
    }
}

void paintAxis(QPainter& painter, const GanttPicture& picture, const AxisTicks& ticks) {
    const auto& [scene, frame, theme, selected] = picture;
    const QRectF band(frame.bounds.topLeft(), frame.plot.topRight());
    const Timebase& timebase = scene.problem().timebase;
    painter.fillRect(band, theme.header);
    QRectF tier(QPointF(frame.plot.left(), band.top()), band.bottomRight());
    if (timebase.hasDates()) {
        tier.setHeight(band.height() / 2);
        painter.setPen(theme.text);
        paintTier(painter, picture, ticks.major, tier, true);
        tier.translate(0, tier.height());
    }
    painter.setPen(theme.mutedText);
    paintTier(painter, picture, ticks.minor, tier, false);
    if (!timebase.hasDates()) {
        painter.drawText(QRectF(band.topLeft(), tier.bottomLeft()).adjusted(0, 0, -2 * kLabelPadding, 0),
                         Qt::AlignVCenter | Qt::AlignRight, unitSymbol(timebase.unit()));
    }
    painter.fillRect(band.adjusted(0, band.height() - 1, 0, 0), theme.rule);
}

} // namespace

void paintGantt(QPainter& painter, const GanttPicture& picture, const QRectF& exposed) {
    const GanttFrame& frame = picture.frame;
    if (frame.plot.isEmpty()) {
        return;
    }
    const double labelWidth = painter.fontMetrics().horizontalAdvance("Wed 00") + 2 * kLabelPadding;
    const AxisTicks ticks = axisTicks(picture.scene.problem().timebase, frame.spanUnder(frame.plot),
                                      labelWidth / frame.scale.pixelsPerTick);
    painter.save();
    painter.fillRect(exposed & frame.bounds, picture.theme.background);
    if (exposed.intersects(frame.plot)) {
        paintPlot(painter, picture, ticks, exposed & frame.plot);
    }
    // The headers come last, and cover the rows that have scrolled under them.
    paintRowLabels(painter, picture);
    painter.fillRect(QRectF(frame.plot.left() - 1, frame.plot.top(), 1, frame.plot.height()), picture.theme.rule);
    paintAxis(painter, picture, ticks);
    if (picture.scene.options().legend) {
        paintLegend(painter, picture);
    }
    painter.restore();
}

} // namespace gantry
