#pragma once

#include "ui/gantt/gantt_view.h"

namespace gantry {

/// The nearest moment that a planner would type, at the zoom of a chart that shows a schedule.
Time roundMoment(const GanttView& chart, double ticks);

} // namespace gantry
