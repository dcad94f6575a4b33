#pragma once

#include "engine/io/workbook/workbook.h"
#include "engine/model/plan.h"
#include "engine/schedule/excerpt.h"

// A schedule as sheets, with real dates where the plan has a start. `problem` is the compiled `plan`.
namespace gantry {

/// One row per operation, in running order. It has items, customers, people and tools only where the plan does.
tables::Sheet operationsSheet(const Plan& plan, const Problem& problem, const Schedule& schedule,
                              const Excerpt& excerpt);

/// The operations with their progress and locks, the orders that they belong to, and the load of the machines.
/// With people or tools, also their duties and their load.
tables::Workbook scheduleWorkbook(const Plan& plan, const Problem& problem, const Schedule& schedule,
                                  const Excerpt& excerpt = {});

} // namespace gantry
