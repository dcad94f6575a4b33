#pragma once

#include "ui/document/document.h"
#include "ui/plan/sheet.h"

// Who works to which calendar, as seen from the calendars.
namespace gantry {

SheetColumn machinesOfCalendar(const SharedPlan& plan);
SheetColumn resourcesOfCalendar(const SharedPlan& plan);

/// Most shops have one calendar, and one that nobody has would do nothing.
void giveToAllIfNoneHasOne(Plan& draft, const std::string& calendar);

} // namespace gantry
