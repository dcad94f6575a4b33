#pragma once

#include "engine/schedule/edit/lot_edit.h"

namespace gantry {

/// Makes one job of lots of one order, from the first step that none of them has begun. What they have before that step
/// stays with them, as its stems. The last job that is left of an order becomes that order again.
/// It has the locks of the first lot. Locked starts may no longer hold, which compileReleasingLocks() mends.
LotEdit joinLots(const Plan& plan, const Lots& lots, const Timebase& timebase);

} // namespace gantry
