#include "ui/gantt/gantt_scene.h"

#include "ui/common/facts.h"
#include "ui/common/text.h"

#include <algorithm>

namespace gantry {
namespace {

/// The length of what comes before the first digit, if that is the same in every order's id.
qsizetype sharedPrefixLength(const Problem& problem) {
    const auto prefixOf = [](const Job& job) { return job.id.substr(0, job.id.find_first_of("0123456789")); };
    const std::string prefix = problem.jobs.empty() ? std::string() : prefixOf(problem.jobs.front());
    const bool shared =
        std::ranges::all_of(problem.jobs, [&](const Job& job) { return job.id != prefix && prefixOf(job) == prefix; });
    return shared ? toText(prefix).size() : 0;
}

} // namespace

GanttScene::GanttScene(ScheduledPlan shown) : shown_(std::move(shown)), sharedPrefix_(sharedPrefixLength(problem())) {
    const Schedule& schedule = *shown_.schedule;
    std::vector<std::vector<OperationId>> queues = machineQueues(problem(), schedule);
    for (const MachineId machine : problem().machineIds()) {
        std::vector<Span> arrivals = arrivalsFor(queues[machine]);
        rows_.push_back(
            {machineLabel(*shown_.plan, machine), machine, std::move(queues[machine]), std::move(arrivals)});
    }
    for (const JobId job : problem().jobIds()) {
        late_.push_back(delayOf(problem(), schedule, job) > 0);
    }
    const Time last = std::max(static_cast<Time>(schedule.objectives[Objective::Makespan]), problem().now);
    extent_ = {0, last > 0 ? last + last / 30 + 1 : problem().timebase.ticksPerUnit()};
}

std::vector<Span> GanttScene::arrivalsFor(const std::vector<OperationId>& operations) const {
    std::vector<Span> trips;
    for (const OperationId id : operations) {
        for (const OperationId before : problem().operations[id].predecessors) {
            trips.push_back(transportSpan(problem(), *shown_.schedule, before, id));
        }
    }
    return merged(std::move(trips));
}

std::span<const OperationId> GanttScene::operationsWithin(int row, Span range) const {
    const std::vector<OperationId>& all = rows_[row].operations;
    const auto first = std::ranges::partition_point(all, [&](OperationId id) { return slot(id).end < range.begin; });
    return {first,
            std::partition_point(first, all.end(), [&](OperationId id) { return slot(id).setupStart <= range.end; })};
}

std::span<const Span> GanttScene::arrivalsWithin(int row, Span range) const {
    const std::vector<Span>& all = rows_[row].arrivals;
    const auto first = std::ranges::upper_bound(all, range.begin, {}, &Span::end);
    return {first, std::ranges::lower_bound(first, all.end(), range.end, {}, &Span::begin)};
}

OperationId GanttScene::operationNear(int row, Time moment, Time reach) const {
    const std::span<const OperationId> candidates = operationsWithin(row, {moment - reach, moment + reach});
    // Among those at the same distance the shortest wins, or one without length could never be picked.
    const auto nearest = std::ranges::min_element(candidates, {}, [&](OperationId id) {
        const Slot& at = slot(id);
        const Time length = at.end - at.setupStart;
        return std::pair(std::max({Time{0}, at.setupStart - moment, moment - at.end}) - (length == 0 ? reach : 0),
                         length);
    });
    return nearest == candidates.end() ? kNone : *nearest;
}

QString GanttScene::shortLabel(JobId job) const {
    return toText(problem().jobs[job].id).mid(sharedPrefix_);
}

} // namespace gantry
