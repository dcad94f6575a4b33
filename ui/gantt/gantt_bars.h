#pragma once

#include "ui/gantt/gantt_painter.h"
#include "ui/gantt/label_painter.h"

namespace gantry {

/// Paints the operations, their waiting and the transport of these rows that touch `range`.
void paintBars(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, IdRange rows, Span range);

} // namespace gantry
