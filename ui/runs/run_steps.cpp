#include "ui/runs/run_steps.h"

#include "engine/io/runs/packing.h"
#include "engine/io/zones.h"
#include "engine/solver/solver.h"

namespace gantry {
namespace {

/// The document's own where the plans are equal, which saves both compiling and memory.
PlanSnapshot sharedSnapshot(const Document& document, const ScheduledPlan& wanted) {
    const PlanSnapshot& open = document.snapshot();
    if (open.problem && (wanted.plan == open.plan || *wanted.plan == *open.plan)) {
        return {open.plan, open.problem};
    }
    return {wanted.plan, wanted.problem ? wanted.problem : compilePlan(*wanted.plan).problem};
}

} // namespace

RunList::Rearrangement::Rearrangement(RunList& runs, Change change, const QString& description)
    : QUndoCommand(description), runs_(runs), change_(std::move(change)), currentBefore_(runs.currentId_) {}

void RunList::Rearrangement::turn(RunId current) {
    std::vector<RunId> arriving;
    arriving.reserve(change_.coming.size());
    for (const RunRecord& run : change_.coming) {
        arriving.push_back(run.id);
    }
    change_.coming = runs_.rearrange(change_.leaving, std::move(change_.coming), current);
    change_.leaving = std::move(arriving);
    if (change_.unfit) {
        runs_.swapUnfit(*change_.unfit);
    }
}

RunList::Renaming::Renaming(RunList& runs, const RunRecord& run, QString name)
    : QUndoCommand(RunList::tr("Rename %1").arg(run.name)), runs_(runs), id_(run.id), other_(std::move(name)) {}

void RunList::Renaming::turn() {
    RunRecord& renamed = runs_.runWith(id_);
    std::swap(renamed.name, other_);
    for (const auto& run : runs_.runs_) {
        if (run->startedFrom == other_) {
            run->startedFrom = renamed.name;
        }
    }
    runs_.announceChange(id_);
    emit runs_.progressed();
}

RunList::HandEdit::HandEdit(RunList& runs, const RunRecord& run, const ScheduledPlan& edited)
    : runs_(runs), id_(run.id), planPatch_(*edited.plan, *run.input.plan), edited_(edited) {}

Result RunList::HandEdit::resultOf(Objective goal, const ScheduledPlan& edited) {
    Result result{.settings = {.objectives = {goal}},
                  .schedules = {edited.schedule},
                  .ending = Ending::Complete,
                  .fractionDone = 1};
    if (edited.earlier) {
        result.settings.from = {edited.earlier};
    }
    return result;
}

void RunList::HandEdit::turn() {
    RunRecord& run = runs_.runWith(id_);
    const ScheduledPlan next = edited_ ? std::exchange(edited_, {}) : unpacked(run);
    const ScheduledPlan last = run.shown();
    schedules_ = packSchedules(last.earlier ? std::vector{last.schedule, last.earlier} : std::vector{last.schedule},
                               *next.schedule, kObjectives);
    run.input = sharedSnapshot(runs_.document_, next);
    run.result = resultOf(run.result.settings.objectives.front(), next);
    runs_.currentId_ = id_;
    runs_.announceChange(id_);
}

ScheduledPlan RunList::HandEdit::unpacked(const RunRecord& run) {
    const std::vector<SharedSchedule> schedules =
        unpackSchedules(schedules_, *run.shown().schedule, kObjectives).value_or(run.result.schedules);
    return {.plan = patched(*run.input.plan, planPatch_),
            .schedule = schedules.front(),
            .earlier = schedules.size() > 1 ? schedules.back() : nullptr};
}

void RunList::editByHand(const QString& description, const ScheduledPlan& edited) {
    Q_ASSERT(edited && edited.plan && edited.problem);
    const RunRecord* source = current();
    if (source != nullptr && source->byHand) {
        document_.edit(description, edited.plan, edited.problem, std::make_unique<HandEdit>(*this, *source, edited));
        return;
    }
    const bool hasGoal = source != nullptr && !source->result.settings.objectives.empty();
    const Objective goal = hasGoal ? source->result.settings.objectives.front() : defaultObjective(*edited.problem);
    RunRecord run = newRecord(tr("By hand"), {edited.plan, edited.problem}, HandEdit::resultOf(goal, edited));
    run.byHand = true;
    run.startedFrom = source != nullptr ? source->name : QString();
    document_.edit(description, edited.plan, edited.problem,
                   std::make_unique<Rearrangement>(*this, Rearrangement::Change{.coming = {run}, .current = run.id}));
}

void RunList::rename(RunId id, const QString& name) {
    const RunRecord& run = runWith(id);
    if (const QString free = freeName(name.simplified(), id); !free.isEmpty() && free != run.name) {
        document_.undoStack().push(new Renaming(*this, run, free));
    }
}

void RunList::remove(RunId id) {
    if (const RunRecord& run = runWith(id); !run.isRunning()) {
        document_.undoStack().push(new Rearrangement(*this, {.leaving = {id}}, tr("Delete %1").arg(run.name)));
    }
}

void RunList::restorePlan(RunId id) {
    if (const RunRecord& run = runWith(id); isOutdated(run)) {
        document_.edit(tr("Restore the Plan of %1").arg(run.name), run.input.plan, run.input.problem, nullptr);
    }
}

void RunList::discardUnfit() {
    if (!unfit_.unfit.empty()) {
        document_.undoStack().push(
            new Rearrangement(*this, {.unfit = SavedRuns{.extra = unfit_.extra}}, tr("Discard Runs")));
    }
}

} // namespace gantry
