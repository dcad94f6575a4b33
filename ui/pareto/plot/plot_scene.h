#pragma once

#include "ui/pareto/plot/cube_projection.h"
#include "ui/pareto/trade_offs.h"

#include <memory>

namespace gantry {

using GoalRanges = std::array<ValueRange, 3>;

/// The part of the goals' ranges that is shown. Zooming narrows the axes and leaves the box as it is, so its walls and
/// labels never leave the view.
class PlotZoom {
public:
    bool operator==(const PlotZoom&) const = default;

    /// `anchor` is a place in the box that is shown, and stays where it is.
    [[nodiscard]] PlotZoom zoomed(double factor, const UnitPoint& anchor) const;
    /// The points move by `shift`, as far as there is more to see.
    [[nodiscard]] PlotZoom panned(const UnitPoint& shift) const;
    [[nodiscard]] GoalRanges appliedTo(GoalRanges whole) const;

private:
    double size_ = 1;
    UnitPoint corner_{};
};

/// All that a plot shows. It is cheap to copy, so an export keeps one while a run goes on.
struct PlotScene {
    std::shared_ptr<const TradeOffs> tradeOffs = std::make_shared<const TradeOffs>();
    GoalRanges ranges;
    int selected = kNone;
    int hovered = kNone;

    /// A third goal that there is not lies in the middle.
    [[nodiscard]] UnitPoint placeOf(int point) const;
    /// Whether the zoom has left it in the box.
    [[nodiscard]] bool shows(int point) const;
    /// Nothing if the goal has no limit, or it lies beyond the axis.
    [[nodiscard]] std::optional<double> limitShare(int goal) const;
    [[nodiscard]] GoalAxis axis(int goal, double mostSteps) const;
};

} // namespace gantry
