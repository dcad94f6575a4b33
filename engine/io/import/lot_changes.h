#pragma once

#include "engine/io/import/routing_update.h"

namespace gantry::tables {

/// The lots of an order that was `old` as a whole, and is now `fresh`. What has not changed for the order stays as each
/// lot has it. Parts that they are newly to wait for are named as `fresh` names them.
std::vector<PlanJob> changedLots(std::vector<PlanJob> lots, const PlanJob& old, const PlanJob& fresh,
                                 const RoutingUpdate& routing);

} // namespace gantry::tables
