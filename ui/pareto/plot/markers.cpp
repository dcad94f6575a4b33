#include "ui/pareto/plot/markers.h"

#include <QPaintEngine>

#include <cmath>

namespace gantry {
namespace {

/// Around the origin, with about the area of a circle of radius 1.
QPolygonF outlineOf(MarkerShape shape) {
    constexpr double kArm = 1.2;
    constexpr double kHalf = 0.45;
    switch (shape) {
    case MarkerShape::Square:
        return QList<QPointF>{{-0.88, -0.88}, {0.88, -0.88}, {0.88, 0.88}, {-0.88, 0.88}};
    case MarkerShape::Triangle:
        return QList<QPointF>{{0, -1.3}, {1.2, 0.85}, {-1.2, 0.85}};
    case MarkerShape::Diamond:
        return QList<QPointF>{{0, -1.25}, {1.25, 0}, {0, 1.25}, {-1.25, 0}};
    case MarkerShape::Wedge:
        return QList<QPointF>{{0, 1.3}, {1.2, -0.85}, {-1.2, -0.85}};
    case MarkerShape::Plus:
        return QList<QPointF>{{-kHalf, -kArm}, {kHalf, -kArm}, {kHalf, -kHalf}, {kArm, -kHalf},
                              {kArm, kHalf},   {kHalf, kHalf}, {kHalf, kArm},   {-kHalf, kArm},
                              {-kHalf, kHalf}, {-kArm, kHalf}, {-kArm, -kHalf}, {-kHalf, -kHalf}};
    case MarkerShape::Circle:
        break;
    }
    return {};
}

QImage stampOf(const Marker& marker, double density) {
    const int side = 2 * static_cast<int>(std::ceil((1.3 * marker.radius + 1) * density));
    QImage stamp(side, side, QImage::Format_ARGB32_Premultiplied);
    stamp.setDevicePixelRatio(density);
    stamp.fill(Qt::transparent);
    QPainter painter(&stamp);
    paintMarker(painter, QPointF(side, side) / (2 * density), marker);
    return stamp;
}

} // namespace

MarkerShape markerShape(int position) {
    return static_cast<MarkerShape>(position % (static_cast<int>(MarkerShape::Plus) + 1));
}

void paintMarker(QPainter& painter, QPointF centre, const Marker& marker) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(marker.outline, 1.1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(marker.fill);
    if (marker.shape == MarkerShape::Circle) {
        painter.drawEllipse(centre, marker.radius, marker.radius);
    } else {
        painter.drawPolygon(
            QTransform(marker.radius, 0, 0, marker.radius, centre.x(), centre.y()).map(outlineOf(marker.shape)));
    }
}

void MarkerStamps::paint(QPainter& painter, QPointF centre, const Marker& marker) {
    constexpr std::size_t kMostKinds = 2000;
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        paintMarker(painter, centre, marker);
        return;
    }
    if (const double density = painter.device()->devicePixelRatioF();
        density != density_ || stamps_.size() > kMostKinds) {
        density_ = density;
        stamps_.clear();
    }
    QImage& stamp = stamps_[{marker.shape, qRound(4 * marker.radius), marker.fill.rgb(), marker.outline.rgb()}];
    if (stamp.isNull()) {
        stamp = stampOf(marker, density_);
    }
    // On whole pixels, which makes it a plain copy.
    const QPoint corner = (centre * density_).toPoint() - QPoint(stamp.width(), stamp.height()) / 2;
    painter.drawImage(QPointF(corner) / density_, stamp);
}

} // namespace gantry
