#include "ui/gantt/gantt_marks.h"

#include "ui/common/theme/blend.h"

#include <QPaintEngine>
#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <cmath>

namespace gantry {
namespace {

/// A narrower one is painted without the lines that set its marks off, since there may be thousands.
constexpr double kNarrowBar = 10;

enum class Slope { Rising, Falling };

/// On a screen that is scaled, any pen but one of a single pixel takes many times as long.
QPen thinPen(const QPainter& painter, const QColor& colour) {
    return {colour, painter.paintEngine()->type() == QPaintEngine::Raster ? 0.0 : 1.0};
}

/// The lines are cut to the box here, because SVG output has neither clipping nor faithful patterns.
void paintHatching(QPainter& painter, const QRectF& area, double spacing, Slope slope, const QColor& colour) {
    const QRectF box = QRectF(area.toRect()).adjusted(0, 0, -1, -1);
    const auto point = [&](double x, double y) {
        return QPointF(box.left() + x, slope == Slope::Rising ? box.top() + y : box.bottom() - y);
    };
    QVarLengthArray<QLineF, 32> lines;
    for (int line = 1; line * spacing < box.width() + box.height(); ++line) {
        const double reach = line * spacing;
        const double left = std::max(0.0, reach - box.height());
        const double right = std::min(box.width(), reach);
        lines.push_back({point(left, reach - left), point(right, reach - right)});
    }
    painter.setPen(thinPen(painter, colour));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

void paintTriangle(QPainter& painter, const std::array<QPointF, 3>& corners, const QColor& fill, const QPen& pen) {
    painter.setRenderHint(QPainter::Antialiasing, true);
    painter.setPen(pen);
    painter.setBrush(fill);
    painter.drawConvexPolygon(corners.data(), static_cast<int>(corners.size()));
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void paintLockBody(QPainter& painter, const QRectF& body, Badge badge, const QColor& ink) {
    if (badge == Badge::StartLock) {
        painter.fillRect(body, ink);
    } else {
        paintOutline(painter, body, ink, 1);
    }
}

void paintCheckMark(QPainter& painter, QPointF left, const QColor& ink) {
    painter.setPen(thinPen(painter, ink));
    for (const QPointF start : {left, left - QPointF(0, 0.5), left - QPointF(0, 1)}) {
        const std::array corners{start, start + QPointF(2, 2), start + QPointF(7, -3)};
        painter.drawPolyline(corners.data(), static_cast<int>(corners.size()));
    }
}

} // namespace

void paintOutline(QPainter& painter, const QRectF& box, const QColor& colour, double width) {
    painter.fillRect(QRectF(box.left(), box.top(), box.width(), width), colour);
    painter.fillRect(QRectF(box.left(), box.bottom() - width, box.width(), width), colour);
    painter.fillRect(QRectF(box.left(), box.top(), width, box.height()), colour);
    painter.fillRect(QRectF(box.right() - width, box.top(), width, box.height()), colour);
}

void paintProcessing(const BoxPainter& boxes, const QRectF& bar, const QColor& fill, const Theme& theme) {
    if (theme.monochrome) {
        boxes.fill(bar, fill);
        paintOutline(boxes.painter(), bar, theme.mutedText, 1);
    } else if (bar.width() >= kNarrowBar / 2) {
        boxes.fill(bar.adjusted(0, 0, -1, 0), fill);
        // Tells neighbours of the same colour apart.
        boxes.fill(QRectF(bar.right() - 1, bar.top(), 1, bar.height()), blend(fill, QRgb{0}, 0.34));
    } else {
        boxes.fill(bar, fill);
    }
}

void paintLoad(const BoxPainter& boxes, const QRectF& bar, std::span<const LoadLayer> layers,
               const LoadColours& colours) {
    const auto levelOf = [&](double share) { return bar.bottom() - std::round(std::min(1.0, share) * bar.height()); };
    const double gauge = bar.width() < kNarrowBar ? bar.left() : bar.right() - std::clamp(bar.width() / 8, 4.0, 7.0);
    boxes.fill(bar, colours.empty);
    double filled = 0;
    for (const LoadLayer& layer : layers) {
        const double bottom = levelOf(filled);
        filled += layer.share;
        boxes.fill(QRectF(QPointF(gauge, levelOf(filled)), QPointF(bar.right(), bottom)), layer.fill);
    }
    if (gauge > bar.left()) {
        boxes.fill(QRectF(QPointF(bar.left(), levelOf(filled)), QPointF(gauge, bar.bottom())), colours.filled);
    }
    if (bar.width() >= kNarrowBar / 2) {
        paintOutline(boxes.painter(), bar, colours.rim, 1);
    }
}

void paintSetup(const BoxPainter& boxes, const QRectF& bar, const Theme& theme) {
    constexpr double kSpacing = 7;
    boxes.fill(bar, theme.setup);
    if (bar.width() >= kSpacing) {
        paintHatching(boxes.painter(), bar, kSpacing, Slope::Rising, blend(theme.setup, theme.background, 0.45));
    }
}

void paintPause(const BoxPainter& boxes, const QRectF& bar, const QColor& fill) {
    boxes.fill(QRectF(bar.left(), bar.center().y() - 1, bar.width(), 2), fill);
}

void paintWaiting(const BoxPainter& boxes, const QRectF& bar, const Theme& theme) {
    constexpr int kPitch = 4;
    const double margin = std::floor(bar.height() / 5);
    const QRectF box = bar.adjusted(0, margin, 0, -margin);
    boxes.fill(box, blend(theme.waiting, theme.background, 0.82));
    for (int x = 0; x < box.width(); x += kPitch) {
        for (const double y : {box.top(), box.bottom() - 2}) {
            boxes.fill(QRectF(box.left() + x, y, std::min(2.0, box.width() - x), 2), theme.waiting);
        }
    }
}

void paintDownTime(QPainter& painter, const QRectF& box, const Theme& theme) {
    constexpr double kSpacing = 8;
    painter.fillRect(box, blend(theme.alarm, theme.background, 0.86));
    for (const Slope slope : {Slope::Rising, Slope::Falling}) {
        paintHatching(painter, box, kSpacing, slope, blend(theme.alarm, theme.background, 0.55));
    }
}

void paintLateMark(const BoxPainter& boxes, const QRectF& bar, const Theme& theme) {
    boxes.fill(QRectF(bar.left(), bar.top() - 2, bar.width(), 3), theme.alarm);
    if (bar.width() >= kNarrowBar) {
        boxes.fill(QRectF(bar.left(), bar.top() + 1, bar.width(), 1), theme.background);
    }
}

void paintMovedMark(const BoxPainter& boxes, const QRectF& bar, const Theme& theme) {
    if (bar.width() >= kNarrowBar) {
        boxes.fill(QRectF(bar.left(), bar.bottom() - 3, bar.width(), 1), theme.background);
    }
    boxes.fill(QRectF(bar.left(), bar.bottom() - 2, bar.width(), 3), theme.accent);
}

void paintBadge(QPainter& painter, const QRectF& bar, Badge badge, const QColor& ink) {
    const QPointF left(std::round(bar.left()) + 2, std::round(bar.center().y()));
    const bool isLock = badge == Badge::MachineLock || badge == Badge::StartLock;
    if (bar.width() < kBadgeWidth) {
        if (isLock && bar.width() >= 4) {
            paintLockBody(painter, {std::round(bar.center().x() - 2), left.y() - 1, 3, 3}, badge, ink);
        }
    } else if (isLock) {
        paintOutline(painter, {left + QPointF(1, -5), QSizeF(5, 5)}, ink, 1);
        paintLockBody(painter, {left + QPointF(0, -1), QSizeF(7, 6)}, badge, ink);
    } else if (badge == Badge::Running) {
        paintTriangle(painter, {left + QPointF(1, -4), left + QPointF(8, 0), left + QPointF(1, 4)}, ink, Qt::NoPen);
    } else if (badge == Badge::Done) {
        paintCheckMark(painter, left, ink);
    }
}

void paintDueMark(QPainter& painter, QPointF tip, bool missed, const Theme& theme) {
    paintTriangle(painter, {tip, tip + QPointF(-4, -6), tip + QPointF(4, -6)}, missed ? theme.alarm : theme.background,
                  thinPen(painter, missed ? theme.alarm : theme.mutedText));
}

void paintTransport(const BoxPainter& boxes, double left, double right, double y, const Theme& theme) {
    constexpr double kHead = 5;
    const bool hasHead = right - left >= 2 * kHead;
    boxes.fill(QRectF(left, y - 1, hasHead ? right - left - kHead + 1 : std::max(1.0, right - left), 2),
               theme.mutedText);
    if (hasHead) {
        paintTriangle(boxes.painter(),
                      {QPointF(right, y), QPointF(right - kHead, y - 3), QPointF(right - kHead, y + 3)},
                      theme.mutedText, Qt::NoPen);
    }
}

void paintNowLine(QPainter& painter, double x, double top, double bottom, const Theme& theme) {
    painter.fillRect(QRectF(x, top, 2, bottom - top), theme.accent);
}

} // namespace gantry
