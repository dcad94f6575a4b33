#pragma once

#include "engine/schedule/edit/locking.h"
#include "engine/schedule/loads.h"

namespace gantry {

/// What the floor says about one operation.
struct Report {
    Progress progress = Progress::Planned;
    MachineId machine = kNone;
    Time start = 0;
    Time end = 0; ///< Of one that is done.
    /// The working time that a running one still needs at `now`. None: what was expected of it before.
    std::optional<Time> remaining;

    bool operator==(const Report&) const = default;

    /// Now cannot be earlier than this.
    [[nodiscard]] Time lastMoment() const {
        return progress == Progress::Planned ? 0 : progress == Progress::Done ? end : start;
    }
};

/// Gathers what has happened since a feasible schedule was made, and writes it into the plan.
class ProgressLog {
public:
    ProgressLog(const Problem& problem, const Schedule& schedule);

    void setNow(Time now) { now_ = now; }
    /// All that the schedule has before now went that way. What is being set up gets its start locked, or its setup
    /// would have to begin again.
    void assumeAsScheduled();
    /// Unless it says that the operation has not begun, it holds for the others in its load too.
    /// Its predecessors count as done as scheduled, where that is possible. Other reports that contradict it are cut
    /// short or withdrawn; it returns their operations.
    Operations add(OperationId id, const Report& report);

    [[nodiscard]] const Report& reportOn(OperationId id) const { return reports_[id]; }
    /// The plan must be the one from which the problem was compiled. Locked starts that now has passed are unlocked.
    void writeTo(Plan& plan) const;

private:
    [[nodiscard]] Report known(OperationId id) const;
    [[nodiscard]] Report scheduled(OperationId id, Progress progress) const;
    [[nodiscard]] Time workedWithin(OperationId id, MachineId machine, Span range) const;
    [[nodiscard]] std::optional<Time> unexpectedRemainder(OperationId id) const;
    void writeCrew(OperationId id, PlanActual& actual) const;
    [[nodiscard]] Operations loadOf(OperationId id) const;
    [[nodiscard]] Operations sharingReport(OperationId id, const Report& report) const;
    [[nodiscard]] bool overlapsNext(OperationId id) const;
    void enter(OperationId id, const Report& report);
    void assume(OperationId id, Progress progress);
    void finishPredecessors(OperationId id);
    void clearMachineFor(OperationId id);
    void endBy(OperationId id, Time moment);
    void startFrom(OperationId id, Time moment);
    void write(OperationId id, PlanOperation& operation) const;

    const Problem& problem_;
    const Schedule& schedule_;
    Loads loads_;
    Time now_;
    std::vector<Report> reports_;
    Operations beingSetUp_;
    Operations notStarted_;
    Operations corrected_;
};

} // namespace gantry
