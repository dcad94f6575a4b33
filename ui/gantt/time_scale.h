#pragma once

#include "engine/model/ticks.h"

namespace gantry {

/// Maps moments to pixels from the left edge of a chart's plot, and back.
struct TimeScale {
    double origin = 0; ///< The moment at the left edge.
    double pixelsPerTick = 1;

    bool operator==(const TimeScale&) const = default;

    static TimeScale fitting(Span span, double width);

    [[nodiscard]] double toPixel(Time moment) const { return (static_cast<double>(moment) - origin) * pixelsPerTick; }
    [[nodiscard]] double toTicks(double pixel) const { return origin + pixel / pixelsPerTick; }
    /// Every tick that lies, even in part, between two pixels.
    [[nodiscard]] Span spanBetween(double left, double right) const;

    /// The moment at `pixel` stays where it is. Zooming in stops where a tick is a few pixels wide.
    [[nodiscard]] TimeScale zoomedAround(double pixel, double factor) const;
    [[nodiscard]] TimeScale pannedBy(double pixels) const;
    /// The nearest scale that shows nothing outside `extent`.
    [[nodiscard]] TimeScale confinedTo(Span extent, double width) const;
};

} // namespace gantry
