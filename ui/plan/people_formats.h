#pragma once

#include "ui/plan/cell_formats.h"

// The cells that name people, tools, skills and work centres.
namespace gantry {

TextFormat resourceKindFormat();
TextFormat resourceChoice(const SharedPlan& plan);
/// Those that are not just the id of a person or tool.
TextFormat skillChoice(const SharedPlan& plan);
/// Each need keeps the fields that the notation does not show.
CellFormat<std::vector<PlanNeed>> needsFormat(const SharedPlan& plan);

TextFormat centreChoice(const SharedPlan& plan);
/// An option's machine or work centre.
CellFormat<PlanOption> optionPlaceFormat(const SharedPlan& plan);

} // namespace gantry
