#include "engine/search/anneal/timeline.h"

#include "engine/schedule/feasibility.h"

#include <cassert>
#include <numeric>
#include <utility>

namespace gantry {
namespace {

double excess(Time value, Time limit) {
    return static_cast<double>(std::max<Time>(0, value - limit));
}

} // namespace

Sequence Timeline::Snapshot::sequence() const {
    Sequence result{std::vector<OperationId>(options.size()), options, joins};
    std::iota(result.order.begin(), result.order.end(), 0);
    std::ranges::sort(result.order, {}, [this](OperationId id) { return places[id]; });
    return result;
}

Timeline::Timeline(const Problem& problem, const Schedule* earlier)
    : problem_(problem), earlier_(earlier), none_(problem.operationCount()), nodes_(none_ + 1),
      queues_(problem.machines.size()), dirty_(kSpacing * (none_ + 1) / 64 + 1) {
    for (const Job& job : problem.jobs) {
        nodes_[job.operations.first].isFirst = true;
        nodes_[job.operations.last()].isLast = true;
        dues_.push_back(job.due.value_or(kNever));
        weights_.push_back(job.weight);
        jobPenalties_.push_back(1);
    }
    for (const OperationId id : problem.operationIds()) {
        nodes_[id].release = problem.operations[id].release;
        nearMiss_ += 3 * static_cast<double>(problem.shortestProcessing(id)) / none_;
    }
    if (problem.hasNeeds()) {
        staff_.emplace(problem, dirty_.size());
    }
}

void Timeline::load(const Sequence& sequence, std::vector<Work> aims) {
    state_.places.assign(none_, 0);
    state_.options = sequence.options;
    state_.joins = sequence.joins;
    state_.joins.resize(problem_.hasBatches() ? none_ : 0);
    bookings_.assign(none_ + 1, {});
    cursors_.assign(problem_.locked.empty() && !problem_.hasBatches() ? 0 : none_ + 1, {.expectsBridges = !staff_});
    occupants_.assign(static_cast<std::size_t>(kSpacing) * (none_ + 1), kNone);
    workloads_.assign(problem_.machines.size(), 0);
    completions_.assign(problem_.jobs.size(), 0);
    totals_ = {};
    for (std::vector<OperationId>& queue : queues_) {
        queue.clear();
    }
    for (const OperationId id : problem_.operationIds()) {
        nodes_[id].setup = nodes_[id].correction = nodes_[id].loadTime = 0;
        nodes_[id].carrier = id;
        nodes_[id].machine = kNone;
    }
    if (staff_) {
        staff_->reset(std::move(aims));
        staffedUntil_ = endPlace();
    }
    int place = 0;
    for (const OperationId id : sequence.order) {
        enter(sequence.options[id], place += kSpacing);
        noteLoadsAt(id);
    }
    formLoads();
    for (const OperationId id : sequence.order) {
        rebook(id);
    }
    std::ranges::fill(dirty_, 0);
    commit();
    tidyStarts_.clear();
    for (const OperationId id : sequence.order) {
        tidyStarts_.push_back(bookings_[id].start);
    }
    std::ranges::sort(tidyStarts_);
}

void Timeline::tidy() {
    std::vector<std::tuple<Time, Time, int>> keys;
    keys.reserve(none_);
    for (const OperationId id : occupants_) {
        if (id != kNone) {
            keys.emplace_back(bookings_[id].start, bookings_[id].end, state_.places[id]);
        }
    }
    std::ranges::sort(keys);
    Sequence sequence{{}, state_.options};
    for (const auto& [start, end, place] : keys) {
        sequence.order.push_back(occupants_[place]);
    }
    std::vector<Work> aims;
    for (const OperationId id : staff_ ? problem_.operationIds() : IdRange()) {
        aims.push_back(staff_->workforce().workOf(id));
    }
    for (const OperationId id : problem_.hasBatches() ? problem_.operationIds() : IdRange()) {
        const Booking& ahead = bookings_[before(id)];
        sequence.joins.push_back(nodes_[id].inBatch && ahead.start == bookings_[id].start &&
                                 ahead.end == bookings_[id].end);
    }
    load(sequence, std::move(aims));
}

void Timeline::setLimits(Time horizon, Time loadLimit) {
    horizon_ = horizon;
    loadLimit_ = loadLimit;
    sumUp();
}

int Timeline::placeAt(Time moment) const {
    return kSpacing * static_cast<int>(std::ranges::lower_bound(tidyStarts_, moment) - tidyStarts_.begin()) +
           kSpacing / 2;
}

int Timeline::rankAt(MachineId machine, int place) const {
    const std::vector<OperationId>& queue = queues_[machine];
    const auto next = std::ranges::partition_point(queue, [&](OperationId id) { return state_.places[id] < place; });
    return static_cast<int>(next - queue.begin());
}

int Timeline::freePlace(int wanted, int above, int below) const {
    if (above + 1 >= below) {
        return kNone;
    }
    // Not right beside a neighbour, where nothing could come between them later.
    const int margin = std::min(kSpacing / 2, (below - above) / 2);
    const int middle = std::clamp(wanted, above + margin, below - margin);
    for (int distance = 0; distance < 2 * kSpacing; ++distance) {
        for (const int place : {middle + distance, middle - distance}) {
            if (place > above && place < below && occupants_[place] == kNone) {
                return place;
            }
        }
    }
    return kNone;
}

bool Timeline::relocate(OptionId option, int wanted, int above, int below) {
    const OperationId id = problem_.options[option].operation;
    occupants_[place(id)] = kNone;
    const int target = freePlace(wanted, above, below);
    if (target == kNone) {
        occupants_[place(id)] = id;
        return false;
    }
    relocations_.push_back({state_.options[id], place(id), nodes_[id].correction});
    totals_.setup -= static_cast<double>(std::exchange(nodes_[id].correction, 0));
    if (problem_.hasBatches()) {
        noteLeavingLoad(id);
    }
    leave(id);
    enter(option, target);
    if (problem_.hasBatches()) {
        setJoins(id, false);
        noteLoadsAt(id);
    }
    return true;
}

void Timeline::leave(OperationId id) {
    Node& node = nodes_[id];
    std::vector<OperationId>& queue = queues_[node.machine];
    queue.erase(queue.begin() + rankAt(node.machine, place(id)));
    occupants_[place(id)] = kNone;
    link(node.before, node.after);
    countAssignment(id, -1);
}

void Timeline::enter(OptionId option, int place) {
    const OperationId id = problem_.options[option].operation;
    Node& node = nodes_[id];
    node.machine = problem_.options[option].machine;
    node.inBatch = problem_.options[option].kind == MachineKind::Batch;
    node.hasCursor = node.inBatch || !problem_.machines[node.machine].locked.empty();
    node.isPlain = !node.hasCursor && problem_.isPlain();
    state_.options[id] = option;
    state_.places[id] = place;
    occupants_[place] = id;
    std::vector<OperationId>& queue = queues_[node.machine];
    const auto own = queue.insert(queue.begin() + rankAt(node.machine, place), id);
    link(own == queue.begin() ? none_ : *std::prev(own), id);
    link(id, std::next(own) == queue.end() ? none_ : *std::next(own));
    countAssignment(id, 1);
}

void Timeline::link(OperationId before, OperationId after) {
    nodes_[before].after = after;
    Node& node = nodes_[after];
    node.before = before;
    if (after == none_) {
        return;
    }
    edited_.push_back(after);
    const Time setup = node.inBatch ? 0 : problem_.setupTime(before == none_ ? kNone : option(before), option(after));
    totals_.setup += static_cast<double>(setup - node.setup);
    node.setup = setup;
}

void Timeline::countProcessing(MachineId machine, Time change) {
    totals_.workload += static_cast<double>(change);
    if (!problem_.machines[machine].isUnlimited()) {
        totals_.overload += excess(workloads_[machine] + change, loadLimit_) - excess(workloads_[machine], loadLimit_);
        workloads_[machine] += change;
    }
}

/// Adds an operation's processing and transport to the totals, or takes them out.
void Timeline::countAssignment(OperationId id, double sign) {
    const Time processing = nodes_[id].inBatch ? 0 : problem_.options[option(id)].processing;
    countProcessing(machine(id), sign > 0 ? processing : -processing);

    const auto countLeg = [&](OperationId from, OperationId to) {
        if (machine(from) != kNone && machine(to) != kNone) {
            nodes_[to].link = linkBetween(problem_, from, machine(from), machine(to));
            totals_.transport += sign * static_cast<double>(nodes_[to].link.transport);
        }
    };
    for (const OperationId before : problem_.operations[id].predecessors) {
        countLeg(before, id);
    }
    for (const OperationId next : problem_.operations[id].successors) {
        countLeg(id, next);
    }
}

void Timeline::markEdited() {
    firstDirtyWord_ = static_cast<unsigned>(dirty_.size());
    lastDirtyWord_ = 0;
    if (problem_.hasBatches()) {
        formLoads();
    }
    if (staff_) {
        trialFrom_ = endPlace();
        for (const Relocation& step : relocations_) {
            trialFrom_ = std::min(trialFrom_, step.place);
        }
        for (const OperationId id : edited_) {
            trialFrom_ = std::min(trialFrom_, place(id));
        }
        staffUntil(trialFrom_);
        for (const Relocation& step : relocations_) {
            staff_->noteLeaving(problem_.options[step.option].operation);
        }
    }
    for (const OperationId id : edited_) {
        markDirty(id);
        firstDirtyWord_ = std::min(firstDirtyWord_, static_cast<unsigned>(place(id)) / 64);
    }
}

void Timeline::rebook(OperationId id) {
    const Node& node = nodes_[id];
    const auto arrival = [&] {
        return node.isFirst ? arrivalAt(problem_, bookings_, option(id))
                            : std::max(node.release, node.link.forward(bookings_[id - 1]));
    };
    const Booking booking =
        node.isPlain ? bookWithSetup(problem_, {option(id), arrival()}, node.setup, bookings_[node.before].end)
                     : rebookAmongOthers(id);
    Booking& old = bookings_[id];
    if (booking.end == old.end && booking.option == old.option &&
        (node.isPlain || (booking.start == old.start && booking.lead == old.lead))) {
        return;
    }
    rebookings_.push_back({id, old});
    if (earlier_ != nullptr) {
        totals_.displacement += displacementOf(id, booking) - displacementOf(id, old);
    }
    old = booking;
    if (node.after != none_) {
        markDirty(node.after);
    }
    if (node.isLast) {
        complete(id);
    } else {
        markDirty(carrier(id + 1));
    }
}

[[gnu::noinline]] Booking Timeline::rebookAmongOthers(OperationId id) {
    const Node& node = nodes_[id];
    if (problem_.operations[id].lockedStart) {
        return rebookByCursor(id, {option(id)});
    }
    const Load load = carrier(id) == id ? loadOf(id) : Load{option(id)};
    const Time floor = setupFloor(problem_, node.hasCursor ? cursors_[node.before].last : bookings_[node.before], load);
    if (!staff_) {
        return node.hasCursor ? rebookByCursor(id, load) : bookWithSetup(problem_, load, node.setup, floor);
    }
    staff_->prepare(id);
    const Booking booking =
        node.hasCursor ? rebookByCursor(id, load) : staff_->workforce().tryWithSetup(load, node.setup, floor);
    const bool rides = node.inBatch && (carrier(id) != id || cursors_[id].rides);
    staff_->accept(booking, rides ? booking : bookWithSetup(problem_, load, booking.setup, floor), place(id));
    return booking;
}

Booking Timeline::rebookByCursor(OperationId id, const Load& load) {
    Node& node = nodes_[id];
    const Operation& operation = problem_.operations[id];
    MachineCursor cursor = cursors_[node.before];
    Time setup = 0;
    Booking booking = cursor.last.forRider(load.option);
    bool carries = false;
    if (operation.lockedStart) {
        setup = cursor.passLock(problem_, id);
        booking = bookLocked(problem_, kNone, id);
        carries = operation.carrier == kNone;
    } else if (carrier(id) == id) {
        setup = cursor.append(problem_, load, staff_ ? &staff_->workforce() : nullptr);
        booking = cursor.last;
        carries = !cursor.rides;
    } else if (staff_) {
        staff_->workforce().tryRiding(booking);
    }
    if (node.inBatch) {
        countLoadTime(id, carries ? load.processing(problem_) : 0);
    }
    cursorChanges_.push_back({id, cursors_[id], node.correction});
    if (node.after != none_ && cursor != cursors_[id]) {
        markDirty(node.after);
    }
    totals_.setup += static_cast<double>(setup - node.setup - node.correction);
    node.correction = setup - node.setup;
    brokeLock_ = cursor.brokeLock;
    cursors_[id] = cursor;
    return booking;
}

/// An operation that is merely early counts for less, since it may be able to wait for its old start.
double Timeline::displacementOf(OperationId id, const Booking& booking) const {
    const Slot& home = earlier_->slotOf[id];
    if (home.machine == kNone || booking.machine == kNone) {
        return 0;
    }
    if (home.machine != booking.machine) {
        return 1.5;
    }
    const Time start = booking.start;
    return start == home.start ? 0 : start < home.start ? 0.5 : 1;
}

void Timeline::countCompletion(Totals& totals, JobId job, double sign) const {
    totals.overshoot += sign * excess(completions_[job], horizon_);
    if (const double delay = excess(completions_[job], dues_[job]); delay > 0) {
        const double weight = sign * weights_[job];
        totals.tardiness += weight * delay;
        totals.penalisedTardiness += jobPenalties_[job] * weight * delay;
        totals.lateJobs += weight * kWholeJob;
        totals.misses += jobPenalties_[job] * weight * kWholeJob * (1 - 0.7 * nearMiss_ / (nearMiss_ + delay));
    }
}

void Timeline::complete(OperationId last) {
    const Operation& operation = problem_.operations[last];
    countCompletion(totals_, operation.job, -1);
    completions_[operation.job] = linkFrom(problem_, last).forward(bookings_[last]);
    countCompletion(totals_, operation.job, 1);
    for (const OperationId next : operation.successors) {
        markDirty(carrier(next));
    }
}

void Timeline::forgetEdits() {
    if (staff_) {
        staff_->commit();
        trialFrom_ = kNone;
    }
    brokeLock_ = false;
    edited_.clear();
    relocations_.clear();
    rebookings_.clear();
    cursorChanges_.clear();
    flipped_.clear();
    unformed_.clear();
    loadChanges_.clear();
}

void Timeline::commit() {
    forgetEdits();
    sumUp();
    assert(!spotCheck_.isDue() || equalsFreshTiming());
}

void Timeline::undo() {
    if (trialFrom_ != kNone) {
        staffUntil(trialFrom_);
        staff_->undo();
    }
    for (const auto& [id, cursor, correction] : cursorChanges_) {
        cursors_[id] = cursor;
        nodes_[id].correction = correction;
    }
    for (const auto& [id, booking] : rebookings_) {
        bookings_[id] = booking;
        if (nodes_[id].isLast) {
            completions_[problem_.operations[id].job] = linkFrom(problem_, id).forward(booking);
        }
    }
    undoLoadTimes();
    std::ranges::reverse(relocations_);
    for (const Relocation& step : relocations_) {
        const OperationId id = problem_.options[step.option].operation;
        leave(id);
        enter(step.option, step.place);
        nodes_[id].correction = step.correction;
    }
    undoLoads();
    forgetEdits();
    totals_ = committed_;
    assert(!spotCheck_.isDue() || equalsFreshTiming());
}

bool Timeline::equalsFreshTiming() const {
    const Schedule fresh = scheduleOf(snapshot());
    if (staff_) {
        return fresh.objectives == objectives_ && (objectives_.overruns() || findViolations(problem_, fresh).empty());
    }
    // Only load() lets a lock break, and then timeSequence() takes another way.
    return std::ranges::any_of(cursors_, &MachineCursor::brokeLock) ||
           (fresh.objectives == objectives_ &&
            std::ranges::equal(fresh.slotOf, bookings().first(none_), {}, &Slot::end, &Booking::end));
}

/// Weighted sums drift when they are kept by differences, so they are added up afresh.
void Timeline::sumUp() {
    Totals sums{.setup = totals_.setup,
                .transport = totals_.transport,
                .workload = totals_.workload,
                .displacement = totals_.displacement};
    Time makespan = 0;
    for (const JobId job : problem_.jobIds()) {
        makespan = std::max(makespan, completions_[job]);
        countCompletion(sums, job, 1);
    }
    Time heaviest = 0;
    for (const Time load : workloads_) {
        heaviest = std::max(heaviest, load);
        sums.overload += excess(load, loadLimit_);
    }
    committed_ = totals_ = sums;
    objectives_[Objective::Makespan] = static_cast<double>(makespan);
    objectives_[Objective::Setup] = sums.setup;
    objectives_[Objective::Transport] = sums.transport;
    objectives_[Objective::Tardiness] = sums.tardiness;
    objectives_[Objective::LateJobs] = sums.lateJobs;
    objectives_[Objective::Workload] = sums.workload;
    objectives_[Objective::MaxWorkload] = static_cast<double>(heaviest);
}

} // namespace gantry
