#include "ui/pareto/plot/plot_scene.h"

#include <algorithm>

namespace gantry {

PlotZoom PlotZoom::zoomed(double factor, const UnitPoint& anchor) const {
    constexpr double kNarrowest = 1.0 / 64;
    PlotZoom next = *this;
    next.size_ = std::clamp(size_ / factor, kNarrowest, 1.0);
    for (std::size_t axis = 0; axis < anchor.size(); ++axis) {
        next.corner_[axis] += anchor[axis] * (size_ - next.size_);
    }
    return next.panned({});
}

PlotZoom PlotZoom::panned(const UnitPoint& shift) const {
    PlotZoom next = *this;
    for (std::size_t axis = 0; axis < shift.size(); ++axis) {
        next.corner_[axis] = std::clamp(corner_[axis] - shift[axis] * size_, 0.0, 1 - size_);
    }
    return next;
}

GoalRanges PlotZoom::appliedTo(GoalRanges whole) const {
    for (std::size_t axis = 0; axis < whole.size(); ++axis) {
        whole[axis] = {whole[axis].at(corner_[axis]), whole[axis].at(corner_[axis] + size_)};
    }
    return whole;
}

UnitPoint PlotScene::placeOf(int point) const {
    UnitPoint place{0.5, 0.5, 0.5};
    for (int goal = 0; goal < tradeOffs->goalCount(); ++goal) {
        place[goal] = ranges[goal].shareOf(tradeOffs->value(point, goal));
    }
    return place;
}

bool PlotScene::shows(int point) const {
    return point != kNone && std::ranges::all_of(placeOf(point), [](double share) { return share >= 0 && share <= 1; });
}

std::optional<double> PlotScene::limitShare(int goal) const {
    const auto limit = tradeOffs->limits().find(tradeOffs->goals()[goal]);
    if (limit == tradeOffs->limits().end() || limit->second > ranges[goal].high) {
        return std::nullopt;
    }
    return std::max(0.0, ranges[goal].shareOf(limit->second));
}

GoalAxis PlotScene::axis(int goal, double mostSteps) const {
    return goalAxis(tradeOffs->timebase(), tradeOffs->goals()[goal], tradeOffs->labelOf(tradeOffs->goals()[goal]),
                    ranges[goal], mostSteps);
}

} // namespace gantry
