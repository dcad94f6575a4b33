#include "ui/gantt/gantt_scene.h"

#include "engine/schedule/down_time.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/explain/critical_path.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/gantt/lanes.h"
#include "ui/gantt/resource_rows.h"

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

GanttScene::GanttScene(ScheduledPlan shown, GanttOptions options, Holds holds)
    : shown_(std::move(shown)), options_(std::move(options)), barOf_(problem().operations.size()),
      critical_(problem().operations.size()), sharedPrefix_(sharedPrefixLength(problem())) {
    const Schedule& schedule = *shown_.schedule;
    const Time last = std::max(static_cast<Time>(schedule.objectives[Objective::Makespan]), problem().now);
    extent_ = {0, last > 0 ? last + last / 30 + 1 : problem().timebase.ticksPerUnit()};
    if (problem().hasBatches()) {
        loads_.emplace(problem(), schedule);
    }
    addRows();
    levels_ = RowLevels(rows_);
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
    lacksHolds_ = symbols_.waiting;
    if (lacksHolds_ && (holds == Holds::AtOnce || explanation_ || problem().operationCount() <= kManyOperations)) {
        findHolds();
    }
}

void GanttScene::findHolds() {
    for (GanttRow& row : rows_) {
        if (row.resource == kNone) {
            row.holds = holdsFor(row.operations);
        }
    }
    lacksHolds_ = false;
}

void GanttScene::lineUpWith(const GanttScene& other) {
    matchHeights(rows_, other.rows_);
    levels_ = RowLevels(rows_);
}

const Explanation& GanttScene::explanation() const {
    if (!explanation_) {
        explanation_ = explain(problem(), *shown_.schedule);
    }
    return *explanation_;
}

void GanttScene::addRow(GanttRow row) {
    const int index = rowCount();
    GanttRow& added = rows_.emplace_back(std::move(row));
    for (Bar bar{index, 0}; bar.position < std::ssize(added.operations); ++bar.position) {
        for (const OperationId id : operationsOf(bar)) {
            barOf_[id] = barOf_[id] ? barOf_[id] : bar;
        }
    }
    if (added.resource == kNone) {
        added.arrivals = arrivalsIn(index);
    }
}

void GanttScene::addLanes(GanttRow row) {
    const bool mayOverlap = row.job != kNone ? problem().features.has(Feature::Transfers)
                                             : problem().machines[row.machine].kind != MachineKind::Single;
    if (!mayOverlap) {
        addRow(std::move(row));
        return;
    }
    for (GanttRow& lane : lanesOf(std::move(row), [this](OperationId id) { return spanOf(id); })) {
        addRow(std::move(lane));
    }
}

void GanttScene::addRows() {
    if (options_.rows == RowKind::Orders) {
        addOrderRows();
        return;
    }
    if (problem().resourceCount() == 0) {
        options_.rows = RowKind::Machines;
    }
    if (options_.rows != RowKind::Resources) {
        addMachineRows();
    }
    if (options_.rows != RowKind::Machines) {
        for (GanttRow& row : resourceRows(shown_, wantedMachines())) {
            addRow(std::move(row));
        }
    }
}

std::vector<bool> GanttScene::wantedMachines() const {
    std::vector<bool> wanted(problem().machines.size(), options_.machines.empty());
    for (const MachineId machine : options_.machines) {
        wanted[machine] = true;
    }
    return wanted;
}

void GanttScene::addMachineRows() {
    std::vector<std::vector<OperationId>> queues = machineQueues(problem(), *shown_.schedule);
    std::vector<MachineId> machines = options_.machines;
    if (machines.empty()) {
        machines.resize(queues.size());
        std::iota(machines.begin(), machines.end(), 0);
    }
    for (const MachineId machine : machines) {
        if (problem().machines[machine].isBatch()) {
            std::erase_if(queues[machine], [this](OperationId id) { return loads_->rides(id); });
        }
        addLanes({.label = machineLabel(*shown_.plan, machine),
                  .machine = machine,
                  .operations = std::move(queues[machine]),
                  .down = downTimeOf(shown_.plan->machines[machine].down, problem().timebase)});
    }
}

void GanttScene::addOrderRows() {
    shopClosed_ = shopClosedWithin(problem(), extent_);
    const std::vector<bool> wanted = wantedMachines();
    for (const JobId job : problem().jobIds()) {
        GanttRow row{
            .label = toText(problem().jobs[job].id), .remark = itemAndCustomer(shown_.plan->jobs[job]), .job = job};
        for (const OperationId id : problem().jobs[job].operations) {
            if (wanted[slot(id).machine]) {
                row.operations.push_back(id);
            }
        }
        if (!row.operations.empty()) {
            addLanes(std::move(row));
        }
    }
}

void GanttScene::findSymbols() {
    symbols_.setup = problem().hasSetups();
    symbols_.closed = problem().hasClosedTime();
    for (const GanttRow& row : rows_) {
        bool& inUse = row.resource == kNone ? symbols_.down : symbols_.absent;
        inUse = inUse || !row.down.empty();
        symbols_.closed = symbols_.closed || (row.resource != kNone && !row.asset().hoursIn(problem()).alwaysOpen());
    }
    symbols_.waiting = problem().hasNeeds() && options_.rows != RowKind::Resources;
    symbols_.loads = loads_ && options_.rows != RowKind::Orders && options_.rows != RowKind::Resources;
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
    symbols_ = {symbols_.setup || more.setup,
                symbols_.closed || more.closed,
                symbols_.down || more.down,
                symbols_.due || more.due,
                std::move(badges),
                symbols_.absent || more.absent,
                symbols_.waiting || more.waiting,
                symbols_.loads || more.loads};
}

int GanttScene::rowOfAsset(Asset asset) const {
    const auto row = std::ranges::find(rows_, asset, &GanttRow::asset);
    return !asset || row == rows_.end() ? kNone : static_cast<int>(row - rows_.begin());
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

std::span<const OperationId> GanttScene::operationsOf(Bar bar) const {
    if (!bar) {
        return {};
    }
    const OperationId& own = rows_[bar.row].operations[bar.position];
    return rows_[bar.row].job != kNone ? std::span(&own, 1) : loadWith(own);
}

Span GanttScene::spanOf(Bar bar) const {
    const GanttRow& row = rows_[bar.row];
    return row.resource != kNone ? row.duties[bar.position].time : spanOf(row.operations[bar.position]);
}

std::vector<Hold> GanttScene::holdsFor(const std::vector<OperationId>& operations) const {
    std::vector<Hold> holds;
    // In an order's row, a machine may be waiting for its setter while the operation before still runs.
    Time free = 0;
    for (const OperationId id : operations) {
        for (Shortage shortage : explanation().operations[id].shortages) {
            shortage.time.begin = std::max(shortage.time.begin, free);
            if (shortage.time.begin < shortage.time.end) {
                holds.push_back({id, shortage});
            }
        }
        free = slot(id).end;
    }
    return holds;
}

std::vector<Span> GanttScene::arrivalsIn(int row) const {
    std::vector<Span> trips;
    for (Bar bar{row, 0}; bar.position < std::ssize(rows_[row].operations); ++bar.position) {
        for (const OperationId id : operationsOf(bar)) {
            for (const OperationId before : problem().operations[id].predecessors) {
                trips.push_back(firstPiecesSpan(problem(), *shown_.schedule, before, id));
            }
        }
    }
    return merged(std::move(trips));
}

IdRange GanttScene::barsWithin(int row, Span range) const {
    const std::vector<OperationId>& all = rows_[row].operations;
    const auto positionOf = [&](const OperationId& element) { return static_cast<int>(&element - all.data()); };
    const auto span = [&](const OperationId& element) { return spanOf(Bar{row, positionOf(element)}); };
    const auto first = std::ranges::partition_point(
        all, [&](Span at) { return at.end < range.begin; }, span);
    const auto end = std::ranges::partition_point(
        first, all.end(), [&](Span at) { return at.begin <= range.end; }, span);
    return {static_cast<int>(first - all.begin()), static_cast<int>(end - first)};
}

std::span<const OperationId> GanttScene::operationsWithin(int row, Span range) const {
    const IdRange bars = barsWithin(row, range);
    return std::span(rows_[row].operations).subspan(bars.first, bars.count);
}

std::span<const Hold> GanttScene::holdsWithin(int row, Span range) const {
    const std::vector<Hold>& all = rows_[row].holds;
    const auto first =
        std::ranges::partition_point(all, [&](const Hold& hold) { return hold.shortage.time.end <= range.begin; });
    return {first, std::partition_point(first, all.end(),
                                        [&](const Hold& hold) { return hold.shortage.time.begin < range.end; })};
}

std::span<const Span> GanttScene::arrivalsWithin(int row, Span range) const {
    return spansWithin(rows_[row].arrivals, range);
}

std::vector<Span> GanttScene::closedWithin(int row, Span range) const {
    if (const Asset asset = rows_[row].asset()) {
        return asset.hoursIn(problem()).closedWithin(range);
    }
    const std::span<const Span> closed = spansWithin(shopClosed_, range);
    return {closed.begin(), closed.end()};
}

Bar GanttScene::barNear(int row, Time moment, Time reach) const {
    // Among those at the same distance the shortest wins, or one without length could never be picked.
    const auto distanceOf = [&](Bar bar) {
        const Span at = spanOf(bar);
        const Time length = at.end - at.begin;
        return std::pair(std::max({Time{0}, at.begin - moment, moment - at.end}) - (length == 0 ? reach : 0), length);
    };
    Bar nearest;
    for (const int position : barsWithin(row, {moment - reach, moment + reach})) {
        if (const Bar bar{row, position}; !nearest || distanceOf(bar) < distanceOf(nearest)) {
            nearest = bar;
        }
    }
    return nearest;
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
