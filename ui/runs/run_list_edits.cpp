// The changes to runs that can be undone.
#include "engine/io/zones.h"
#include "engine/solver/solver.h"
#include "ui/document/plan_patch.h"
#include "ui/runs/run_list.h"

namespace gantry {
namespace {

Result resultByHand(Objective goal, const ScheduledPlan& edited) {
    Result result{.settings = {.objectives = {goal}},
                  .schedules = {edited.schedule},
                  .ending = Ending::Complete,
                  .fractionDone = 1};
    if (edited.earlier) {
        result.settings.from = {edited.earlier};
    }
    return result;
}

/// The document's own where the plans are equal, which saves both compiling and memory.
PlanSnapshot sharedSnapshot(const Document& document, const SharedPlan& plan, std::shared_ptr<const Problem> problem) {
    const PlanSnapshot& open = document.snapshot();
    if (open.problem && (plan == open.plan || *plan == *open.plan)) {
        return {open.plan, open.problem};
    }
    return {plan, problem ? std::move(problem) : compilePlan(*plan).problem};
}

} // namespace

/// Puts a run into the list or takes it out, and the next time does the opposite.
class RunList::PresenceCommand : public QUndoCommand {
public:
    PresenceCommand(RunList& runs, RunRecord run) : runs_(runs), id_(run.id), current_(id_), absent_(std::move(run)) {}

    void redo() override { toggle(); }
    void undo() override { toggle(); }

private:
    void toggle() {
        if (absent_) {
            currentWithout_ = currentWithout_ != 0 ? currentWithout_ : runs_.currentId_;
            runs_.insert(*std::exchange(absent_, std::nullopt), current_);
        } else {
            absent_ = runs_.take(id_, currentWithout_);
        }
    }

    RunList& runs_;
    RunId id_;
    RunId current_;
    RunId currentWithout_ = 0;
    std::optional<RunRecord> absent_;
};

/// Swaps the plan and schedule of a run made by hand for others. It holds no whole plan and no problem.
class RunList::HandEditCommand : public QUndoCommand {
public:
    HandEditCommand(RunList& runs, const RunRecord& run, const ScheduledPlan& edited)
        : runs_(runs), id_(run.id), patch_(*edited.plan, *run.input.plan), edited_{edited.plan, edited.problem},
          other_(resultByHand(run.result.settings.objectives.front(), edited)) {}

    void redo() override { swap(); }
    void undo() override { swap(); }

private:
    void swap() {
        RunRecord& run = runs_.runWith(id_);
        const PlanSnapshot next =
            edited_.plan ? std::exchange(edited_, {}) : PlanSnapshot{patched(*run.input.plan, patch_)};
        run.input = sharedSnapshot(runs_.document_, next.plan, next.problem);
        std::swap(run.result, other_);
        runs_.currentId_ = id_;
        runs_.announceChange(id_);
    }

    RunList& runs_;
    RunId id_;
    PlanPatch patch_;
    PlanSnapshot edited_; ///< Only until the command is pushed.
    Result other_;
};

void RunList::editByHand(const QString& description, const ScheduledPlan& edited) {
    Q_ASSERT(edited && edited.plan && edited.problem);
    const RunRecord* source = current();
    std::unique_ptr<QUndoCommand> change;
    if (source != nullptr && source->byHand) {
        change = std::make_unique<HandEditCommand>(*this, *source, edited);
    } else {
        const bool hasGoal = source != nullptr && !source->result.settings.objectives.empty();
        const Objective goal = hasGoal ? source->result.settings.objectives.front() : defaultObjective(*edited.problem);
        change =
            std::make_unique<PresenceCommand>(*this, RunRecord{.name = freeName(tr("By hand")),
                                                               .input = {edited.plan, edited.problem},
                                                               .result = resultByHand(goal, edited),
                                                               .id = ++lastId_,
                                                               .byHand = true,
                                                               .startedFrom = source != nullptr ? source->name : ""});
    }
    document_.edit(description, edited.plan, edited.problem, std::move(change));
}

} // namespace gantry
