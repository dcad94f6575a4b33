#pragma once

#include "engine/schedule/numbered_loads.h"
#include "ui/common/text/facts.h"

// What the window and the reports say about the loads of batch machines. A `load` is all of its operations.
namespace gantry {

/// The share of its machine's capacity that these operations take.
double fillOf(const ScheduledPlan& shown, std::span<const OperationId> load);

/// "102 of 120 (85%)".
QString fillText(const ScheduledPlan& shown, std::span<const OperationId> load);

/// "3 orders"; empty for a load of one.
QString orderCountText(std::span<const OperationId> load);

/// "3 orders · 85%".
QString loadSummary(const ScheduledPlan& shown, std::span<const OperationId> load);

/// "Load 3".
QString loadTitle(const NumberedLoads& loads, OperationId id);

/// The operation's load: how full it is, its family and its orders.
FactSheet batchFacts(const ScheduledPlan& shown, const NumberedLoads& loads, OperationId id);

/// The same with its people and times, for where it stands without the facts of an operation.
FactSheet wholeLoadFacts(const ScheduledPlan& shown, const NumberedLoads& loads, OperationId id);

/// How many loads a batch machine runs, and how full they are.
std::vector<Fact> batchMachineFacts(const ScheduledPlan& shown, MachineId machine);

} // namespace gantry
