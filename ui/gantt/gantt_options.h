#pragma once

#include "engine/model/problem.h"

#include <vector>

namespace gantry {

/// Resources are people and tools. A plan without any has rows by machine in place of the last two.
enum class RowKind { Machines, Orders, Resources, MachinesAndResources };

enum class Colouring { Order, Family, Lateness, Slack };

/// What a chart shows of its schedule.
struct GanttOptions {
    RowKind rows = RowKind::Machines;
    Colouring colouring = Colouring::Order;
    /// Only the work of these machines, in rows in this order; empty for all. Orders with none of it get no row.
    std::vector<MachineId> machines = {};
    bool criticalPath = false;
    /// Marks what has moved since ScheduledPlan::earlier, if there is one.
    bool moves = true;
    bool legend = true;

    bool operator==(const GanttOptions&) const = default;
};

} // namespace gantry
