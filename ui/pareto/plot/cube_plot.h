#pragma once

#include "ui/pareto/plot/plot.h"

namespace gantry {

/// Three goals in a box, of which only the floor and the two walls behind the points are drawn.
class CubePlot : public Plot {
public:
    CubePlot(const PlotScene& shown, const PlotCanvas& on, ViewAngle angle);

    [[nodiscard]] UnitPoint shiftOf(QPointF pixels) const override { return projection_.shiftOf(pixels); }

private:
    /// The edge of the box that carries an axis' labels.
    struct Edge {
        UnitPoint origin{};
        QLineF line;
        QPointF outwards;
    };

    [[nodiscard]] QPointF locate(const UnitPoint& place) const override { return projection_.map(place); }
    [[nodiscard]] double nearnessOf(const UnitPoint& place) const override { return projection_.nearness(place); }
    void paintBackdrop(QPainter& painter, const std::vector<Dot>& dots) const override;
    void paintGuides(QPainter& painter, const UnitPoint& place) const override;

    [[nodiscard]] QRectF boxArea() const;
    [[nodiscard]] Edge labelledEdge(int axis) const;
    [[nodiscard]] QPointF tickPosition(const Edge& edge, int axis, double share) const;
    void placeTicks(int axis);
    void placeTitle(int axis);
    /// The part of the wall across `wall` that lies between two shares of the axis `along`.
    [[nodiscard]] QPolygonF wallPart(int wall, int along, double from, double to) const;
    void paintWall(QPainter& painter, int wall) const;
    void paintEdge(QPainter& painter, int axis) const;
    void paintDropLines(QPainter& painter, const std::vector<Dot>& dots) const;

    CubeProjection projection_;
    std::array<GoalAxis, 3> axes_;
};

/// The box for three goals, and a flat plot for two.
std::unique_ptr<Plot> mainPlot(const PlotScene& scene, const PlotCanvas& canvas, ViewAngle angle);

} // namespace gantry
