#pragma once

#include "engine/schedule/edit/manual_move.h"
#include "ui/common/scheduled_plan.h"

#include <QStringList>

namespace gantry {

/// A change that has been worked out, and can be previewed before it is made.
struct Proposal {
    QString description;  ///< For the undo stack.
    ScheduledPlan result; ///< Has no schedule if the change is impossible.
    QStringList remarks;  ///< Sentences that say why it is impossible, or what else it brings about.

    static Proposal refused(const QString& why) { return {.remarks = {why}}; }
};

Proposal proposeDrop(const ScheduledPlan& from, const Drop& drop);

/// To a start that was typed. If a load starts there at that very moment, it is joined.
Proposal proposeMove(const ScheduledPlan& from, Drop drop);

/// One place earlier (-1) or later (+1) on its machine.
Proposal proposeNextPlace(const ScheduledPlan& from, OperationId id, int direction, bool withLoad);
/// To the nearest of its machines above (-1) or below (+1), at the same start.
Proposal proposeNextMachine(const ScheduledPlan& from, OperationId id, int direction, bool withLoad);
Proposal proposeWithoutGaps(const ScheduledPlan& from);

/// What becomes of a locked start that an edit makes impossible.
enum class BrokenLocks { Refuse, Release };

/// The edited plan, with the schedule pushed back where it no longer fits.
Proposal proposePlan(const ScheduledPlan& from, const QString& description, Plan edited, BrokenLocks brokenLocks);

/// The errors, as reasons.
Proposal refusedFor(const Diagnostics& diagnostics);
/// Refused unless the schedule is feasible.
Proposal checked(const QString& description, std::shared_ptr<const Plan> plan, std::shared_ptr<const Problem> problem,
                 Schedule schedule);

/// The schedule fitted to a plan that was edited elsewhere. New work goes into its gaps.
Proposal proposeRefit(const ScheduledPlan& from, std::shared_ptr<const Plan> plan,
                      std::shared_ptr<const Problem> problem);

/// "WO-1 / 20, WO-2 / 10, WO-3 / 10 and 4 more", for a remark.
QString someNames(const std::vector<std::string>& names);

/// "WO-1 / 20" or, with its load, "Load 3".
QString movedLabel(const ScheduledPlan& from, OperationId id, bool withLoad);

/// "WO-1 / 20"
QString operationLabel(const ScheduledPlan& shown, OperationId id);

} // namespace gantry
