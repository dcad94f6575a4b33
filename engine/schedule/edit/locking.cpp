#include "engine/schedule/edit/locking.h"

#include "engine/schedule/loads.h"

#include <algorithm>

namespace gantry {
namespace {

Operations reachedFrom(const Problem& problem, const Operations& operations, Operations Operation::*links,
                       const Loads* loads = nullptr) {
    std::vector<bool> seen(problem.operations.size());
    Operations reached;
    const auto add = [&](OperationId id) {
        if (!seen[id]) {
            seen[id] = true;
            reached.push_back(id);
        }
    };
    std::ranges::for_each(operations, add);
    for (std::size_t next = 0; next < reached.size(); ++next) { // NOLINT(modernize-loop-convert): the list grows.
        std::ranges::for_each(problem.operations[reached[next]].*links, add);
        if (loads != nullptr) {
            std::ranges::for_each(loads->with(reached[next]), add);
        }
    }
    return reached;
}

std::string offsetText(std::chrono::seconds offset) {
    const auto minutes = std::abs(std::chrono::duration_cast<std::chrono::minutes>(offset).count());
    const auto twoDigits = [](auto value) { return (value < 10 ? "0" : "") + std::to_string(value); };
    return (offset.count() < 0 ? "-" : "+") + twoDigits(minutes / 60) + ":" + twoDigits(minutes % 60);
}

} // namespace

Operations withPredecessors(const Problem& problem, const Operations& operations) {
    return reachedFrom(problem, operations, &Operation::predecessors);
}

Operations withSuccessors(const Problem& problem, const Operations& operations) {
    return reachedFrom(problem, operations, &Operation::successors);
}

Operations operationsOf(const Problem& problem, JobId job) {
    Operations operations;
    for (const OperationId id : problem.jobs[job].operations) {
        operations.push_back(id);
    }
    return operations;
}

Operations startingBefore(const Schedule& schedule, Time moment) {
    const auto startOfOperation = [&](OperationId id) { return schedule.slotOf[id].start; };
    return {schedule.order.begin(), std::ranges::lower_bound(schedule.order, moment, {}, startOfOperation)};
}

PlanOperation& writtenOperation(Plan& plan, const Problem& problem, OperationId id) {
    return plan.jobs[problem.operations[id].job].operations[problem.stepOf(id)];
}

Moment writtenMoment(const Timebase& timebase, Time moment) {
    if (!timebase.hasDates()) {
        return timebase.toUnits(moment);
    }
    const bool readsBack = timebase.toMoment({timebase.toLocal(moment)}) == moment;
    return timebase.momentText(moment) + (readsBack ? "" : offsetText(timebase.utcOffsetAt(moment)));
}

void lockMachines(Plan& plan, const Problem& problem, const Schedule& schedule, const Operations& operations) {
    for (const OperationId id : operations) {
        if (!problem.operations[id].machineLocked) {
            writtenOperation(plan, problem, id).lock = {problem.machines[schedule.slotOf[id].machine].id};
        }
    }
}

void lockStart(Plan& plan, const Problem& problem, const Schedule& schedule, OperationId id) {
    lockMachines(plan, problem, schedule, {id});
    std::optional<PlanLock>& lock = writtenOperation(plan, problem, id).lock;
    if (problem.operations[id].hasBegun() || !lock) {
        return;
    }
    const Timebase& timebase = problem.timebase;
    if (!problem.operations[id].lockedStart) {
        lock->start = writtenMoment(timebase, schedule.slotOf[id].start);
    }
    // In a busy shop, finding people for many locks afresh can be too hard.
    lock->work.clear();
    for (const Stint& stint : schedule.slotOf[id].work) {
        PlanStint& written = lock->work.emplace_back(PlanStint{std::string(kPhaseNames[indexOf(stint.phase)]),
                                                               writtenMoment(timebase, stint.begin),
                                                               writtenMoment(timebase, stint.end)});
        for (const ResourceId member : stint.crew) {
            written.resources.push_back(problem.staff.resources[member].id);
        }
    }
}

void lockStarts(Plan& plan, const Problem& problem, const Schedule& schedule, const Operations& operations) {
    const Loads loads(problem, schedule);
    for (const OperationId id : reachedFrom(problem, operations, &Operation::predecessors, &loads)) {
        lockStart(plan, problem, schedule, id);
    }
}

void unlock(Plan& plan, const Problem& problem, const Operations& operations) {
    Operations open;
    std::ranges::copy_if(operations, std::back_inserter(open),
                         [&](OperationId id) { return !problem.operations[id].hasBegun(); });
    for (const OperationId id : open) {
        writtenOperation(plan, problem, id).lock.reset();
    }
    for (const OperationId id : withSuccessors(problem, open)) {
        unlockStart(writtenOperation(plan, problem, id));
    }
}

void unlockStart(PlanOperation& operation) {
    if (operation.lock && operation.lock->start) {
        operation.lock.reset();
    }
}

Compiled compileReleasingLocks(Plan& plan, const ZoneLookup& zones) {
    while (true) {
        Compiled compiled = compile(plan, zones);
        bool released = false;
        for (const Diagnostic& found : compiled.diagnostics) {
            if (found.severity == Severity::Error && found.place.field == "lock") {
                PlanOperation& operation = plan.jobs[found.place.row].operations[found.place.item];
                released = released || (operation.lock && operation.lock->start);
                unlockStart(operation);
            }
        }
        if (!released) {
            return compiled;
        }
    }
}

} // namespace gantry
