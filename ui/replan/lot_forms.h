#pragma once

#include "engine/model/lots.h"
#include "ui/replan/proposal.h"

class QWidget;

// The dialogs for lots. Each waits for the user, and gives nothing if they cancel. To split and to join, `from` may be
// only a plan.
namespace gantry {

std::optional<Proposal> askToSplit(QWidget* parent, const ScheduledPlan& from, JobId job);
/// `chosen` is one lot, to be joined with all others or with one of them; or else the lots to join.
std::optional<Proposal> askToJoin(QWidget* parent, const ScheduledPlan& from, const Lots& chosen);
std::optional<Proposal> askToMoveRest(QWidget* parent, const ScheduledPlan& from, OperationId id);

} // namespace gantry
