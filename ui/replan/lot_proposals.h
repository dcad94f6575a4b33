#pragma once

#include "engine/schedule/edit/moving_rest.h"
#include "ui/replan/proposal.h"

// Splitting, joining and moving the rest of an operation, as changes to a plan and its schedule. Where `from` is only
// a plan, so is the result.
namespace gantry {

/// `split` is a split of `job` in the plan of `from`.
Proposal proposeSplit(const ScheduledPlan& from, JobId job, const LotEdit& split);
Proposal proposeJoin(const ScheduledPlan& from, const Lots& lots);
/// `from` must have a schedule, in which the operation is running.
Proposal proposeRestMove(const ScheduledPlan& from, const RestMove& move);

} // namespace gantry
