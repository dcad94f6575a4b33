#pragma once

#include "ui/plan/cell_formats.h"

// The cells of an operation's lock and of what has happened to it. Each makes that part when it is first filled.
namespace gantry {

CellFormat<PlanOperation> lockedMachine(const SharedPlan& plan);
CellFormat<PlanOperation> lockedStart(const Plan& plan);

CellFormat<PlanOperation> actualMachine(const SharedPlan& plan);
/// Emptying it takes back all that has happened to the operation.
CellFormat<PlanOperation> actualStart(const Plan& plan);
CellFormat<PlanOperation> actualEnd(const Plan& plan);
CellFormat<PlanOperation> actualTime(const Plan& plan);

} // namespace gantry
