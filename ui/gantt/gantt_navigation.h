#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QKeyCombination>

namespace gantry {

/// Where a key leads, which is `from` itself where there is no way on. None for other keys. The arrows reach a load as
/// a whole; Space opens it, and Up and Down then go through its orders.
std::optional<Spot> spotReachedBy(QKeyCombination keys, const GanttScene& scene, Spot from);

/// The operation with the same ids in another version of the plan, or kNone.
OperationId counterpartOf(const Problem& before, OperationId id, const Problem& problem);
/// The same for a machine, a person or a tool.
Asset counterpartOf(const Problem& before, Asset asset, const Problem& problem);

} // namespace gantry
