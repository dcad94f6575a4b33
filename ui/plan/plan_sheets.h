#pragma once

#include "ui/document/document.h"
#include "ui/plan/sheet.h"

// The plan as sheets. They show what was written, so they work for a plan with errors too.
namespace gantry {

Sheet ordersSheet(const SharedPlan& plan);
/// One row for each machine or work centre that each of the order's operations can run on.
Sheet routingSheet(const SharedPlan& plan, int job);

Sheet machinesSheet(const SharedPlan& plan);
Sheet downtimeSheet(const SharedPlan& plan, int machine);
Sheet changeoversSheet(const SharedPlan& plan);
/// From the machine of the row to that of the column.
Sheet transportSheet(const SharedPlan& plan);

Sheet resourcesSheet(const SharedPlan& plan);
Sheet absencesSheet(const SharedPlan& plan, int resource);
bool hasPeople(const Plan& plan);
/// A row for each task, and a column of ticks for each person. It is empty in a plan without people.
Sheet skillsSheet(const SharedPlan& plan);

Sheet calendarsSheet(const SharedPlan& plan);
Sheet shiftsSheet(const SharedPlan& plan, int calendar);
Sheet holidaysSheet(const SharedPlan& plan, int calendar);
Sheet overtimeSheet(const SharedPlan& plan, int calendar);

} // namespace gantry
