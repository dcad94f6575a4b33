#pragma once

#include "engine/io/import/conventions.h"

namespace gantry::tables {

struct Change {
    enum class Kind { Added, Changed, Removed };

    Kind kind;
    Message subject;                  ///< "order WO-1"
    std::vector<const char*> aspects; ///< Of what has changed, such as "due date"; in the context "Engine".
};

struct Update {
    Plan plan;
    std::vector<Change> changes;
    int unchangedOrders = 0;
};

/// Takes the orders from `read`, with their transport and changeover times, its people and tools, and any new machines.
/// The calendars of `base` stay as they are, its machines but for their centres, speeds, kinds and needs, and every
/// field of an order for which `mapping` has no column.
Update updatePlan(const Plan& base, const Plan& read, const Mapping& mapping, const Conventions& conventions);

/// "changed order WO-1: quantity, due date", translated.
QString describe(const Change& change);

} // namespace gantry::tables
