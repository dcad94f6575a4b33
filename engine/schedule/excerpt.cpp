#include "engine/schedule/excerpt.h"

#include "engine/schedule/loads.h"
#include "engine/schedule/worked_spans.h"

#include <algorithm>
#include <iterator>

namespace gantry {
namespace {

Span periodUpToMakespan(const Schedule& schedule, const Excerpt& excerpt) {
    const Time last = std::max<Time>(0, static_cast<Time>(schedule.objectives[Objective::Makespan]));
    const Time begin = std::clamp<Time>(excerpt.from.value_or(0), 0, last);
    return {begin, std::clamp(excerpt.to.value_or(last), begin, last)};
}

} // namespace

bool Excerpt::hasMachine(MachineId machine) const {
    return machines.empty() || std::ranges::binary_search(machines, machine);
}

bool Excerpt::leavesMachinesOut(const Problem& problem) const {
    return !machines.empty() && std::ssize(machines) < problem.machineCount();
}

bool Excerpt::holds(const Slot& slot) const {
    // An operation without length counts as taking the tick at which it starts.
    const Time end = std::max(slot.end, slot.start + 1);
    return hasMachine(slot.machine) && end > from.value_or(-kNever) && slot.setupStart < to.value_or(kNever);
}

Span Excerpt::periodOr(Span whole) const {
    const Time begin = from.value_or(std::min(whole.begin, to.value_or(kNever) - 1));
    return {begin, std::max(begin + 1, to.value_or(whole.end))};
}

bool anyJobHas(const Plan& plan, std::string PlanJob::*text) {
    return std::ranges::any_of(plan.jobs, [text](const PlanJob& job) { return !(job.*text).empty(); });
}

std::vector<OperationId> operationsIn(const Schedule& schedule, const Excerpt& excerpt) {
    std::vector<OperationId> operations;
    std::ranges::copy_if(schedule.order, std::back_inserter(operations),
                         [&](OperationId id) { return excerpt.holds(schedule.slotOf[id]); });
    return operations;
}

std::vector<JobId> jobsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    std::vector<JobId> jobs;
    for (const OperationId id : problem.operationIds()) {
        const JobId job = problem.operations[id].job;
        if (excerpt.holds(schedule.slotOf[id]) && (jobs.empty() || jobs.back() != job)) {
            jobs.push_back(job);
        }
    }
    return jobs;
}

std::vector<MachineLoad> loadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const Span period = periodUpToMakespan(schedule, excerpt);
    const auto worked = [&](const Slot& slot, Phase phase) {
        Time sum = 0;
        for (const Span span : workedSpans(problem, slot, phase, period)) {
            sum += span.end - span.begin;
        }
        return sum;
    };
    std::vector<MachineLoad> loads(problem.machines.size());
    const Loads together(problem, schedule);
    for (const OperationId id : problem.operationIds()) {
        if (const Slot& slot = schedule.slotOf[id]; !together.rides(id)) {
            loads[slot.machine].setup += worked(slot, Phase::Setup);
            loads[slot.machine].processing += worked(slot, Phase::Run);
        }
    }
    for (const MachineId machine : problem.machineIds()) {
        MachineLoad& load = loads[machine];
        const Time open = problem.hours(machine).workedWithin(period);
        load.machine = machine;
        load.closed = period.end - period.begin - open;
        load.idle = std::max<Time>(0, open - load.processing - load.setup);
    }
    std::erase_if(loads, [&](const MachineLoad& load) { return !excerpt.hasMachine(load.machine); });
    return loads;
}

std::vector<std::vector<Duty>> dutiesIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    std::vector<std::vector<Duty>> duties = dutiesOf(problem, schedule);
    for (std::vector<Duty>& own : duties) {
        std::erase_if(own, [&](const Duty& duty) {
            return !excerpt.holds(
                {schedule.slotOf[duty.operation].machine, duty.time.begin, duty.time.begin, duty.time.end});
        });
    }
    return duties;
}

std::vector<ResourceLoad> resourceLoadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const std::vector<std::vector<Duty>> all = dutiesOf(problem, schedule);
    const std::vector<std::vector<Duty>> chosen = dutiesIn(problem, schedule, excerpt);
    Span period = periodUpToMakespan(schedule, excerpt);
    period.begin = std::max(period.begin, problem.now); // Nothing records who did the work before.
    std::vector<ResourceLoad> loads;
    for (const ResourceId id : problem.resourceIds()) {
        if (!excerpt.leavesMachinesOut(problem) || !chosen[id].empty()) {
            loads.push_back(loadOf(problem, id, all[id], period));
        }
    }
    return loads;
}

} // namespace gantry
