#include "ui/replan/lot_proposals.h"

#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/joining.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/edit/splitting.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/plan/notation.h"

#include <set>

namespace gantry {
namespace {

/// By order and operation, so that a lock counts as kept if a lot has it.
std::multiset<std::string> lockedStartsIn(const Plan& plan) {
    std::multiset<std::string> locked;
    for (const PlanJob& job : plan.jobs) {
        for (const PlanOperation& step : job.operations) {
            if (step.lock && step.lock->start) {
                locked.insert(orderIdOf(job) + " / " + step.id);
            }
        }
    }
    return locked;
}

QStringList remarksOnUnlocked(const Plan& before, const Plan& after) {
    std::vector<std::string> released;
    std::ranges::set_difference(lockedStartsIn(before), lockedStartsIn(after), std::back_inserter(released));
    if (released.empty()) {
        return {};
    }
    return {Text::tr("Locked starts that no longer hold are unlocked: %1.").arg(someNames(released))};
}

QStringList remarksOnLots(const ScheduledPlan& result, const Lots& lots) {
    constexpr std::size_t kMostLines = 5;
    const std::size_t listed = lots.size() <= kMostLines ? lots.size() : kMostLines - 2;
    const auto line = [&](JobId lot) {
        const QString id = toText(result.plan->jobs[lot].id);
        const QString quantity = decimalText(result.plan->jobs[lot].quantity);
        if (!result) {
            return Text::tr("%1: quantity %2.").arg(id, quantity);
        }
        const Time completion = completionOf(*result.problem, *result.schedule, lot);
        return Text::tr("%1: quantity %2, complete %3.")
            .arg(id, quantity, momentLabel(result.problem->timebase, completion));
    };
    QStringList lines;
    std::ranges::transform(std::span(lots).first(listed), std::back_inserter(lines), line);
    if (listed < lots.size()) {
        lines << Text::tr("Further lots: %L1.").arg(lots.size() - listed - 1) << line(lots.back());
    }
    return lines;
}

/// Names the steps whose time does not shrink with the quantity, other than loads.
QStringList remarksOnLotTimes(const Plan& plan, const PlanJob& lot) {
    const auto isSingle = [&](MachineId machine) {
        return !plan.machines[machine].isBatch() && !plan.machines[machine].isUnlimited();
    };
    std::vector<std::string> steps;
    for (const PlanOperation& step : lot.operations) {
        if (std::ranges::all_of(step.options, [](const PlanOption& it) { return it.perPiece == 0 && it.time > 0; }) &&
            std::ranges::any_of(machinesInRouting(plan, step), isSingle)) {
            steps.push_back(step.id);
        }
    }
    if (steps.empty()) {
        return {};
    }
    return {Text::tr("Operations that take each lot as long as the whole order: %1.").arg(someNames(steps))};
}

/// Makes a schedule of an earlier one.
using Retiming = std::function<Schedule(const Problem&, Schedule)>;

Proposal proposeLots(const ScheduledPlan& from, const QString& description, const LotEdit& edit, Plan plan,
                     const Retiming& retime = pushedBack) {
    // A plan that had faults may keep them, and its locks are then left for the planner to sort out.
    const Compiled compiled = from.problem ? compileReleasingLocks(plan, findZone) : Compiled();
    if (from.problem && !compiled.problem) {
        return refusedFor(compiled.diagnostics);
    }
    const auto edited = std::make_shared<const Plan>(std::move(plan));
    Proposal proposal =
        from ? checked(description, edited, compiled.problem,
                       retime(*compiled.problem, handedDown(*from.problem, *from.schedule, edit, *compiled.problem)))
             : Proposal{description, {edited}};
    if (proposal.result.plan) {
        proposal.remarks = remarksOnLots(proposal.result, edit.lots) + remarksOnUnlocked(*from.plan, *edited);
    }
    return proposal;
}

/// The rest comes as soon as it can. So do the lots' further steps, unless they do less harm in their old places.
Schedule withRestAhead(const Problem& problem, Schedule earlier, const Lots& lots) {
    const auto forget = [&](OperationId id) {
        earlier.slotOf[id] = {};
        std::erase(earlier.order, id);
    };
    for (const JobId lot : lots) {
        if (const OperationId first = problem.jobs[lot].operations.first; !problem.operations[first].hasBegun()) {
            forget(first);
        }
    }
    Schedule inPlace = pushedBack(problem, earlier);
    for (const JobId lot : lots) {
        for (const OperationId id : problem.jobs[lot].operations) {
            if (!problem.operations[id].lockedStart) {
                forget(id);
            }
        }
    }
    Schedule ahead = pushedBack(problem, earlier);
    const auto cost = [](const Schedule& schedule) {
        return std::pair(schedule.objectives[Objective::Tardiness], schedule.objectives[Objective::Makespan]);
    };
    return cost(inPlace) < cost(ahead) ? std::move(inPlace) : std::move(ahead);
}

} // namespace

Proposal proposeSplit(const ScheduledPlan& from, JobId job, const LotEdit& split) {
    const PlanJob& whole = from.plan->jobs[job];
    const QString id = toText(whole.id);
    if (!split.plan) {
        return Proposal::refused(Text::tr("%1 cannot be split: %2.").arg(id, translated(split.refusal)));
    }
    const Plan& plan = *split.plan;
    Proposal proposal = proposeLots(from, Text::tr("Split %1").arg(id), split, plan);
    if (!proposal.result.plan) {
        return proposal;
    }
    if (begunSteps(whole) > 0) {
        proposal.remarks.push_back(Text::tr("What has begun stays with %1, and the lots go on from there.").arg(id));
    }
    const int largest = std::ranges::max(split.lots, {}, [&](int lot) { return plan.jobs[lot].quantity; });
    if (fewestLotsThatFit(plan, plan.jobs[largest]) != 1) {
        proposal.remarks.push_back(Text::tr("%1 is still too large for a load.").arg(toText(plan.jobs[largest].id)));
    }
    proposal.remarks += remarksOnLotTimes(plan, plan.jobs[largest]);
    return proposal;
}

Proposal proposeJoin(const ScheduledPlan& from, const Lots& lots) {
    const LotEdit join = joinLots(*from.plan, lots, timebaseOf(*from.plan));
    if (!join.plan) {
        return Proposal::refused(Text::tr("The lots cannot be joined: %1.").arg(translated(join.refusal)));
    }
    const std::vector<PlanJob>& jobs = from.plan->jobs;
    const PlanJob& joined = join.plan->jobs[join.lots.front()];
    Proposal proposal =
        proposeLots(from, Text::tr("Join Lots of %1").arg(toText(orderIdOf(jobs[lots.front()]))), join, *join.plan);
    if (!proposal.result.plan) {
        return proposal;
    }
    if (std::ranges::any_of(join.sources,
                            [&](int lot) { return jobs[lot].operations.size() > joined.operations.size(); })) {
        proposal.remarks.push_back(
            Text::tr("They go on together from operation %1.").arg(toText(joined.operations.front().id)));
    }
    if (std::ranges::any_of(join.sources, [&](int lot) { return jobs[lot].due != joined.due; })) {
        proposal.remarks.push_back(Text::tr("The latest of their due dates holds."));
    }
    return proposal;
}

Proposal proposeRestMove(const ScheduledPlan& from, const RestMove& move) {
    const QString label = operationLabel(from, move.operation);
    const LotEdit edit = moveRest(*from.plan, *from.problem, move);
    if (!edit.plan) {
        return Proposal::refused(Text::tr("The rest of %1 cannot be moved: %2.").arg(label, translated(edit.refusal)));
    }
    Proposal proposal = proposeLots(from, Text::tr("Move the Rest of %1").arg(label), edit, *edit.plan,
                                    [&](const Problem& problem, Schedule earlier) {
                                        return withRestAhead(problem, std::move(earlier), edit.lots);
                                    });
    if (const ScheduledPlan& result = proposal.result) {
        const std::string& order = orderIdOf(from.problem->jobs[from.problem->operations[move.operation].job]);
        const JobId rest = std::ranges::max(
            edit.lots, {}, [&](JobId lot) { return std::pair(result.plan->jobs[lot].lotOf == order, lot); });
        if (edit.sources.size() > 1) {
            proposal.remarks.prepend(Text::tr("The whole load ends, and has to run again."));
        }
        const Slot& slot = result.schedule->slotOf[result.problem->jobs[rest].operations.first];
        const Timebase& timebase = result.problem->timebase;
        proposal.remarks.prepend(Text::tr("The rest runs on %1 from %2 until %3.")
                                     .arg(machineLabel(*result.plan, slot.machine), momentLabel(timebase, slot.start),
                                          momentLabel(timebase, slot.end)));
    }
    return proposal;
}

} // namespace gantry
