#pragma once

#include "ui/gantt/axis_ticks.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/gantt/label_painter.h"

// The parts that stay in place while the plot scrolls.
namespace gantry {

/// Along the bottom of `box`. There is none between the rows of one person, and a stronger one above the first.
void paintLineBelow(QPainter& painter, const GanttPicture& picture, int row, const QRectF& box);
void paintRowLabels(QPainter& painter, LabelPainter& labels, const GanttPicture& picture);
void paintAxis(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, const AxisTicks& ticks);

} // namespace gantry
