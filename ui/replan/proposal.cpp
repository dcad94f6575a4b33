#include "ui/replan/proposal.h"

#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/feasibility.h"
#include "engine/search/construct/first_schedules.h"
#include "ui/common/text/batch_facts.h"
#include "ui/common/text/text.h"

namespace gantry {
namespace {

constexpr int kMostRemarks = 3;

/// Names the starts that an event has locked or unlocked. It has left the list of operations as it was.
QStringList remarksOnLocks(const Problem& before, const Problem& after) {
    std::vector<std::string> locked;
    std::vector<std::string> released;
    for (const OperationId id : before.operationIds()) {
        const Operation& was = before.operations[id];
        const Operation& is = after.operations[id];
        if (!was.hasBegun() && !is.hasBegun() && was.lockedStart.has_value() != is.lockedStart.has_value()) {
            (is.lockedStart ? locked : released).push_back(after.label(id));
        }
    }
    QStringList remarks;
    if (!locked.empty()) {
        remarks.push_back(Text::tr("Being set up, and so locked: %1.").arg(someNames(locked)));
    }
    if (!released.empty()) {
        remarks.push_back(Text::tr("Locked starts that no longer hold are unlocked: %1.").arg(someNames(released)));
    }
    return remarks;
}

/// The plan's warnings about running work that must not pause, as far as an event has changed its end.
QStringList remarksOnPauses(const ScheduledPlan& before, const ScheduledPlan& after, const Diagnostics& warnings) {
    QStringList remarks;
    for (const Diagnostic& found : warnings) {
        if (found.place.section != Section::Jobs || found.place.item < 0) {
            continue;
        }
        const OperationId id = after.problem->jobs[found.place.row].operations.first + found.place.item;
        const Slot& slot = after.schedule->slotOf[id];
        const bool mustNotPause = after.plan->jobs[found.place.row].operations[found.place.item].noPause ||
                                  after.plan->machines[slot.machine].noPause;
        if (mustNotPause && after.problem->operations[id].progress == Progress::Running &&
            slot.end != before.schedule->slotOf[id].end && remarks.size() < kMostRemarks) {
            remarks.push_back(Text::tr("Warning for %1: %2.").arg(operationLabel(after, id), translated(found.cause)));
        }
    }
    return remarks;
}

/// Says so if the operation has come into a load with others.
QStringList remarksOnLoad(const ScheduledPlan& before, const ScheduledPlan& after, OperationId id) {
    const Problem& problem = *after.problem;
    if (!problem.machines[after.schedule->slotOf[id].machine].isBatch()) {
        return {};
    }
    const Loads were(problem, *before.schedule);
    const Loads are(problem, *after.schedule);
    std::vector<std::string> joined;
    for (const OperationId other : are.with(id)) {
        if (were.carrierOf(other) != were.carrierOf(id)) {
            joined.push_back(problem.label(other));
        }
    }
    if (!joined.empty()) {
        return {Text::tr("It joins %1. The load then holds %2.").arg(someNames(joined), fillText(after, are.with(id)))};
    }
    return are.with(id).size() < were.with(id).size() ? QStringList(Text::tr("It leaves its load, and runs alone."))
                                                      : QStringList();
}

} // namespace

Proposal refusedFor(const Diagnostics& diagnostics) {
    Proposal proposal;
    for (const Diagnostic& found : diagnostics) {
        if (found.severity == Severity::Error && proposal.remarks.size() < kMostRemarks) {
            proposal.remarks.push_back(
                Text::tr("Not possible for %1: %2.").arg(describe(found.place), translated(found.cause)));
        }
    }
    return proposal;
}

Proposal checked(const QString& description, std::shared_ptr<const Plan> plan, std::shared_ptr<const Problem> problem,
                 Schedule schedule) {
    if (const Diagnostics violations = findViolations(*problem, schedule); !violations.empty()) {
        return refusedFor(violations);
    }
    return {description, {std::move(plan), std::move(problem), std::make_shared<const Schedule>(std::move(schedule))}};
}

Proposal proposeDrop(const ScheduledPlan& from, const Drop& drop) {
    Landing landing = land(*from.problem, *from.schedule, drop);
    const QString label = movedLabel(from, drop.operation, drop.withLoad);
    if (!landing.schedule) {
        const QString refusal =
            drop.onto == kNone ? Text::tr("%1 cannot go there: %2.") : Text::tr("%1 cannot be added: %2.");
        return Proposal::refused(refusal.arg(label, translated(landing.remark)));
    }
    Proposal proposal = checked(Text::tr("Move %1").arg(label), from.plan, from.problem, std::move(*landing.schedule));
    if (!landing.remark.empty()) {
        proposal.remarks.push_back(Text::tr("No sooner: %1.").arg(translated(landing.remark)));
    }
    if (proposal.result) {
        proposal.remarks += remarksOnLoad(from, proposal.result, drop.operation);
    }
    return proposal;
}

Proposal proposeMove(const ScheduledPlan& from, Drop drop) {
    const std::vector<Slot>& slotOf = from.schedule->slotOf;
    const auto isThere = [&](const Slot& slot) { return slot.machine == drop.machine && slot.start == drop.start; };
    if (from.problem->machines[drop.machine].isBatch() && !isThere(slotOf[drop.operation])) {
        const auto load = std::ranges::find_if(slotOf, isThere);
        drop.onto = load == slotOf.end() ? kNone : static_cast<OperationId>(load - slotOf.begin());
    }
    return proposeDrop(from, drop);
}

Proposal proposeNextPlace(const ScheduledPlan& from, OperationId id, int direction, bool withLoad) {
    const QString label = movedLabel(from, id, withLoad);
    if (from.problem->machines[from.schedule->slotOf[id].machine].isUnlimited()) {
        return Proposal::refused(Text::tr("%1 is on an unlimited machine, which has no queue.").arg(label));
    }
    if (std::optional<Drop> drop = dropPastNeighbour(*from.problem, *from.schedule, id, direction)) {
        drop->withLoad = withLoad;
        Proposal proposal = proposeDrop(from, *drop);
        if (proposal.result && proposal.result.schedule->slotOf == from.schedule->slotOf) {
            const QString why = proposal.remarks.value(0, Text::tr("It has to end before its neighbour starts."));
            return Proposal::refused(Text::tr("%1 stays where it is. %2").arg(label, why));
        }
        return proposal;
    }
    return Proposal::refused(
        (direction < 0 ? Text::tr("%1 is the first on its machine.") : Text::tr("%1 is the last on its machine."))
            .arg(label));
}

Proposal proposeNextMachine(const ScheduledPlan& from, OperationId id, int direction, bool withLoad) {
    const Problem& problem = *from.problem;
    const Slot& slot = from.schedule->slotOf[id];
    for (MachineId machine = slot.machine + direction; machine >= 0 && machine < problem.machineCount();
         machine += direction) {
        if (problem.operations[id].machineLocked || problem.findOption(id, machine) != kNone) {
            return proposeDrop(from, {.operation = id, .machine = machine, .start = slot.start, .withLoad = withLoad});
        }
    }
    return Proposal::refused((direction < 0 ? Text::tr("%1 cannot run on any machine above.")
                                            : Text::tr("%1 cannot run on any machine below."))
                                 .arg(movedLabel(from, id, withLoad)));
}

Proposal proposeWithoutGaps(const ScheduledPlan& from) {
    Schedule closed = timeSequence(*from.problem, sequenceOf(*from.problem, *from.schedule));
    return closed.slotOf == from.schedule->slotOf
               ? Proposal::refused(Text::tr("Everything starts as early as it can."))
               : checked(Text::tr("Close All Gaps"), from.plan, from.problem, std::move(closed));
}

Proposal proposePlan(const ScheduledPlan& from, const QString& description, Plan edited, BrokenLocks brokenLocks) {
    const Compiled compiled =
        brokenLocks == BrokenLocks::Release ? compileReleasingLocks(edited, findZone) : compilePlan(edited);
    if (!compiled.problem) {
        return refusedFor(compiled.diagnostics);
    }
    Proposal proposal =
        checked(description, std::make_shared<const Plan>(std::move(edited)), compiled.problem,
                pushedBack(*compiled.problem, carryOver(*from.problem, *from.schedule, *compiled.problem)));
    if (proposal.result && brokenLocks == BrokenLocks::Release) {
        proposal.remarks += remarksOnLocks(*from.problem, *compiled.problem);
        proposal.remarks += remarksOnPauses(from, proposal.result, compiled.diagnostics);
    }
    return proposal;
}

Proposal proposeRefit(const ScheduledPlan& from, std::shared_ptr<const Plan> plan,
                      std::shared_ptr<const Problem> problem) {
    Schedule fitted = repaired(*problem, carryOver(*from.problem, *from.schedule, *problem));
    return checked(Text::tr("Fit Schedule to Plan"), std::move(plan), std::move(problem), std::move(fitted));
}

QString someNames(const std::vector<std::string>& names) {
    constexpr std::size_t kMostNamed = 3;
    if (names.size() <= kMostNamed + 1) {
        return toText(listText(names));
    }
    const QString named = toText(listText({names.begin(), names.begin() + kMostNamed}));
    return Text::tr("%1 and %2 more").arg(named, decimalText(static_cast<double>(names.size() - kMostNamed)));
}

QString movedLabel(const ScheduledPlan& from, OperationId id, bool withLoad) {
    return withLoad ? loadTitle(NumberedLoads(*from.problem, *from.schedule), id) : operationLabel(from, id);
}

QString operationLabel(const ScheduledPlan& shown, OperationId id) {
    return toText(shown.problem->label(id));
}

} // namespace gantry
