#pragma once

#include "ui/plan/cell_formats.h"

// The cells for ovens and suppliers.
namespace gantry {

/// The usual kind is an empty cell.
TextFormat machineKindFormat();

/// In a plan with dates, a machine without a calendar that becomes a supplier gets the weekends off.
void giveSuppliersWeekdays(SheetColumn& kinds);

/// Lets a column of durations take "3d" or "3 days" too. `secondsOfDay` gives none if the row does not tell yet.
void acceptDays(SheetColumn& durations, std::function<std::optional<double>(const Plan& draft, int row)> secondsOfDay);

} // namespace gantry
