#include "engine/search/mover.h"

#include "engine/genetic/chromosome.h"
#include "engine/search/tuning.h"

#include <cmath>

namespace gantry {
namespace {

constexpr int kMostDrags = 24;

} // namespace

Mover::Mover(const Problem& problem, Timeline& timeline, Random& random)
    : problem_(problem), timeline_(timeline), random_(random) {
    for (const OperationId id : problem.operationIds()) {
        if (!problem.operations[id].lockedStart) {
            movable_.push_back(id);
        }
    }
}

/// The operation whose end this one waited for, or none().
OperationId Mover::holdUp(OperationId id) const {
    const std::span<const Booking> bookings = timeline_.bookings();
    const Booking& own = bookings[id];
    const Time workedStart = own.workedEnd - problem_.options[own.option].processing;
    for (const OperationId before : problem_.operations[id].predecessors) {
        if (problem_.hours(own.machine).worked(arrivalFrom(problem_, before, bookings[before], own.machine)) >=
            workedStart) {
            return before;
        }
    }
    const bool released = problem_.hours(own.machine).worked(problem_.operations[id].release) < workedStart;
    return released ? timeline_.before(id) : timeline_.none();
}

void Mover::refocus(bool onDueDates) {
    constexpr int kChains = 4;
    late_.clear();
    critical_.clear();
    for (const JobId job : problem_.jobIds()) {
        const Time due = onDueDates ? problem_.jobs[job].due.value_or(kNever) : kNever;
        if (timeline_.completion(job) > std::min(due, timeline_.horizon())) {
            late_.push_back(job);
        }
    }
    for (int chain = 0; chain < kChains && !late_.empty(); ++chain) {
        OperationId id = problem_.jobs[random_.pick(late_)].operations.last();
        for (; id != timeline_.none(); id = holdUp(id)) {
            if (!problem_.operations[id].lockedStart) {
                critical_.push_back(id);
            }
        }
    }
}

OperationId Mover::pickOperation() {
    const double draw = random_.fraction();
    if (critical_.empty() || draw > TUNE(PCRIT, 0.5) + TUNE(PLATE, 0.15)) {
        return random_.pick(movable_);
    }
    const IdRange routing = problem_.jobs[random_.pick(late_)].operations;
    const OperationId own = routing.first + random_.below(routing.count);
    return draw < TUNE(PLATE, 0.15) && !problem_.operations[own].lockedStart ? own : random_.pick(critical_);
}

OptionId Mover::pickOtherOption(OperationId id) {
    const IdRange options = problem_.operations[id].options;
    const auto draw = [&] {
        return options.first +
               (timeline_.option(id) - options.first + 1 + random_.below(options.count - 1)) % options.count;
    };
    const auto work = [&](OptionId option) {
        return problem_.options[option].processing + problem_.options[option].setup;
    };
    const OptionId first = draw();
    const OptionId second = random_.chance(0.5) ? first : draw();
    return work(second) < work(first) ? second : first;
}

/// Mostly 1 or 2, and now and then far: a distance of d or more has the chance 1/d.
int Mover::pickDistance() {
    const auto distance = static_cast<int>(1 / (random_.fraction() + 0.002));
    return random_.chance(0.5) ? std::max(1, distance) : -std::max(1, distance);
}

bool Mover::edit() {
    const OperationId id = pickOperation();
    const double draw = random_.fraction();
    dragsLeft_ = kMostDrags;
    if (timeline_.earlier() != nullptr && random_.chance(0.1)) {
        return sendHome(id);
    }
    if (draw < TUNE(PROUTE, 0.15)) {
        return reroute(id);
    }
    if (draw < TUNE(PROUTE, 0.15) + TUNE(PEXCH, 0.2)) {
        return exchange(id);
    }
    return problem_.operations[id].options.count > 1 && random_.chance(TUNE(PREAS, 0.5)) ? reassign(id) : shift(id);
}

/// The gap in front of the operation of that rank, as it is without the one that moves.
Mover::Gap Mover::gapAt(MachineId machine, int rank, OperationId mover) const {
    const std::vector<OperationId>& queue = timeline_.queue(machine);
    const auto count = static_cast<int>(queue.size());
    rank = std::clamp(rank, 0, count);
    const OperationId before = rank > 0 ? queue[rank - 1] : timeline_.none();
    const OperationId after = rank < count ? queue[rank] : timeline_.none();
    return {before == mover ? timeline_.before(mover) : before, after == mover ? timeline_.after(mover) : after};
}

Time Mover::extraSetup(OptionId option, Gap gap) const {
    const OptionId before = gap.before == timeline_.none() ? kNone : timeline_.option(gap.before);
    const Time own = problem_.setupTime(before, option);
    if (gap.after == timeline_.none()) {
        return own;
    }
    const OptionId after = timeline_.option(gap.after);
    return own + problem_.setupTime(option, after) - problem_.setupTime(before, after);
}

/// A guess, since the operation in front may move too.
Time Mover::endIn(OptionId option, Gap gap, Time arrival) const {
    Booking before = timeline_.bookings()[gap.before];
    before.option = gap.before == timeline_.none() ? kNone : timeline_.option(gap.before);
    before.workedEnd = problem_.hours(problem_.options[option].machine).worked(before.end);
    return bookAfter(problem_, before, option, arrival).end;
}

bool Mover::shift(OperationId id) {
    const MachineId machine = timeline_.machine(id);
    const int rank = timeline_.rankAt(machine, timeline_.place(id));
    const auto drawGap = [&] {
        const int distance = pickDistance();
        return gapAt(machine, rank + distance + (distance > 0 ? 1 : 0), id);
    };
    Gap gap = drawGap();
    if (random_.chance(TUNE(PSETUP, 0.3))) {
        const Gap other = drawGap();
        gap = extraSetup(timeline_.option(id), other) < extraSetup(timeline_.option(id), gap) ? other : gap;
    }
    return gap.before != timeline_.before(id) && insertWithJob(timeline_.option(id), gap);
}

bool Mover::reassign(OperationId id) {
    const OptionId option = pickOtherOption(id);
    const MachineId machine = problem_.options[option].machine;
    const int rank = timeline_.rankAt(machine, timeline_.place(id));
    Gap gap = gapAt(machine, rank + (random_.chance(0.5) ? 0 : pickDistance()), id);
    if (random_.chance(TUNE(PSETUP, 0.3))) {
        const Gap other = gapAt(machine, rank + pickDistance(), id);
        gap = extraSetup(option, other) < extraSetup(option, gap) ? other : gap;
    }
    return insertWithJob(option, gap);
}

/// Two operations trade their machines and their turns on them.
bool Mover::exchange(OperationId id) {
    const bool elsewhere = problem_.operations[id].options.count > 1 && random_.chance(0.75);
    const OptionId option = elsewhere ? pickOtherOption(id) : timeline_.option(id);
    const MachineId machine = problem_.options[option].machine;
    const std::vector<OperationId>& queue = timeline_.queue(machine);
    const int distance = pickDistance();
    const int rank = timeline_.rankAt(machine, timeline_.place(id)) + distance - (elsewhere && distance > 0 ? 1 : 0);
    if (rank < 0 || rank >= std::ssize(queue)) {
        return false;
    }
    const OperationId other = queue[rank];
    const OptionId otherOption = problem_.findOption(other, timeline_.machine(id));
    if (otherOption == kNone || problem_.operations[other].lockedStart ||
        problem_.operations[other].job == problem_.operations[id].job) {
        return false;
    }
    const int ownPlace = timeline_.place(id);
    const MachineId ownMachine = timeline_.machine(id);
    return insertWithJob(option,
                         distance > 0 ? Gap{other, timeline_.after(other)} : Gap{timeline_.before(other), other}) &&
           insertWithJob(otherOption, gapAt(ownMachine, timeline_.rankAt(ownMachine, ownPlace), other));
}

/// A stretch of a job runs through the shop afresh, each operation where it fits best of a few tries.
bool Mover::reroute(OperationId id) {
    const IdRange routing = problem_.jobs[problem_.operations[id].job].operations;
    const OperationId first =
        random_.chance(0.5) || problem_.operations[routing.first].lockedStart ? id : routing.first;
    const OperationId last = random_.chance(0.5) ? routing.last() : std::min(routing.last(), id + 1);
    const std::span<const Booking> bookings = timeline_.bookings();
    const int rank = timeline_.rankAt(timeline_.machine(first), timeline_.place(first)) + pickDistance();
    Time ready = std::max(arrivalAt(problem_, bookings, first, timeline_.machine(first)),
                          bookings[gapAt(timeline_.machine(first), rank, first).before].end);
    Time end = 0;
    for (OperationId step = first; step <= std::min(last, first + kMostDrags); ++step) {
        OptionId bestOption = kNone;
        Gap bestGap{};
        Time leastCost = kNever;
        for (int attempt = 0; attempt < TUNE(TRIES, 3); ++attempt) {
            const OptionId option = randomOption(problem_, step, random_);
            const MachineId machine = problem_.options[option].machine;
            const Time travel = step > routing.first ? problem_.travel(timeline_.machine(step - 1), machine) : 0;
            const int earliest =
                std::max(timeline_.placeAt(ready + travel), step > first ? timeline_.place(step - 1) + 1 : 0);
            const Gap gap = gapAt(machine, timeline_.rankAt(machine, earliest) + (attempt == 2 ? 1 : 0), step);
            const Time ownEnd = endIn(option, gap, ready + travel);
            const Time cost =
                ownEnd +
                static_cast<Time>(TUNE(RW, 2) * (extraSetup(option, gap) + problem_.options[option].processing));
            if (cost < leastCost) {
                std::tie(leastCost, bestOption, bestGap, end) = std::tuple(cost, option, gap, ownEnd);
            }
        }
        if (!insert(bestOption, bestGap, ready) || !pullPredecessors(step, ready)) {
            return false;
        }
        ready = end + problem_.operations[step].wait;
    }
    return pushSuccessors(std::min(last, first + kMostDrags), end);
}

/// Back to its machine and its time in the earlier schedule.
bool Mover::sendHome(OperationId id) {
    const Slot& home = timeline_.earlier()->slotOf[id];
    const OptionId option = problem_.findOption(id, home.machine);
    if (option == kNone) {
        return false;
    }
    const Gap gap = gapAt(home.machine, timeline_.rankAt(home.machine, timeline_.placeAt(home.start)), id);
    return (option != timeline_.option(id) || gap.before != timeline_.before(id)) && insertWithJob(option, gap);
}

/// Puts an operation into a gap, behind its predecessors and before its successors as far as the gap allows.
bool Mover::insert(OptionId option, Gap gap, Time arrival) {
    const Operation& operation = problem_.operations[problem_.options[option].operation];
    int above = gap.before == timeline_.none() ? -1 : timeline_.place(gap.before);
    int below = gap.after == timeline_.none() ? timeline_.endPlace() : timeline_.place(gap.after);
    for (const OperationId before : operation.predecessors) {
        above = timeline_.place(before) + 1 < below ? std::max(above, timeline_.place(before)) : above;
    }
    for (const OperationId next : operation.successors) {
        below = timeline_.place(next) > above + 1 ? std::min(below, timeline_.place(next)) : below;
    }
    const Time start = std::max(arrival, timeline_.bookings()[gap.before].end);
    return timeline_.relocate(option, timeline_.placeAt(start), above, below);
}

bool Mover::insertWithJob(OptionId option, Gap gap) {
    const OperationId id = problem_.options[option].operation;
    const std::span<const Booking> bookings = timeline_.bookings();
    Time arrival = arrivalAt(problem_, bookings, id, problem_.options[option].machine);
    if (gap.after != timeline_.none()) {
        arrival = std::min(arrival, startOf(problem_, bookings[gap.after]));
    }
    const Time start = std::max(arrival, bookings[gap.before].end);
    return insert(option, gap, arrival) && pullPredecessors(id, start) &&
           pushSuccessors(id, start + problem_.options[option].processing);
}

/// Predecessors that now stand behind an operation move to where they would be done in time for it.
bool Mover::pullPredecessors(OperationId id, Time start) {
    return std::ranges::all_of(problem_.operations[id].predecessors, [&](OperationId before) {
        if (timeline_.place(before) < timeline_.place(id)) {
            return true;
        }
        const Option& option = problem_.options[timeline_.option(before)];
        const WorkingTime& hours = problem_.hours(option.machine);
        const Time done = hours.worked(std::max<Time>(0, start - problem_.operations[before].wait));
        const Time ownStart = hours.beginAt(std::max<Time>(0, done - option.processing - option.setup));
        return dragsLeft_-- > 0 && !problem_.operations[before].lockedStart &&
               timeline_.relocate(timeline_.option(before), timeline_.placeAt(ownStart), -1, timeline_.place(id)) &&
               pullPredecessors(before, ownStart);
    });
}

/// Successors that now stand before an operation move to where its part would reach them.
bool Mover::pushSuccessors(OperationId id, Time end) {
    return std::ranges::all_of(problem_.operations[id].successors, [&](OperationId next) {
        if (timeline_.place(next) > timeline_.place(id)) {
            return true;
        }
        const Time arrival = end + problem_.operations[id].wait;
        const OptionId option = timeline_.option(next);
        return dragsLeft_-- > 0 &&
               timeline_.relocate(option, timeline_.placeAt(arrival), timeline_.place(id), timeline_.endPlace()) &&
               pushSuccessors(next, bookAfter(problem_, {}, option, arrival).end);
    });
}

} // namespace gantry
