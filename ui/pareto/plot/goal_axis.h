#pragma once

#include "engine/model/timebase.h"
#include "engine/schedule/objectives.h"

#include <QString>

#include <vector>

// How one objective is laid along an axis. Values are in ticks.
namespace gantry {

struct ValueRange {
    double low = 0;
    double high = 0;

    bool operator==(const ValueRange&) const = default;

    [[nodiscard]] double span() const { return high - low; }
    [[nodiscard]] double shareOf(double value) const { return (value - low) / span(); }
    [[nodiscard]] double at(double share) const { return low + share * span(); }
};

/// The values with some air around them. Values that are all equal get a range too.
ValueRange fittedRange(ValueRange values, const Timebase& timebase);

/// For values that keep changing: `shown` for as long as they fit it and fill a fair part of it, and then a range
/// with room to grow.
ValueRange steadyRange(ValueRange shown, ValueRange values, const Timebase& timebase);

/// Whether the goal's values are moments on a calendar, and not amounts.
bool showsDates(const Timebase& timebase, Objective goal);

/// "Thu 25 Mar, 14:20" or "2 h 5 min".
QString goalValueText(const Timebase& timebase, Objective goal, double value);

struct GoalTick {
    double share = 0; ///< Of the range, from 0 to 1.
    QString label;
};

struct GoalAxis {
    QString title; ///< With its unit: "Setup (h)".
    std::vector<GoalTick> ticks;
};

/// Ticks at round numbers or round wall-clock times, about `mostSteps` of them at most.
GoalAxis goalAxis(const Timebase& timebase, Objective goal, const QString& label, ValueRange range, double mostSteps);

} // namespace gantry
