#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QKeyCombination>

namespace gantry {

/// The bar that a key leads to, which is `from` itself where there is no way on. None for other keys.
std::optional<Bar> barReachedBy(QKeyCombination keys, const GanttScene& scene, Bar from);

/// The operation with the same ids in another version of the plan, or kNone.
OperationId counterpartOf(const Problem& before, OperationId id, const Problem& problem);
/// The same for a machine, a person or a tool.
Asset counterpartOf(const Problem& before, Asset asset, const Problem& problem);

} // namespace gantry
