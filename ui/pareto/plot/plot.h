#pragma once

#include "ui/common/theme/theme.h"
#include "ui/pareto/plot/label_room.h"
#include "ui/pareto/plot/plot_scene.h"

#include <QFont>

namespace gantry {

/// Where and how a plot is drawn.
struct PlotCanvas {
    QRectF area;
    QFont font;
    Theme theme;
};

/// A scene laid out in a rectangle, for the screen, paper or a picture. This class does what flat and spatial plots
/// share: the points, their marks and the labels.
class Plot {
public:
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;
    virtual ~Plot() = default;

    /// In the middle of its marker.
    [[nodiscard]] QPointF positionOf(int point) const { return locate(scene_.placeOf(point)); }
    /// The nearest point that is shown and allowed, or kNone if there is none within `reach`.
    [[nodiscard]] int pointNear(QPointF position, double reach) const;
    /// The move in the box that looks like this one.
    [[nodiscard]] virtual UnitPoint shiftOf(QPointF pixels) const = 0;
    /// The place that a zoom around this position should hold still.
    [[nodiscard]] virtual UnitPoint zoomAnchorAt(QPointF position) const;

    void paint(QPainter& painter, MarkerStamps& stamps) const;

protected:
    struct Dot {
        int point = kNone;
        UnitPoint place{};
        QPointF position;
        double nearness = 1;
    };

    /// A small plot has small markers, and no words beside them.
    Plot(PlotScene scene, PlotCanvas canvas, bool small);

    [[nodiscard]] virtual QPointF locate(const UnitPoint& place) const = 0;
    /// From 0 for the farthest to 1 for the nearest.
    [[nodiscard]] virtual double nearnessOf(const UnitPoint& place) const = 0;
    /// All that lies behind the markers.
    virtual void paintBackdrop(QPainter& painter, const std::vector<Dot>& dots) const = 0;
    /// The lines that lead from a selected or hovered point to its values, in the painter's pen.
    virtual void paintGuides(QPainter& painter, const UnitPoint& place) const = 0;

    [[nodiscard]] const PlotScene& scene() const { return scene_; }
    [[nodiscard]] const PlotCanvas& canvas() const { return canvas_; }
    [[nodiscard]] LabelRoom& room() { return room_; }
    [[nodiscard]] QSizeF sizeOf(const QString& text, PlotLabel::Kind kind) const;
    [[nodiscard]] QColor wallColour() const;
    [[nodiscard]] QColor gridColour() const;
    /// Shades what a limit rules out, and draws the limit along the side from its first corner to its last.
    void paintLimit(QPainter& painter, const QPolygonF& ruledOut) const;

private:
    /// The points that are shown, from back to front.
    [[nodiscard]] std::vector<Dot> dotsInOrder() const;
    [[nodiscard]] Marker markerOf(const Dot& dot, double radius) const;
    [[nodiscard]] double usualRadius(std::size_t count) const;
    [[nodiscard]] QFont fontOf(PlotLabel::Kind kind) const;
    [[nodiscard]] std::vector<int> markedPoints() const;
    void paintRinged(QPainter& painter, int point, double radius, const QPen& ring) const;
    void paintCallout(QPainter& painter, int point, const std::vector<Dot>& dots, LabelRoom& taken) const;
    void paintLabel(QPainter& painter, const PlotLabel& label) const;

    PlotScene scene_;
    PlotCanvas canvas_;
    bool small_;
    LabelRoom room_;
};

/// A run's marker at full strength.
Marker seriesMarker(const FrontSeries& series, const Theme& theme, double radius);

} // namespace gantry
