// The chart's commands that make and join lots.
#include "engine/schedule/edit/moving_rest.h"
#include "engine/schedule/edit/splitting.h"
#include "ui/replan/lot_forms.h"
#include "ui/replan/replan_commands.h"

namespace gantry {
namespace {

/// The selected operation if it is running or a breakdown holds it up. With none selected, the first that is both.
OperationId operationToBreakOff(const ScheduledPlan& shown, OperationId selected) {
    const auto isRunning = [&](OperationId id) { return shown.problem->operations[id].progress == Progress::Running; };
    const auto isHeldUp = [&](OperationId id) {
        return breakdownDuring(*shown.plan, *shown.problem, *shown.schedule, id).has_value();
    };
    if (selected != kNone) {
        return isRunning(selected) || isHeldUp(selected) ? selected : kNone;
    }
    const auto stuck =
        std::ranges::find_if(shown.schedule->order, [&](OperationId id) { return isRunning(id) && isHeldUp(id); });
    return stuck == shown.schedule->order.end() ? kNone : *stuck;
}

} // namespace

void ReplanCommands::addLots() {
    const auto canSplit = [](const Subject& it) {
        return it.id != kNone && whyNotSplit(it.shown.plan->jobs[it.operation().job]).empty();
    };
    const auto isLot = [](const Subject& it) {
        return it.id != kNone && !it.shown.plan->jobs[it.operation().job].lotOf.empty();
    };
    add(*lots_, tr("Split into Lo&ts…"), Qt::Key_S, canSplit, [this](const Subject& it) {
        return applyToOrder(it, askToSplit(&chart_, it.shown, it.operation().job));
    })->setStatusTip(tr("Divide the order by quantity, so that its lots can overlap or use several machines"));
    add(*lots_, tr("&Join Lots…"), Qt::Key_J, isLot,
        [this](const Subject& it) { return applyToOrder(it, askToJoin(&chart_, it.shown, {it.operation().job})); });
    forOperation_ += lots_->actions();
}

void ReplanCommands::addRestMove() {
    const auto applies = [](const Subject& it) { return operationToBreakOff(it.shown, it.id) != kNone; };
    moveRest_ = add(*events_, tr("Mo&ve the Rest…"), Qt::SHIFT | Qt::Key_M, applies, [this](const Subject& it) {
        const OperationId id = operationToBreakOff(it.shown, it.id);
        return applyToOrder({it.shown, id}, askToMoveRest(&chart_, it.shown, id));
    });
    moveRest_->setIconText(tr("Rest…"));
    moveRest_->setStatusTip(tr("End a running operation, and do the rest of it on another machine"));
    moveRest_->setToolTip(moveRest_->statusTip());
    forOperation_.push_back(moveRest_);
}

std::optional<Proposal> ReplanCommands::applyToOrder(const Subject& subject, const std::optional<Proposal>& proposal) {
    if (proposal) {
        editor_.apply(*proposal);
        const Problem& problem = *proposal->result.problem;
        const std::string& order = orderIdOf(subject.shown.problem->jobs[subject.operation().job]);
        const auto heir = std::ranges::find_if(problem.operations, [&](const Operation& operation) {
            return operation.id == subject.operation().id && orderIdOf(problem.jobs[operation.job]) == order;
        });
        if (chart_.selected() == kNone && heir != problem.operations.end()) {
            chart_.select(static_cast<OperationId>(heir - problem.operations.begin()));
        }
    }
    return std::nullopt;
}

} // namespace gantry
