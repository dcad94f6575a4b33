#pragma once

#include "engine/schedule/explain/explanation.h"
#include "ui/common/text/facts.h"

namespace gantry {

/// Why an operation starts when it does and, if its order is late, where the order's time went.
std::vector<FactSheet> explanationFacts(const ScheduledPlan& shown, const Explanation& explanation, OperationId id);

/// The orders that no schedule can save, and the bottlenecks; nothing where there are none.
std::vector<FactSheet> shopFacts(const ScheduledPlan& shown, const Explanation& explanation);

FactSheet machineFacts(const ScheduledPlan& shown, const MachineLoad& load);

/// The path must not be empty.
FactSheet criticalPathFacts(const ScheduledPlan& shown, const std::vector<OperationId>& path);

/// How the schedule differs from ScheduledPlan::earlier, which it must have.
FactSheet moveFacts(const ScheduledPlan& shown);

/// What a late order's time went to besides its own processing, the longest first and closed time last. None for an
/// order on time.
std::vector<Cause> causesOfDelay(const OrderExplanation& order);

/// The main causes in one line; empty for an order on time.
QString whyLateText(const ScheduledPlan& shown, const Explanation& explanation, JobId job);

} // namespace gantry
