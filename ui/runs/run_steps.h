#pragma once

#include "ui/document/plan_patch.h"
#include "ui/runs/run_list.h"

// The changes to a RunList that can be undone. Optimising is not among them, so they find their runs by id.
namespace gantry {

/// Takes runs out of the list and puts others in.
class RunList::Rearrangement : public QUndoCommand {
public:
    struct Change {
        std::vector<RunId> leaving;
        std::vector<RunRecord> coming;
        RunId current = 0; ///< 0 to leave it as it is, where that run stays.
        std::optional<SavedRuns> unfit;
    };

    Rearrangement(RunList& runs, Change change, const QString& description = {});

    void redo() override { turn(change_.current); }
    void undo() override { turn(currentBefore_); }

private:
    void turn(RunId current);

    RunList& runs_;
    Change change_; ///< What the next turn does, be it undo or redo.
    RunId currentBefore_;
};

class RunList::Renaming : public QUndoCommand {
public:
    Renaming(RunList& runs, const RunRecord& run, QString name);

    void redo() override { turn(); }
    void undo() override { turn(); }

private:
    void turn();

    RunList& runs_;
    RunId id_;
    QString other_;
};

/// Gives a run that was made by hand another plan and schedule. A day of dragging makes thousands of these, so each
/// holds only packed differences, and no plan, problem or schedule.
class RunList::HandEdit : public QUndoCommand {
public:
    HandEdit(RunList& runs, const RunRecord& run, const ScheduledPlan& edited);

    void redo() override { turn(); }
    void undo() override { turn(); }

    static Result resultOf(Objective goal, const ScheduledPlan& edited);

private:
    void turn();
    [[nodiscard]] ScheduledPlan unpacked(const RunRecord& run);

    RunList& runs_;
    RunId id_;
    PlanPatch planPatch_;
    QByteArray schedules_; ///< The other schedule and its earlier one, against the run's.
    ScheduledPlan edited_; ///< Only until the step is first done.
};

} // namespace gantry
