#include "ui/gantt/gantt_scene.h"

#include "engine/schedule/down_time.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/explain/critical_path.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"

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

std::span<const Span> spansWithin(std::span<const Span> spans, Span range) {
    const auto first = std::ranges::upper_bound(spans, range.begin, {}, &Span::end);
    return {first, std::ranges::lower_bound(first, spans.end(), range.end, {}, &Span::begin)};
}

GanttScene::GanttScene(ScheduledPlan shown, GanttOptions options)
    : shown_(std::move(shown)), options_(std::move(options)), rowOf_(problem().operations.size(), kNone),
      critical_(problem().operations.size()), sharedPrefix_(sharedPrefixLength(problem())) {
    const Schedule& schedule = *shown_.schedule;
    const Time last = std::max(static_cast<Time>(schedule.objectives[Objective::Makespan]), problem().now);
    extent_ = {0, last > 0 ? last + last / 30 + 1 : problem().timebase.ticksPerUnit()};
    if (options_.rows == RowKind::Machines) {
        addMachineRows();
    } else {
        addOrderRows();
    }
    for (const JobId job : problem().jobIds()) {
        late_.push_back(delayOf(problem(), schedule, job) > 0);
    }
    if (options_.criticalPath) {
        criticalPath_ = criticalPathOf(problem(), explanation());
    }
    for (const OperationId id : criticalPath_) {
        critical_[id] = true;
    }
    colours_ = BarColours::of(*this);
    findSymbols();
}

const Explanation& GanttScene::explanation() const {
    if (!explanation_) {
        explanation_ = explain(problem(), *shown_.schedule);
    }
    return *explanation_;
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
        addRow({.label = machineLabel(*shown_.plan, machine),
                .machine = machine,
                .operations = std::move(queues[machine]),
                .down = downTimeOf(shown_.plan->machines[machine], problem().timebase)});
    }
}

void GanttScene::addOrderRows() {
    shopClosed_ = shopClosedWithin(problem(), extent_);
    std::vector<bool> wanted(problem().machines.size(), options_.machines.empty());
    for (const MachineId machine : options_.machines) {
        wanted[machine] = true;
    }
    for (const JobId job : problem().jobIds()) {
        GanttRow row{.label = toText(problem().jobs[job].id), .job = job};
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

void GanttScene::findSymbols() {
    symbols_.setup = problem().hasSetups();
    symbols_.closed = problem().hasClosedTime();
    symbols_.down = std::ranges::any_of(rows_, [](const GanttRow& row) { return !row.down.empty(); });
    symbols_.due = problem().hasDueDates();
    for (const OperationId id : problem().operationIds()) {
        const Badge badge = badgeOf(id);
        if (badge != Badge::None && std::ranges::count(symbols_.badges, badge) == 0) {
            symbols_.badges.push_back(badge);
        }
    }
    std::ranges::sort(symbols_.badges);
}

void GanttScene::addSymbols(const SymbolsInUse& more) {
    std::vector<Badge> badges;
    std::ranges::set_union(symbols_.badges, more.badges, std::back_inserter(badges));
    symbols_ = {symbols_.setup || more.setup, symbols_.closed || more.closed, symbols_.down || more.down,
                symbols_.due || more.due, std::move(badges)};
}

int GanttScene::rowOfMachine(MachineId machine) const {
    const auto row = std::ranges::find(rows_, machine, &GanttRow::machine);
    return machine == kNone || row == rows_.end() ? kNone : static_cast<int>(row - rows_.begin());
}

Span GanttScene::spanOfOrder(JobId job) const {
    Span span{kNever, completionOf(problem(), *shown_.schedule, job)};
    for (const OperationId id : problem().jobs[job].operations) {
        span.begin = std::min(span.begin, spanOf(id).begin);
    }
    return span;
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
    return spansWithin(rows_[row].arrivals, range);
}

std::vector<Span> GanttScene::closedWithin(int row, Span range) const {
    if (const MachineId machine = rows_[row].machine; machine != kNone) {
        return problem().hours(machine).closedWithin(range);
    }
    const std::span<const Span> closed = spansWithin(shopClosed_, range);
    return {closed.begin(), closed.end()};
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

Badge GanttScene::badgeOf(OperationId id) const {
    const Operation& operation = problem().operations[id];
    if (operation.hasBegun()) {
        return operation.progress == Progress::Done ? Badge::Done : Badge::Running;
    }
    return operation.lockedStart ? Badge::StartLock : operation.machineLocked ? Badge::MachineLock : Badge::None;
}

bool GanttScene::isMarkedAsMoved(OperationId id) const {
    return showsMoves() && hasMoved(shown_.earlier->slotOf[id], slot(id));
}

QString GanttScene::shortLabel(JobId job) const {
    return toText(problem().jobs[job].id).mid(sharedPrefix_);
}

} // namespace gantry
