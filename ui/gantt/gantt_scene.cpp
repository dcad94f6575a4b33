#include "ui/gantt/gantt_scene.h"

#include "ui/common/facts.h"
#include "ui/common/text.h"

#include <algorithm>
#include <numeric>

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

GanttScene::GanttScene(ScheduledPlan shown, GanttOptions options)
    : shown_(std::move(shown)), options_(std::move(options)), rowOf_(problem().operations.size(), kNone),
      sharedPrefix_(sharedPrefixLength(problem())) {
    const Schedule& schedule = *shown_.schedule;
    if (options_.rows == RowKind::Machines) {
        addMachineRows();
    } else {
        addOrderRows();
    }
    for (const JobId job : problem().jobIds()) {
        late_.push_back(delayOf(problem(), schedule, job) > 0);
    }
    const Time last = std::max(static_cast<Time>(schedule.objectives[Objective::Makespan]), problem().now);
    extent_ = {0, last > 0 ? last + last / 30 + 1 : problem().timebase.ticksPerUnit()};
}

void GanttScene::addRow(GanttRow row) {
    for (const OperationId id : row.operations) {
        rowOf_[id] = rowCount();
    }
    row.arrivals = arrivalsFor(row.operations);
    rows_.push_back(std::move(row));
}

void GanttScene::addMachineRows() {
    std::vector<std::vector<OperationId>> queues = machineQueues(problem(), *shown_.schedule);
    std::vector<MachineId> machines = options_.machines;
    if (machines.empty()) {
        machines.resize(queues.size());
        std::iota(machines.begin(), machines.end(), 0);
    }
    for (const MachineId machine : machines) {
        addRow({machineLabel(*shown_.plan, machine), machine, kNone, std::move(queues[machine]), {}});
    }
}

void GanttScene::addOrderRows() {
    std::vector<bool> wanted(problem().machines.size(), options_.machines.empty());
    for (const MachineId machine : options_.machines) {
        wanted[machine] = true;
    }
    for (const JobId job : problem().jobIds()) {
        GanttRow row{toText(problem().jobs[job].id), kNone, job, {}, {}};
        for (const OperationId id : problem().jobs[job].operations) {
            if (wanted[slot(id).machine]) {
                row.operations.push_back(id);
            }
        }
        if (!row.operations.empty()) {
            addRow(std::move(row));
        }
    }
}

Span GanttScene::spanOf(OperationId id) const {
    const Slot& own = slot(id);
    const bool follows = options_.rows == RowKind::Orders && problem().stepOf(id) > 0;
    return {follows ? std::clamp(slot(id - 1).end, own.setupStart, own.start) : own.setupStart, own.end};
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
            std::partition_point(first, all.end(), [&](OperationId id) { return spanOf(id).begin <= range.end; })};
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
        const Span at = spanOf(id);
        const Time length = at.end - at.begin;
        return std::pair(std::max({Time{0}, at.begin - moment, moment - at.end}) - (length == 0 ? reach : 0), length);
    });
    return nearest == candidates.end() ? kNone : *nearest;
}

QString GanttScene::shortLabel(JobId job) const {
    return toText(problem().jobs[job].id).mid(sharedPrefix_);
}

} // namespace gantry
