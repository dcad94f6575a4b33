#pragma once

#include "ui/gantt/gantt_row.h"

#include <functional>

// Bars of one machine or order that overlap are stacked in lanes, which are lower than ordinary rows.
namespace gantry {

/// The row's operations, shared out among as few copies of it as keep their bars apart.
std::vector<GanttRow> lanesOf(GanttRow row, const std::function<Span(OperationId)>& spanOf);

/// Makes each run of tiers as high as its counterpart among `others`, which are the rows of another schedule.
void matchHeights(std::vector<GanttRow>& rows, const std::vector<GanttRow>& others);

} // namespace gantry
