#include "engine/search/tabu/shop_graph.h"

// How long the graph's arcs are. The timing kernel says so, on the machines' clocks.
namespace gantry {
namespace {

/// What a path gains by an operation that has to wait for a setup or for its part.
Length stepOf(Length setup, Time lag, Length processing) {
    return static_cast<Length>(earliestPlacement(AlwaysOpen(), {setup, processing}, 0, lag).end);
}

} // namespace

void ShopGraph::addLocks(MachineId machine) {
    const auto readingAt = [&](Time moment) { return clocks_[machine].readingAt(std::max(moment, problem_.now)); };
    Time free = 0;
    for (const OperationId id : problem_.machines[machine].locked) {
        const Booking booking = bookLocked(problem_, kNone, id);
        const bool isAhead = booking.start > problem_.now;
        const Time past = problem_.hours(machine).workedWithin({free, problem_.now});
        locks_[id] = {.end = readingAt(booking.end),
                      .gapBegin = readingAt(free),
                      .gapEnd = isAhead ? readingAt(booking.start) : -1,
                      .setupDone =
                          isAhead ? static_cast<Length>(std::clamp<Time>(past, 0, kLongestPath)) : kLongestPath};
        processing_[id] = locks_[id].end - readingAt(booking.start);
        assignments_[id] = {booking.option, machine};
        workloads_[machine] += processing_[id];
        if (isAhead) {
            finals_.push_back(id);
        }
        free = booking.end;
    }
}

bool ShopGraph::keepsLocks() const {
    return std::ranges::all_of(finals_,
                               [this](OperationId id) { return !isLocked(id) || end(id) <= locks_[id].deadline; });
}

Time ShopGraph::arrivalFrom(OperationId part, MachineId machine) const {
    const Booking booking =
        isLocked(part) ? bookLocked(problem_, kNone, part) : Booking{.end = earliestEndMoment(part)};
    return linkBetween(problem_, part, assignments_[part].machine, machine).forward(booking);
}

Length ShopGraph::arrivalAt(OperationId id, MachineId machine) const {
    if (isLocked(id)) {
        return locks_[id].end - processing(id);
    }
    const Operation& operation = problem_.operations[id];
    Time arrival = std::max(operation.release, problem_.now);
    for (const OperationId part : operation.predecessors) {
        arrival = std::max(arrival, arrivalFrom(part, machine));
    }
    return clocks_[machine].readingAt(arrival);
}

Length ShopGraph::remainderAt(OperationId id, MachineId machine) const {
    if (isLocked(id)) {
        return target_ - locks_[id].deadline;
    }
    Time deadline = linkFrom(problem_, id).backward(problem_.now + target_);
    for (const OperationId next : problem_.operations[id].successors) {
        const Link link = linkBetween(problem_, id, machine, assignments_[next].machine);
        deadline = std::min(deadline, link.backward(latestStartMoment(next)));
    }
    return target_ - clocks_[machine].lastReadingToEndBy(deadline, processing(id));
}

Time ShopGraph::makespan() const {
    Time last = problem_.now;
    for (const OperationId id : finals_) {
        last = isLocked(id) ? last : std::max(last, linkFrom(problem_, id).forward({.end = earliestEndMoment(id)}));
    }
    return last - problem_.now;
}

Length ShopGraph::endByMarkedArc(OperationId id) const {
    if (heads_.stepFrom[id] == kSeveral) {
        return arrivalAt(id, assignments_[id].machine) + processing(id);
    }
    const Length lag = heads_.jobStep[id] - processing(id);
    return clockOf(id).readingAt(earliestEndMoment(id - 1) + lag) + processing(id);
}

Length ShopGraph::tailByMarkedArc(OperationId id) const {
    if (tails_.stepFrom[id] == kSeveral) {
        return remainderAt(id, assignments_[id].machine) + processing(id);
    }
    const Length lag = tails_.jobStep[id] - processing(id);
    return target_ - clockOf(id).lastReadingToEndBy(latestStartMoment(id + 1) - lag, processing(id)) + processing(id);
}

bool ShopGraph::mayReachByCalendar(OperationId from, OperationId to) const {
    const MachineClock& clock = clockOf(from);
    const Length latestEnd = target_ - tail(from) + processing(from);
    if (clock.agreesWith(clockOf(to))) {
        return latestEnd <= target_ - tail(to) &&
               (end(from) <= start(to) || start(to) >= clock.readingAt(clock.lastMoment()));
    }
    return clock.endAt(latestEnd, processing(from)) <= latestStartMoment(to) &&
           std::min(earliestEndMoment(from), clock.lastMoment()) <= clockOf(to).startAt(start(to));
}

/// Sets the arcs between an operation and the next one of its job.
void ShopGraph::joinInJob(OperationId first) {
    const OperationId next = first + 1;
    const Time lag = linkBetween(problem_, first, assignments_[first].machine, assignments_[next].machine).lag();
    const bool simplyAdds = clockOf(first).agreesWith(clockOf(next)) && (lag == 0 || clockOf(first).isAlwaysOpen());
    heads_.stepFrom[next] = simplyAdds ? first : kByCalendar;
    tails_.stepFrom[first] = simplyAdds ? next : kByCalendar;
    heads_.jobStep[next] = stepOf(0, lag, processing(next));
    tails_.jobStep[first] = stepOf(0, lag, processing(first));
}

void ShopGraph::refreshJobSteps(OperationId id) {
    if (heads_.inJob[id] == none_) {
        heads_.jobStep[id] = stepOf(0, arrivalAt(id, assignments_[id].machine), processing(id));
    } else if (heads_.inJob[id] != kSeveral) {
        joinInJob(id - 1);
    }
    if (tails_.inJob[id] == none_) {
        tails_.jobStep[id] = remainderAt(id, assignments_[id].machine) + processing(id);
    } else if (tails_.inJob[id] != kSeveral) {
        joinInJob(id);
    }
}

void ShopGraph::link(OperationId first, OperationId next) {
    Length needed = hasSetups_ ? setupBetween(assignments_[first].option, assignments_[next].option) : 0;
    if (needed > 0 && (first == none_ || isLocked(first))) {
        needed = std::max(0, needed - locks_[next].setupDone);
    }
    tails_.onMachine[first] = next;
    heads_.onMachine[next] = first;
    tails_.machineStep[first] = stepOf(needed, 0, processing(first));
    heads_.machineStep[next] = stepOf(needed, 0, processing(next));
}

} // namespace gantry
