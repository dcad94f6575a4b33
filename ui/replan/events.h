#pragma once

#include "engine/model/moments.h"
#include "engine/schedule/edit/progress_log.h"
#include "ui/common/asset.h"
#include "ui/replan/proposal.h"

// What happens on the floor, and what a planner fixes, as changes to a plan and its schedule.
namespace gantry {

Proposal proposeLockedStarts(const ScheduledPlan& from, const Operations& operations);
Proposal proposeLockedMachines(const ScheduledPlan& from, const Operations& operations);
Proposal proposeUnlocking(const ScheduledPlan& from, const Operations& operations);

/// With `asScheduled`, work before that moment counts as done or running.
Proposal proposeNow(const ScheduledPlan& from, Time now, bool asScheduled);
/// A report that lies after now moves now to it, as proposeNow() does.
Proposal proposeReport(const ScheduledPlan& from, OperationId id, const Report& report, bool othersAsScheduled);

// Down time is a machine's breakdown, or the absence of a person or tool.

/// "Breakdown of Mill 1" or "Absence of Anna".
QString downTimeTitle(const Plan& plan, Asset asset);
Proposal proposeDownTime(const ScheduledPlan& from, Asset asset, Span down);
/// A beginning to offer: the asset's next working moment from now, or from the start of `during`, which may be kNone.
Time likelyDownTime(const ScheduledPlan& shown, Asset asset, OperationId during);
/// The position in the asset's `down` of the period that holds the moment, or kNone.
int downTimeAt(const ScheduledPlan& shown, Asset asset, Time moment);
Proposal proposeWithoutDownTime(const ScheduledPlan& from, Asset asset, int position);

struct RushOrder {
    QString id;
    JobId like = kNone; ///< The order whose routing and item it has.
    double quantity = 1;
    std::optional<Time> due;
    double weight = 1;
    QString customer = {};
};

/// It goes ahead of all that has not begun and is not locked.
Proposal proposeRushOrder(const ScheduledPlan& from, const RushOrder& order);

} // namespace gantry
