#pragma once

#include "ui/gantt/gantt_painter.h"

namespace gantry {

/// Paints the operations and the transport of one row that touch `range`.
void paintBars(QPainter& painter, const GanttPicture& picture, int row, Span range);

} // namespace gantry
