#pragma once

#include "engine/model/diagnostic.h"
#include "engine/schedule/schedule.h"

namespace gantry {

/// Every rule that the schedule breaks, and every objective that it misreports. The check reads only the slots and
/// shares no code with the timing that the algorithms use, so that it can catch their mistakes.
Diagnostics findViolations(const Problem& problem, const Schedule& schedule);

/// The objectives as measured on the slots.
ObjectiveValues measure(const Problem& problem, const Schedule& schedule);

} // namespace gantry
