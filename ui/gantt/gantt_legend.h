#pragma once

#include "ui/gantt/gantt_painter.h"

namespace gantry {

/// Explains, below the plot, the symbols that this schedule can show.
void paintLegend(QPainter& painter, const GanttPicture& picture);

/// A line for now would say nothing at time zero of an abstract axis.
bool showsNow(const GanttScene& scene);

} // namespace gantry
