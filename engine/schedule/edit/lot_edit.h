#pragma once

#include "engine/model/lots.h"
#include "engine/model/message.h"
#include "engine/schedule/schedule.h"

// What splitting an order, joining lots and moving the rest of an operation have in common.
namespace gantry {

struct LotEdit {
    std::optional<Plan> plan; ///< None if the edit is refused.
    Message refusal;
    Lots sources; ///< In the plan as it was: the jobs that the lots are made of.
    Lots lots;    ///< In the new plan, without stems.

    static LotEdit refused(Message why) { return {.refusal = std::move(why)}; }
};

/// "WO-1.1", "WO-1.2" and so on, as far as no job and no order has these ids.
std::vector<std::string> freeLotIds(const Plan& plan, const std::string& order, std::size_t count);

/// A job like `job` with its steps from `first` on, none of which has begun or has a locked start.
PlanJob lotFrom(const PlanJob& job, int first);

/// Cuts off the steps from `first` on, and returns them as a job without an id that waits for `job`. That becomes a
/// stem, and hands its weight on.
PlanJob cutFromStem(PlanJob& job, int first);

/// Whatever waited for one of `old` waits for all of `fresh`.
void redirectWaiting(std::vector<PlanJob>& jobs, const std::vector<std::string>& old,
                     const std::vector<std::string>& fresh);

/// Puts `made` in the place of one job. The last `lotCount` of them are lots, and before those may come a stem. What
/// waited for the job waits for the lots, and so loses its locked starts.
LotEdit withLotsFor(const Plan& plan, int job, std::vector<PlanJob> made, std::size_t lotCount);

/// The schedule from before the edit as an earlier schedule for `problem`, in which the lots stand one behind the other
/// where their sources stood.
Schedule handedDown(const Problem& oldProblem, const Schedule& old, const LotEdit& edit, const Problem& problem);

} // namespace gantry
