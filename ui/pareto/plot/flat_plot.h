#pragma once

#include "ui/pareto/plot/plot.h"

namespace gantry {

/// The goals along the two axes of a flat plot, by their places among the scene's goals.
struct GoalPair {
    int across = 0;
    int up = 1;
};

constexpr std::array<GoalPair, 3> kProjections{{{0, 1}, {0, 2}, {1, 2}}};

/// Two goals: the whole of a front in two, or one side of a front in three.
class FlatPlot : public Plot {
public:
    FlatPlot(const PlotScene& shown, const PlotCanvas& on, GoalPair goals);

    [[nodiscard]] UnitPoint shiftOf(QPointF pixels) const override;
    [[nodiscard]] UnitPoint zoomAnchorAt(QPointF position) const override;

private:
    [[nodiscard]] QPointF locate(const UnitPoint& place) const override;
    [[nodiscard]] double nearnessOf(const UnitPoint& /*place*/) const override { return 1; }
    void paintBackdrop(QPainter& painter, const std::vector<Dot>& dots) const override;
    void paintGuides(QPainter& painter, const UnitPoint& place) const override;

    [[nodiscard]] QPointF at(double across, double up) const;
    void placeLabels();
    void paintStairs(QPainter& painter) const;

    GoalPair goals_;
    GoalAxis across_;
    GoalAxis up_;
    QRectF field_;
};

} // namespace gantry
