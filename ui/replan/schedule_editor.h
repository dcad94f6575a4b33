#pragma once

#include "ui/replan/proposal.h"
#include "ui/runs/run_list.h"

namespace gantry {

/// Makes proposals real: each becomes one undo step, and the schedule of a run that is made by hand.
class ScheduleEditor : public QObject {
    Q_OBJECT

public:
    ScheduleEditor(Document& document, RunList& runs, QObject* parent = nullptr);

    [[nodiscard]] ScheduledPlan shown() const { return runs_.shown(); }
    /// Why the shown schedule cannot be changed at present; empty if it can.
    [[nodiscard]] QString obstacle() const;
    [[nodiscard]] bool canRefit() const;

    /// The proposal must have been made from shown(). Tells the user what came of it.
    void apply(Proposal proposal);
    /// Fits the shown schedule to the document's plan.
    void refit();

signals:
    void edited();
    /// Sentences for the status bar.
    void reported(const QString& report);
    /// Follows reported() when the user's command has been turned down.
    void refused(const QString& report);

private:
    [[nodiscard]] SharedSchedule originalFor(const ScheduledPlan& edited) const;

    Document& document_;
    RunList& runs_;
};

/// The schedules for Settings::from when the current run's is optimised again for `problem`. One that was only
/// pushed back after an event is not the one that the floor knows, so what that came from is the one to stay close to.
std::vector<SharedSchedule> startingPoints(const RunRecord& run, const Problem& problem);

} // namespace gantry
