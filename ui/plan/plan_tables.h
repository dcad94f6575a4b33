#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "ui/common/table.h"

#include <memory>

// The plan as tables. They show what was written, so they work for a plan with errors too.
namespace gantry {

Table ordersTable(const std::shared_ptr<const Plan>& plan);

/// One row for each machine that each of the order's operations can run on.
Table routingTable(const std::shared_ptr<const Plan>& plan, int job);

Table machinesTable(const std::shared_ptr<const Plan>& plan);

Table problemsTable(const Diagnostics& diagnostics);

} // namespace gantry
