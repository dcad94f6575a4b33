#pragma once

#include "engine/model/message.h"
#include "engine/schedule/explain/explanation.h"

// An explanation in a planner's words, the same in the window and on the command line.
namespace gantry {

/// "machine busy".
Message causeText(Cause cause);

/// "waited for WO-2 / 10 to leave Mill 1".
Message reasonText(const Problem& problem, const Schedule& schedule, const Explanation& explanation, OperationId id);

/// The causes that took any time, the longest first.
std::vector<Cause> causesByTime(const TimeByCause& times);

} // namespace gantry
