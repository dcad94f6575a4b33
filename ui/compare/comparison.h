#pragma once

#include "ui/runs/run_record.h"

// What differs between the schedules of several runs. Their plans may differ too, so orders, operations and machines
// are matched by the ids that the planner gave them, and times by the clock.
namespace gantry {

struct ComparedRun {
    RunRecord run;
    /// For all but the first, `earlier` is the first's schedule.
    ScheduledPlan shown;
    QColor colour; ///< Its own, unless that is taken.
    /// What to add to its moments to get the first run's. None if one has a unit of time and the other has not.
    std::optional<Time> shift;
    std::vector<OperationId> inFirst; ///< By operation; kNone where the first run has no such operation.

    /// Its name, short enough for a column's title or a chart's axis.
    [[nodiscard]] QString label() const;
    [[nodiscard]] const Problem& problem() const { return *shown.problem; }
    [[nodiscard]] const Timebase& timebase() const { return shown.problem->timebase; }
};

/// The others are measured against the first.
using Comparison = std::vector<ComparedRun>;

/// Each run must have a schedule.
Comparison compareRuns(const std::vector<RunRecord>& runs);

/// What a reader must know about their clocks; empty if they agree.
QString clockNote(const Comparison& comparison);

/// For each run, the moment up to which its chart must reach for all to have one scale.
std::vector<Time> commonEnds(const Comparison& comparison, const std::vector<Time>& ownEnds);

struct OperationMove {
    int run = 0;
    OperationId before = kNone; ///< In the first run.
    OperationId after = kNone;
    bool otherMachine = false;
    Time later = 0; ///< Of its start; 0 where the times cannot be compared.
};

/// How far it has moved, which may be not at all. None if the first run has no such operation.
std::optional<OperationMove> moveOf(const Comparison& comparison, int run, OperationId id);

/// Those on another machine or at another start, run by run, in the first run's order.
std::vector<OperationMove> movedOperations(const Comparison& comparison);

struct LatenessChange {
    int run = 0;
    JobId before = kNone; ///< In the first run. One of the two is kNone if only one plan has the order.
    JobId after = kNone;
    bool isLate = false;
};

/// The orders that are late either in the first run or in another, but not in both. Run by run, the late ones first.
std::vector<LatenessChange> latenessChanges(const Comparison& comparison);

} // namespace gantry
