#pragma once

#include "ui/gantt/gantt_painter.h"

// What is drawn over the bars, and across rows.
namespace gantry {

/// Outlines its operations, and joins each to the next.
void paintCriticalPath(QPainter& painter, const GanttPicture& picture);

/// The selected operation's outline, where it was before it moved, and its order's route and due date.
void paintSelection(QPainter& painter, const GanttPicture& picture);

} // namespace gantry
