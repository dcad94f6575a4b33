#include "engine/schedule/explain/explanation.h"

#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/sequence.h"
#include "engine/schedule/explain/queue_explainer.h"
#include "engine/schedule/explain/slack.h"
#include "engine/schedule/loads.h"
#include "engine/schedule/worked_spans.h"

#include <algorithm>
#include <numeric>

namespace gantry {
namespace {

std::vector<std::pair<SkillId, Time>> longestFirst(const std::map<SkillId, Time>& times) {
    std::vector<std::pair<SkillId, Time>> sorted(times.begin(), times.end());
    std::ranges::stable_sort(sorted, std::greater(), &std::pair<SkillId, Time>::second);
    return sorted;
}

void explainOperations(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    const std::vector<Time> latest = latestStarts(problem, schedule);
    const auto queues = machineQueues(problem, schedule);
    explanation.operations.resize(problem.operations.size());
    ShortageFinder shortages(problem, schedule);
    const Loads loads(problem, schedule);
    const std::vector<Booking> bookings = bookingsOf(problem, schedule);
    for (const MachineId machine : problem.machineIds()) {
        QueueExplainer explainer(problem, schedule, bookings, machine, shortages);
        for (const OperationId id : queues[machine]) {
            if (!loads.rides(id)) {
                explainer.explainNext(loads.with(id), explanation.operations);
            }
        }
        for (const OperationId id : queues[machine]) {
            OperationExplanation& own = explanation.operations[id];
            own.latestStart = latest[id];
            own.slack =
                problem.hours(machine).worked(latest[id]) - problem.hours(machine).worked(schedule.slotOf[id].start);
        }
    }
    for (const ResourceId id : problem.resourceIds()) {
        const Span all{problem.now, static_cast<Time>(schedule.objectives[Objective::Makespan])};
        explanation.resources.push_back(loadOf(problem, id, shortages.duties()[id], all));
    }
}

void explainOrders(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    const std::vector<Time> earliest = earliestCompletions(problem);
    std::map<SkillId, Time> allShortages;
    for (const JobId job : problem.jobIds()) {
        OrderExplanation order{completionOf(problem, schedule, job), delayOf(problem, schedule, job), earliest[job]};
        std::map<SkillId, Time> shortages;
        Time covered = 0;
        for (const OperationId id : problem.jobs[job].operations) {
            const Slot& slot = schedule.slotOf[id];
            order.spent += explanation.operations[id].waited;
            // The time in which it overlaps the operation before it has been counted there.
            const Time from = std::max(slot.start, covered);
            Time processing = processingOf(problem, slot);
            for (const Span span :
                 from > slot.start ? workedSpans(problem, slot, Phase::Run, {0, from}) : std::vector<Span>()) {
                processing -= span.end - span.begin;
            }
            covered = std::max(covered, slot.end);
            order.spent[Cause::Processing] += processing;
            order.spent[Cause::Closed] += covered - from - processing;
            for (const Shortage& shortage : explanation.operations[id].shortages) {
                const Time length = shortage.time.end - shortage.time.begin;
                const Time inRun = std::max<Time>(0, shortage.time.end - std::max(from, shortage.time.begin));
                order.spent[causeOf(problem, shortage)] += inRun;
                order.spent[Cause::Closed] -= inRun;
                shortages[shortage.skill] += length;
                allShortages[shortage.skill] += length;
            }
        }
        order.shortages = longestFirst(shortages);
        order.spent[Cause::Wait] += linkFrom(problem, problem.jobs[job].operations.last()).wait;
        explanation.orders.push_back(order);
    }
    explanation.shortages = longestFirst(allShortages);
}

void explainMachines(const Problem& problem, const Schedule& schedule, Explanation& explanation) {
    std::vector<MachineLoad>& loads = explanation.machines;
    loads.resize(problem.machines.size());
    const Loads together(problem, schedule);
    for (const OperationId id : problem.operationIds()) {
        const Slot& slot = schedule.slotOf[id];
        const TimeByCause& waited = explanation.operations[id].waited;
        const Time queueing = waited[Cause::MachineBusy] + waited[Cause::MachineHeld];
        MachineLoad& load = loads[slot.machine];
        load.processing += together.rides(id) ? 0 : processingOf(problem, slot);
        load.setup += together.rides(id) ? 0 : setupOf(problem, slot);
        load.queueing += queueing;
        load.lateQueueing += explanation.orders[problem.operations[id].job].delay > 0 ? queueing : 0;
    }
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    for (const MachineId machine : problem.machineIds()) {
        MachineLoad& load = loads[machine];
        load.machine = machine;
        load.closed = makespan - problem.hours(machine).worked(makespan);
        load.idle = std::max<Time>(0, makespan - load.closed - load.processing - load.setup);
        if (load.queueing > 0) {
            explanation.bottlenecks.push_back(machine);
        }
    }
    std::ranges::stable_sort(explanation.bottlenecks, std::greater(), [&](MachineId machine) {
        return std::pair(loads[machine].lateQueueing, loads[machine].queueing);
    });
}

} // namespace

TimeByCause& TimeByCause::operator+=(const TimeByCause& other) {
    std::ranges::transform(times, other.times, times.begin(), std::plus());
    return *this;
}

Time TimeByCause::total() const {
    return std::accumulate(times.begin(), times.end(), Time{0});
}

double MachineLoad::use() const {
    const Time busy = processing + setup;
    return busy > 0 ? static_cast<double>(busy) / static_cast<double>(busy + idle) : 0;
}

std::vector<OperationId> Explanation::chainTo(OperationId id) const {
    std::vector<OperationId> chain;
    for (; id != kNone; id = operations[id].blocker) {
        chain.push_back(id);
    }
    std::ranges::reverse(chain);
    return chain;
}

Explanation explain(const Problem& problem, const Schedule& schedule) {
    Explanation explanation;
    explainOperations(problem, schedule, explanation);
    explainOrders(problem, schedule, explanation);
    explainMachines(problem, schedule, explanation);
    return explanation;
}

} // namespace gantry
