// The chart's commands that make and join lots.
#include "engine/schedule/edit/moving_rest.h"
#include "engine/schedule/edit/splitting.h"
#include "ui/replan/events.h"
#include "ui/replan/lot_forms.h"
#include "ui/replan/replan_commands.h"

namespace gantry {
namespace {

/// The selected operation if it is running or held up by a breakdown. With none selected, the first that is held up.
OperationId operationToBreakOff(const ScheduledPlan& shown, OperationId selected) {
    if (selected == kNone) {
        return stuckOperation(shown, kNone);
    }
    const bool applies = shown.problem->operations[selected].progress == Progress::Running ||
                         breakdownDuring(*shown.plan, *shown.problem, *shown.schedule, selected);
    return applies ? selected : kNone;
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
        const std::vector<Job>& jobs = proposal->result.problem->jobs;
        const auto lot =
            std::ranges::find(jobs, orderIdOf(subject.shown.problem->jobs[subject.operation().job]), orderIdOf<Job>);
        if (chart_.selected() == kNone && lot != jobs.end()) {
            chart_.selectOrder(static_cast<JobId>(lot - jobs.begin()));
        }
    }
    return std::nullopt;
}

} // namespace gantry
