#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"

// The places of a plan, named the same way by the file reader and by validation.
namespace gantry {

Place planPlace();
Place calendarPlace(const Plan& plan, int calendar);
Place machinePlace(const Plan& plan, int machine);
Place resourcePlace(const Plan& plan, int resource);
Place transportPlace(const Plan& plan, int row);
Place changeoverPlace(const Plan& plan, int row);
Place jobPlace(const Plan& plan, int job);
Place operationPlace(const Plan& plan, int job, int step);
Place optionPlace(const Plan& plan, int job, int step, int option);

/// An entry of a list that a calendar or machine holds, such as its second shift.
Place entryPlace(Place owner, const std::string& list, int entry);
/// One of the needs of a machine, an operation or an option.
Place needPlace(Place owner, int need);

} // namespace gantry
