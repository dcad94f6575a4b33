#pragma once

#include "engine/schedule/explanation.h"
#include "ui/common/facts.h"

namespace gantry {

/// Why an operation starts when it does and, if its order is late, where the order's time went.
std::vector<FactSheet> explanationFacts(const ScheduledPlan& shown, const Explanation& explanation, OperationId id);

/// The orders that no schedule can save, and the bottlenecks; nothing where there are none.
std::vector<FactSheet> shopFacts(const ScheduledPlan& shown, const Explanation& explanation);

} // namespace gantry
