#pragma once

#include "ui/replan/proposal.h"

class QWidget;

// The dialogs that change a schedule. Each waits for the user, and gives nothing if they cancel.
namespace gantry {

std::optional<Proposal> askToMove(QWidget* parent, const ScheduledPlan& from, OperationId id, bool withLoad);
std::optional<Proposal> askToLockBefore(QWidget* parent, const ScheduledPlan& from, std::optional<Time> moment);
std::optional<Proposal> askToMoveNow(QWidget* parent, const ScheduledPlan& from, std::optional<Time> moment);
std::optional<Proposal> askForProgress(QWidget* parent, const ScheduledPlan& from, OperationId id, Progress suggested);
std::optional<Proposal> askForBreakdown(QWidget* parent, const ScheduledPlan& from, MachineId machine, Time begin);
std::optional<Proposal> askForAbsence(QWidget* parent, const ScheduledPlan& from, ResourceId resource, Time begin);
std::optional<Proposal> askForRushOrder(QWidget* parent, const ScheduledPlan& from, JobId like);

} // namespace gantry
