#include "ui/gantt/time_scale.h"

#include <algorithm>
#include <cmath>

namespace gantry {

TimeScale TimeScale::fitting(Span span, double width) {
    const auto length = static_cast<double>(std::max<Time>(1, span.end - span.begin));
    return {static_cast<double>(span.begin), std::max(1.0, width) / length};
}

Span TimeScale::spanBetween(double left, double right) const {
    return {static_cast<Time>(std::floor(toTicks(left))), static_cast<Time>(std::ceil(toTicks(right)))};
}

TimeScale TimeScale::zoomedAround(double pixel, double factor) const {
    constexpr double kWidestTick = 8;
    const double zoomed = std::min(pixelsPerTick * factor, std::max(pixelsPerTick, kWidestTick));
    return {toTicks(pixel) - pixel / zoomed, zoomed};
}

TimeScale TimeScale::pannedBy(double pixels) const {
    return {toTicks(pixels), pixelsPerTick};
}

TimeScale TimeScale::confinedTo(Span extent, double width) const {
    const TimeScale whole = fitting(extent, width);
    if (pixelsPerTick <= whole.pixelsPerTick) {
        return whole;
    }
    const double latest = static_cast<double>(extent.end) - width / pixelsPerTick;
    return {std::max(whole.origin, std::min(origin, latest)), pixelsPerTick};
}

} // namespace gantry
