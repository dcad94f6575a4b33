#include "ui/pareto/plot/label_room.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

bool crowdEachOther(const QRectF& a, const QRectF& b) {
    constexpr double kSideGap = 6;
    return a.adjusted(-kSideGap, 0, kSideGap, 0).intersects(b);
}

} // namespace

bool LabelRoom::isFree(const QRectF& box) const {
    constexpr double kRounding = 0.01;
    return area_.adjusted(-kRounding, -kRounding, kRounding, kRounding).contains(box) &&
           std::ranges::none_of(labels_, [&](const PlotLabel& label) { return crowdEachOther(label.box, box); });
}

QRectF LabelRoom::movedInside(QRectF box) const {
    box.moveLeft(std::max(area_.left(), std::min(box.left(), area_.right() - box.width())));
    box.moveTop(std::max(area_.top(), std::min(box.top(), area_.bottom() - box.height())));
    return box;
}

bool LabelRoom::add(const PlotLabel& label) {
    const bool free = isFree(label.box);
    if (free) {
        labels_.push_back(label);
    }
    return free;
}

void LabelRoom::addEvenly(const std::vector<PlotLabel>& ticks) {
    std::size_t stride = 1;
    for (std::size_t tick = 0; tick + stride < ticks.size();) {
        if (crowdEachOther(ticks[tick].box, ticks[tick + stride].box)) {
            ++stride;
            tick = 0;
        } else {
            tick += stride;
        }
    }
    for (std::size_t tick = 0; tick < ticks.size(); tick += stride) {
        add(ticks[tick]);
    }
}

QRectF boxBeside(QPointF point, QPointF direction, double gap, QSizeF size) {
    // The side or corner that faces the point touches it, and slides smoothly as the direction turns.
    const auto lean = [](double part) { return std::clamp(2 * part, -1.0, 1.0) / 2; };
    QRectF box({}, size);
    box.moveCenter(point + gap * direction +
                   QPointF(lean(direction.x()) * size.width(), lean(direction.y()) * size.height()));
    return box;
}

} // namespace gantry
