#pragma once

#include "engine/model/lots.h"
#include "engine/schedule/explain/explanation.h"

// A schedule as the customer sees it, to whom the lots of an order are one.
namespace gantry {

struct ScheduledOrder {
    Lots lots;
    /// The lot that is latest for its due date or, if none is late, complete last. It explains the order's lateness.
    JobId deciding = kNone;
    Time completion = 0; ///< Of the last lot.
    Time delay = 0;      ///< Of the deciding lot.
};

/// As their first jobs stand in the plan.
std::vector<ScheduledOrder> ordersOf(const Problem& problem, const Schedule& schedule);

/// The one of which this job is all, or a lot.
ScheduledOrder orderWith(const Problem& problem, const Schedule& schedule, JobId job);

/// Those that have one of the jobs, which are ascending.
std::vector<ScheduledOrder> ordersWith(const Problem& problem, const Schedule& schedule,
                                       const std::vector<JobId>& jobs);

/// The late ones, the latest first.
std::vector<ScheduledOrder> lateAmong(std::vector<ScheduledOrder> orders);

/// One lot of each order that would be late even in an empty shop.
std::vector<JobId> hopelessLots(const Problem& problem, const Explanation& explanation);

int orderCount(const Problem& problem);
int lateOrderCount(const Problem& problem, const Schedule& schedule);

} // namespace gantry
