#pragma once

#include "engine/model/plan.h"

// What "three days" at a supplier are in a machine's working time.
namespace gantry::tables {

constexpr double kSecondsOfDay = 86'400;

/// The seconds that the plan's calendar of that id works on an average working day. Without one, a whole day.
double workingDayOf(const Plan& plan, const std::string& calendar);

/// Gives the machine a calendar of whole days from Monday to Friday, so that only weekends do not count. The calendar
/// is added to the plan unless it is there.
void giveWeekdays(Plan& plan, PlanMachine& machine);

} // namespace gantry::tables
