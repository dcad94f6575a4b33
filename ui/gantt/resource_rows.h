#pragma once

#include "ui/common/scheduled_plan.h"
#include "ui/gantt/gantt_row.h"

namespace gantry {

/// The rows of all people and then of all tools, with their duties at the machines that are `wanted`.
std::vector<GanttRow> resourceRows(const ScheduledPlan& shown, const std::vector<bool>& wanted);

} // namespace gantry
