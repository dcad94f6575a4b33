#pragma once

#include "engine/model/timebase.h"

#include <QString>

#include <vector>

namespace gantry {

struct AxisTick {
    Time at = 0;
    QString label;
};

/// The two tiers of a time axis, such as days over hours. Each begins at or before the range that it was made for.
struct AxisTicks {
    std::vector<AxisTick> major; ///< Empty in a plan without dates.
    std::vector<AxisTick> minor;
};

/// Ticks at round numbers, or at round wall-clock times in the plan's zone. `labelTicks` is the stretch of time that a
/// label of about seven characters covers.
AxisTicks axisTicks(const Timebase& timebase, Span range, double labelTicks);

} // namespace gantry
