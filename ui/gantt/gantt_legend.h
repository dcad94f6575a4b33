#pragma once

#include "ui/gantt/gantt_painter.h"

namespace gantry {

/// What the legend needs at this width, where it goes on in further lines; 0 if the scene's options leave it out.
double legendHeight(const GanttScene& scene, double width, const QFontMetricsF& metrics);

/// Explains, below the plot, the colours and the symbols that this plan's charts can show.
void paintLegend(QPainter& painter, const GanttPicture& picture);

/// A line for now would say nothing at time zero of an abstract axis.
bool showsNow(const GanttScene& scene);

} // namespace gantry
