#include "ui/gantt/gantt_marks.h"

#include <algorithm>
#include <array>

namespace gantry {

void paintProcessing(QPainter& painter, const QRectF& bar, const QColor& fill) {
    painter.fillRect(bar, fill);
    if (bar.width() >= 4) {
        // Tells neighbours of the same colour apart.
        painter.fillRect(QRectF(bar.right() - 1, bar.top(), 1, bar.height()), fill.darker(150));
    }
}

void paintSetup(QPainter& painter, const QRectF& bar, const Theme& theme) {
    constexpr double kHatchSpacing = 6;
    painter.fillRect(bar, theme.setup);
    if (bar.width() < kHatchSpacing) {
        return;
    }
    // The lines are cut to the bar here, because SVG output has neither clipping nor faithful patterns.
    painter.setRenderHint(QPainter::Antialiasing, true);
    painter.setPen(QPen(theme.setup.lighter(160), 1, Qt::SolidLine, Qt::FlatCap));
    for (int line = 1; line * kHatchSpacing < bar.width() + bar.height(); ++line) {
        const double reach = line * kHatchSpacing;
        const double left = std::max(0.0, reach - bar.height());
        const double right = std::min(bar.width(), reach);
        painter.drawLine(bar.topLeft() + QPointF(left, reach - left), bar.topLeft() + QPointF(right, reach - right));
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void paintPause(QPainter& painter, const QRectF& bar, const QColor& fill) {
    painter.fillRect(QRectF(bar.left(), bar.center().y() - 1, bar.width(), 2), fill);
}

void paintLateMark(QPainter& painter, const QRectF& bar, const Theme& theme) {
    painter.fillRect(QRectF(bar.left(), bar.top() - 2, bar.width(), 3), theme.alarm);
    painter.fillRect(QRectF(bar.left(), bar.top() + 1, bar.width(), 1), theme.background);
}

void paintTransport(QPainter& painter, double left, double right, double y, const Theme& theme) {
    constexpr double kHead = 5;
    const bool hasHead = right - left >= kHead;
    painter.fillRect(QRectF(left, y - 1, hasHead ? right - left - kHead + 1 : std::max(1.0, right - left), 2),
                     theme.mutedText);
    if (hasHead) {
        const std::array head{QPointF(right, y), QPointF(right - kHead, y - 3), QPointF(right - kHead, y + 3)};
        painter.setRenderHint(QPainter::Antialiasing, true);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.mutedText);
        painter.drawConvexPolygon(head.data(), static_cast<int>(head.size()));
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
}

void paintNowLine(QPainter& painter, double x, double top, double bottom, const Theme& theme) {
    painter.fillRect(QRectF(x, top, 2, bottom - top), theme.accent);
}

} // namespace gantry
