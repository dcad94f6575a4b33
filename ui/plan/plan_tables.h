#pragma once

#include "ui/common/table.h"
#include "ui/document/document.h"

// The plan as tables. They show what was written, so they work for a plan with errors too.
namespace gantry {

Table ordersTable(const PlanSnapshot& snapshot);

/// One row for each machine that each of the order's operations can run on.
Table routingTable(const PlanSnapshot& snapshot, int job);

Table machinesTable(const PlanSnapshot& snapshot);

Table problemsTable(const Diagnostics& diagnostics);

} // namespace gantry
