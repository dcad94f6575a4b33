#pragma once

#include "ui/common/theme/theme.h"
#include "ui/gantt/box_painter.h"
#include "ui/gantt/gantt_scene.h"

// The chart's symbols, which the rows and the legend share. They differ in shape, and so survive a grey printer.
// Most are made of plain rectangles, which are by far the quickest thing to paint.
namespace gantry {

/// The room that a badge takes in a bar.
constexpr double kBadgeWidth = 11;

/// Along the inside of the box.
void paintOutline(QPainter& painter, const QRectF& box, const QColor& colour, double width);
void paintProcessing(const BoxPainter& boxes, const QRectF& bar, const QColor& fill,
                     const Theme& theme = Theme::light());
/// One order's part in a load.
struct LoadLayer {
    double share = 0; ///< Of the capacity.
    QColor fill;
};
struct LoadColours {
    QColor filled;
    QColor empty;
    QColor rim;
};
/// A vessel that is filled from the bottom. Its layers are in a gauge at its end, since no label could be read on
/// them; a bar that is too narrow for labels is all gauge.
void paintLoad(const BoxPainter& boxes, const QRectF& bar, std::span<const LoadLayer> layers,
               const LoadColours& colours);
void paintSetup(const BoxPainter& boxes, const QRectF& bar, const Theme& theme);
/// A thin band: the machine is closed, but still occupied.
void paintPause(const BoxPainter& boxes, const QRectF& bar, const QColor& fill);
/// A dotted frame: work cannot go on for want of a person or a tool.
void paintWaiting(const BoxPainter& boxes, const QRectF& bar, const Theme& theme);
void paintDownTime(QPainter& painter, const QRectF& box, const Theme& theme);
/// Along the top of the bar.
void paintLateMark(const BoxPainter& boxes, const QRectF& bar, const Theme& theme);
/// Along the bottom of the bar.
void paintMovedMark(const BoxPainter& boxes, const QRectF& bar, const Theme& theme);
/// At the left of the bar. In one too narrow for a padlock, a lock is a dot.
void paintBadge(QPainter& painter, const QRectF& bar, Badge badge, const QColor& ink);
/// A triangle that points down at `tip`: solid if the date is missed, and else hollow.
void paintDueMark(QPainter& painter, QPointF tip, bool missed, const Theme& theme);
void paintTransport(const BoxPainter& boxes, double left, double right, double y, const Theme& theme);
void paintNowLine(QPainter& painter, double x, double top, double bottom, const Theme& theme);

} // namespace gantry
