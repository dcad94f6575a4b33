#include "ui/replan/events.h"

#include "engine/model/lots.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

#include <set>

namespace gantry {
namespace {

template <typename Test>
int countOperations(const Problem& problem, Test test) {
    return static_cast<int>(std::ranges::count_if(problem.operations, test));
}

/// The starts that the rules have locked or unlocked along with those that were asked for.
QStringList remarksOnOthers(const Problem& before, const Problem& after, const Operations& asked) {
    const std::set<OperationId> known(asked.begin(), asked.end());
    std::vector<std::string> others;
    bool locked = false;
    for (const OperationId id : before.operationIds()) {
        const bool isLocked = after.operations[id].lockedStart.has_value();
        if (isLocked != before.operations[id].lockedStart.has_value() && !known.contains(id)) {
            others.push_back(after.label(id));
            locked = isLocked;
        }
    }
    if (others.empty()) {
        return {};
    }
    return {(locked ? Text::tr("What leads up to it must end in time, and so is locked too: %1.")
                    : Text::tr("What follows it could not keep its start, and so is unlocked too: %1."))
                .arg(someNames(others))};
}

QString lockSummary(const Problem& problem) {
    const int starts =
        countOperations(problem, [](const Operation& each) { return each.lockedStart && !each.hasBegun(); });
    const int machines =
        countOperations(problem, [](const Operation& each) { return each.machineLocked && !each.lockedStart; });
    return Text::tr("Locked starts: %L1. Locked to a machine only: %L2.").arg(starts).arg(machines);
}

Proposal proposeLocks(const ScheduledPlan& from, const QString& description, Plan edited, const Operations& asked) {
    if (edited == *from.plan) {
        return Proposal::refused(Text::tr("That would change no lock."));
    }
    Proposal proposal = proposePlan(from, description, std::move(edited), BrokenLocks::Refuse);
    if (proposal.result) {
        const Problem& problem = *proposal.result.problem;
        proposal.remarks += remarksOnOthers(*from.problem, problem, asked);
        if (asked.size() > 1) {
            proposal.remarks.push_back(lockSummary(problem));
        }
    }
    return proposal;
}

Proposal proposeLog(const ScheduledPlan& from, const QString& description, const ProgressLog& log) {
    Plan edited = *from.plan;
    log.writeTo(edited);
    return proposePlan(from, description, std::move(edited), BrokenLocks::Release);
}

QString progressSummary(const Problem& problem) {
    const auto count = [&](Progress progress) {
        return countOperations(problem, [=](const Operation& each) { return each.progress == progress; });
    };
    return Text::tr("Operations done: %L1. Running: %L2.").arg(count(Progress::Done)).arg(count(Progress::Running));
}

QStringList remarksOnStuckWork(const ScheduledPlan& shown, MachineId machine, Span down) {
    const Time moment = std::max(down.begin, shown.problem->now);
    const auto stuck = std::ranges::find_if(shown.schedule->order, [&](OperationId id) {
        const Slot& slot = shown.schedule->slotOf[id];
        return slot.machine == machine && slot.start <= moment && moment < std::min(slot.end, down.end);
    });
    if (stuck == shown.schedule->order.end()) {
        return {};
    }
    return {Text::tr("%1 is stuck on it. Move the Rest, in its context menu, takes it to another machine.")
                .arg(operationLabel(shown, *stuck))};
}

PlanJob rushJob(const ScheduledPlan& from, const RushOrder& order) {
    const PlanJob model = wholeOrder(from.plan->jobs, lotsWith(from.plan->jobs, order.like));
    PlanJob job{order.id.toStdString(), model.operations, model.name, model.family, order.quantity, order.weight};
    job.item = model.item;
    job.customer = order.customer.toStdString();
    if (order.due) {
        job.due = writtenMoment(from.problem->timebase, *order.due);
    }
    for (PlanOperation& operation : job.operations) {
        operation.lock.reset();
        operation.actual.reset();
    }
    return job;
}

} // namespace

Proposal proposeLockedStarts(const ScheduledPlan& from, const Operations& operations) {
    Plan edited = *from.plan;
    lockStarts(edited, *from.problem, *from.schedule, operations);
    const QString description = operations.size() == 1
                                    ? Text::tr("Lock the start of %1").arg(operationLabel(from, operations.front()))
                                    : Text::tr("Lock");
    return proposeLocks(from, description, std::move(edited), operations);
}

Proposal proposeLockedMachines(const ScheduledPlan& from, const Operations& operations) {
    Plan edited = *from.plan;
    lockMachines(edited, *from.problem, *from.schedule, operations);
    QString description = Text::tr("Lock");
    if (operations.size() == 1) {
        const QString machine = machineLabel(*from.plan, from.schedule->slotOf[operations.front()].machine);
        //: An operation, and then a machine.
        description = Text::tr("Lock %1 to %2").arg(operationLabel(from, operations.front()), machine);
    }
    return proposeLocks(from, description, std::move(edited), operations);
}

Proposal proposeUnlocking(const ScheduledPlan& from, const Operations& operations) {
    Plan edited = *from.plan;
    unlock(edited, *from.problem, operations);
    const QString description = operations.size() == 1
                                    ? Text::tr("Unlock %1").arg(operationLabel(from, operations.front()))
                                    : Text::tr("Unlock");
    return proposeLocks(from, description, std::move(edited), operations);
}

Proposal proposeNow(const ScheduledPlan& from, Time now, bool asScheduled) {
    if (now < 0) {
        return Proposal::refused(Text::tr("That is before the plan's start."));
    }
    ProgressLog log(*from.problem, *from.schedule);
    log.setNow(now);
    if (asScheduled) {
        log.assumeAsScheduled();
    }
    Proposal proposal =
        proposeLog(from, Text::tr("Present time %1").arg(momentLabel(from.problem->timebase, now)), log);
    if (proposal.result && proposal.result.problem->now > now) {
        return Proposal::refused(Text::tr("Work has been reported up to %1, so now cannot be earlier.")
                                     .arg(momentLabel(from.problem->timebase, proposal.result.problem->now)));
    }
    if (proposal.result) {
        proposal.remarks.prepend(progressSummary(*proposal.result.problem));
    }
    return proposal;
}

Proposal proposeReport(const ScheduledPlan& from, OperationId id, const Report& report, bool othersAsScheduled) {
    const Problem& problem = *from.problem;
    ProgressLog log(problem, *from.schedule);
    if (othersAsScheduled && report.lastMoment() > problem.now) {
        log.setNow(report.lastMoment());
        log.assumeAsScheduled();
    }
    std::vector<std::string> corrected;
    std::vector<std::string> withdrawn;
    for (const OperationId other : log.add(id, report)) {
        if (problem.operations[other].hasBegun()) {
            (log.reportOn(other).progress == Progress::Planned ? withdrawn : corrected).push_back(problem.label(other));
        }
    }
    Proposal proposal = proposeLog(from, Text::tr("Progress of %1").arg(operationLabel(from, id)), log);
    const auto remark = [&](bool applies, const QString& sentence) {
        if (applies && proposal.result) {
            proposal.remarks.push_back(sentence);
        }
    };
    remark(report.lastMoment() > problem.now,
           Text::tr("Now moves to %1.").arg(momentLabel(problem.timebase, report.lastMoment())));
    remark(!corrected.empty(), Text::tr("The times of %1 are cut to fit.").arg(someNames(corrected)));
    remark(!withdrawn.empty(), Text::tr("No longer counted as started: %1.").arg(someNames(withdrawn)));
    return proposal;
}

QString downTimeTitle(const Plan& plan, Asset asset) {
    return (asset.isResource() ? Text::tr("Absence of %1") : Text::tr("Breakdown of %1")).arg(assetLabel(plan, asset));
}

Proposal proposeDownTime(const ScheduledPlan& from, Asset asset, Span down) {
    if (down.end <= down.begin) {
        return Proposal::refused(asset.isResource() ? Text::tr("An absence must end after it begins.")
                                                    : Text::tr("A breakdown must end after it begins."));
    }
    const Timebase& timebase = from.problem->timebase;
    Plan edited = *from.plan;
    asset.downIn(edited).push_back({writtenMoment(timebase, down.begin), writtenMoment(timebase, down.end)});
    Proposal proposal = proposePlan(from, downTimeTitle(*from.plan, asset), std::move(edited), BrokenLocks::Release);
    if (proposal.result && asset.isResource() && from.problem->staff.resources[asset.resource].count > 1) {
        proposal.remarks.push_back(
            Text::tr("All %L1 of them are absent then.").arg(from.problem->staff.resources[asset.resource].count));
    }
    if (proposal.result && !asset.isResource()) {
        proposal.remarks += remarksOnStuckWork(proposal.result, asset.machine, down);
    }
    return proposal;
}

Time likelyDownTime(const ScheduledPlan& shown, Asset asset, OperationId during) {
    const WorkingTime& hours = asset.hoursIn(*shown.problem);
    const Time earliest = std::max(shown.problem->now, during == kNone ? 0 : shown.schedule->slotOf[during].start);
    const Time open = hours.beginAt(hours.worked(earliest));
    return open < kOverrun ? open : earliest;
}

int downTimeAt(const ScheduledPlan& shown, Asset asset, Time moment) {
    const Timebase& timebase = shown.problem->timebase;
    const std::vector<PlanPeriod>& periods = asset.downIn(*shown.plan);
    const auto found = std::ranges::find_if(periods, [&](const PlanPeriod& period) {
        return ticksOf(timebase, period.from) <= moment && moment < ticksOf(timebase, period.to);
    });
    return found == periods.end() ? kNone : static_cast<int>(found - periods.begin());
}

Proposal proposeWithoutDownTime(const ScheduledPlan& from, Asset asset, int position) {
    Plan edited = *from.plan;
    std::vector<PlanPeriod>& periods = asset.downIn(edited);
    periods.erase(periods.begin() + position);
    return proposePlan(from, asset.isResource() ? Text::tr("Remove Absence") : Text::tr("Remove Breakdown"),
                       std::move(edited), BrokenLocks::Release);
}

Proposal proposeRushOrder(const ScheduledPlan& from, const RushOrder& order) {
    if (order.id.isEmpty()) {
        return Proposal::refused(Text::tr("The order needs a number."));
    }
    Plan edited = *from.plan;
    edited.jobs.push_back(rushJob(from, order));
    Proposal proposal =
        proposePlan(from, Text::tr("Rush Order %1").arg(order.id), std::move(edited), BrokenLocks::Refuse);
    if (const ScheduledPlan& result = proposal.result) {
        const Timebase& timebase = result.problem->timebase;
        const JobId job = result.problem->jobCount() - 1;
        const QString complete = momentLabel(timebase, completionOf(*result.problem, *result.schedule, job));
        const Time delay = delayOf(*result.problem, *result.schedule, job);
        proposal.remarks.push_back(
            delay > 0 ? Text::tr("Complete: %1, which is %2 late.").arg(complete, durationLabel(timebase, delay))
                      : Text::tr("Complete: %1.").arg(complete));
        if (!wholeOrder(from.plan->jobs, lotsWith(from.plan->jobs, order.like)).after.empty()) {
            proposal.remarks.push_back(Text::tr("It is an assembly; its parts are taken to be in stock."));
        }
    }
    return proposal;
}

} // namespace gantry
