#pragma once

#include "engine/model/ticks.h"

// Numbers become ticks by the decimal that the planner wrote, not by its binary neighbour:
// 1.1 minutes are 66 seconds, although the double 1.1 times 60 lies just above 66.
// Arguments are finite, and results must not exceed kMaxTime in size.
namespace gantry {

/// (fixed + perPiece × quantity) ÷ speed × scale, rounded up. No argument is negative, and the speed is above 0.
Time ticksRoundedUp(double fixed, double perPiece, double quantity, Time scale, double speed = 1);

/// ticks × part ÷ whole, rounded up. The whole is above 0.
inline Time shareRoundedUp(Time ticks, double part, double whole) {
    return ticksRoundedUp(0, part, static_cast<double>(ticks), 1, whole);
}

/// value × scale, rounded to the nearest tick, and halves to the even one.
Time nearestTicks(double value, Time scale);

} // namespace gantry
