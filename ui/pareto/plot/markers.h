#pragma once

#include <QColor>
#include <QImage>
#include <QPainter>

#include <map>
#include <tuple>

namespace gantry {

enum class MarkerShape { Circle, Square, Triangle, Diamond, Wedge, Plus };

/// There are six shapes, so they repeat out of step with the five colours of runs.
MarkerShape markerShape(int position);

struct Marker {
    MarkerShape shape = MarkerShape::Circle;
    double radius = 4;
    QColor fill;
    QColor outline;
};

void paintMarker(QPainter& painter, QPointF centre, const Marker& marker);

/// Paints thousands of markers in a frame, by drawing each kind once and copying it. Paper still gets vectors.
class MarkerStamps {
public:
    void paint(QPainter& painter, QPointF centre, const Marker& marker);

private:
    using Kind = std::tuple<MarkerShape, int, QRgb, QRgb>;

    std::map<Kind, QImage> stamps_;
    double density_ = 0;
};

} // namespace gantry
