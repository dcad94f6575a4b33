#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QKeyCombination>

namespace gantry {

/// The operation that a key leads to, which is `from` itself where there is no way on. None for other keys.
std::optional<OperationId> operationReachedBy(QKeyCombination keys, const GanttScene& scene, OperationId from);

/// The operation with the same ids in another version of the plan, or kNone.
OperationId counterpartOf(const Problem& before, OperationId id, const Problem& problem);

} // namespace gantry
