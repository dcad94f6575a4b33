#include "engine/search/anneal/neighbourhood.h"

#include <cmath>

namespace gantry {
namespace {

/// How many operations may follow one that moves.
constexpr int kMostDrags = 24;
// Where the operation to move comes from; the rest are drawn from all.
constexpr double kShareOfChains = 0.4;
constexpr double kShareOfLateJobs = 0.15;
// The kinds of edit; the rest move one operation.
constexpr double kShareOfReroutes = 0.22;
constexpr double kShareOfExchanges = 0.2;
constexpr double kShareOfOvertaking = 0.3; ///< Of all edits, where there are needs.
constexpr double kShareOfLoadEdits = 0.6;  ///< Of those to an operation on a batch machine.

} // namespace

Neighbourhood::Neighbourhood(const Problem& problem, Timeline& timeline, Random& random)
    : problem_(problem), timeline_(timeline), random_(random), guide_(problem) {
    for (const OperationId id : problem.operationIds()) {
        if (!problem.operations[id].lockedStart) {
            movable_.push_back(id);
        }
    }
}

/// The operation whose end this one waited for, or none().
OperationId Neighbourhood::holdUp(OperationId id) const {
    const std::span<const Booking> bookings = timeline_.bookings();
    const Booking& own = bookings[id];
    // A setup that needs the part begins when that comes.
    const Time needed = problem_.machines[own.machine].setupNeedsPart ? setupStartOf(problem_, own) : own.start;
    const auto isHeldBy = [&](Time moment) { return problem_.hours(own.machine).workedWithin({moment, needed}) <= 0; };
    const OperationId carrier = timeline_.carrier(id);
    for (OperationId member = carrier; member != timeline_.none() && timeline_.carrier(member) == carrier;
         member = timeline_.after(member)) {
        for (const OperationId before : problem_.operations[member].predecessors) {
            if (isHeldBy(arrivalFrom(problem_, bookings[before], own.option))) {
                return before;
            }
        }
    }
    const Operation& operation = problem_.operations[id];
    if (isHeldBy(operation.release)) {
        return timeline_.none();
    }
    return problem_.options[own.option].kind != MachineKind::Unlimited ? timeline_.before(carrier)
           : operation.predecessors.empty()                            ? timeline_.none()
                                                                       : operation.predecessors.front();
}

void Neighbourhood::refocus(bool onDueDates) {
    constexpr int kChains = 4;
    focus_ = kNone;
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

OperationId Neighbourhood::pickOperation() {
    const double draw = random_.fraction();
    if (critical_.empty() || draw > kShareOfChains + kShareOfLateJobs) {
        return random_.pick(movable_);
    }
    const IdRange routing = problem_.jobs[random_.pick(late_)].operations;
    const OperationId own = routing.first + random_.below(routing.count);
    return draw < kShareOfLateJobs && !problem_.operations[own].lockedStart ? own : random_.pick(critical_);
}

/// People are booked place by place, so an edit costs the less the nearer it is to the last.
OperationId Neighbourhood::pickNearFocus() {
    constexpr int kOperationsInReach = 40;
    constexpr int kMostDraws = 30;
    const int reach = timeline_.endPlace() / problem_.operationCount() * kOperationsInReach;
    OperationId id = pickOperation();
    focus_ = focus_ == kNone ? timeline_.place(id) : focus_;
    for (int draws = 1; draws < kMostDraws && std::abs(timeline_.place(id) - focus_) > reach; ++draws) {
        id = std::ranges::min(id, pickOperation(), {},
                              [this](OperationId of) { return std::abs(timeline_.place(of) - focus_); });
    }
    return id;
}

/// One of those that share the option's machine, mostly a quick one.
OptionId Neighbourhood::drawVariant(OptionId option) {
    const MachineId machine = problem_.options[option].machine;
    const double noise = std::pow(random_.fraction(), 3);
    double least = std::numeric_limits<double>::infinity();
    for (const OptionId id : problem_.operations[problem_.options[option].operation].options) {
        if (const Option& other = problem_.options[id]; other.machine == machine) {
            const double length =
                static_cast<double>(other.setup + other.processing + 1) * (1 + noise * random_.fraction());
            option = length < least ? id : option;
            least = std::min(least, length);
        }
    }
    return random_.chance(0.02)
               ? problem_.findOption(
                     problem_.options[option].operation, machine,
                     random_.below(problem_.operations[problem_.options[option].operation].options.count))
               : option;
}

/// Often any other, since the quickest route may be what the objective does not want.
OptionId Neighbourhood::pickOtherOption(OperationId id) {
    const IdRange options = problem_.operations[id].options;
    const OptionId own = timeline_.option(id);
    const OptionId guided = random_.chance(0.6) ? guidedOption(id, 2) : own;
    return guided != own ? guided
                         : options.first + (own - options.first + 1 + random_.below(options.count - 1)) % options.count;
}

OptionId Neighbourhood::guidedOption(OperationId id, double noise) {
    return guide_.draw(id, problem_.stepOf(id) > 0 ? timeline_.option(id - 1) : kNone, noise, random_);
}

/// Mostly 1 or 2, and now and then far: a distance of d or more has the chance 1/d.
int Neighbourhood::pickDistance() {
    const auto distance = static_cast<int>(1 / (random_.fraction() + 0.002));
    return random_.chance(0.5) ? std::max(1, distance) : -std::max(1, distance);
}

bool Neighbourhood::edit() {
    const OperationId id = problem_.hasNeeds() ? pickNearFocus() : pickOperation();
    const double draw = random_.fraction();
    dragsLeft_ = kMostDrags;
    if (timeline_.earlier() != nullptr && random_.chance(0.1)) {
        return restore(id);
    }
    if (problem_.options[timeline_.option(id)].kind == MachineKind::Batch && random_.chance(kShareOfLoadEdits)) {
        return editLoad(id);
    }
    if (problem_.hasNeeds() && random_.chance(kShareOfOvertaking)) {
        return overtake(id);
    }
    if (draw < kShareOfReroutes) {
        return random_.chance(0.15) ? rerouteTwo(id) : reroute(id);
    }
    if (draw < kShareOfReroutes + kShareOfExchanges) {
        return exchange(id);
    }
    return problem_.operations[id].options.count > 1 && random_.chance(0.5) ? reassign(id) : shift(id);
}

/// The gap in front of the operation of that rank, as it is without the one that moves.
Neighbourhood::Gap Neighbourhood::gapAt(MachineId machine, int rank, OperationId mover) const {
    const std::vector<OperationId>& queue = timeline_.queue(machine);
    const auto count = static_cast<int>(queue.size());
    rank = std::clamp(rank, 0, count);
    const OperationId before = rank > 0 ? queue[rank - 1] : timeline_.none();
    const OperationId after = rank < count ? queue[rank] : timeline_.none();
    return {before == mover ? timeline_.before(mover) : before, after == mover ? timeline_.after(mover) : after};
}

Time Neighbourhood::extraSetup(OptionId option, Gap gap) const {
    const OptionId before = gap.before == timeline_.none() ? kNone : timeline_.option(gap.before);
    const Time own = problem_.setupTime(before, option);
    if (gap.after == timeline_.none()) {
        return own;
    }
    const OptionId after = timeline_.option(gap.after);
    return own + problem_.setupTime(option, after) - problem_.setupTime(before, after);
}

/// A guess, since the operation in front may move too.
Time Neighbourhood::endIn(OptionId option, Gap gap, Time arrival) const {
    Booking before = timeline_.bookings()[gap.before];
    before.option = gap.before == timeline_.none() ? kNone : timeline_.option(gap.before);
    return bookAfter(problem_, before, {option, arrival}).end;
}

bool Neighbourhood::shift(OperationId id) {
    const MachineId machine = timeline_.machine(id);
    const int rank = timeline_.rankAt(machine, timeline_.place(id));
    const auto drawGap = [&] {
        const int distance = pickDistance();
        return gapAt(machine, rank + distance + (distance > 0 ? 1 : 0), id);
    };
    Gap gap = drawGap();
    if (random_.chance(0.3)) {
        const Gap other = drawGap();
        gap = extraSetup(timeline_.option(id), other) < extraSetup(timeline_.option(id), gap) ? other : gap;
    }
    return gap.before != timeline_.before(id) && insertWithJob(timeline_.option(id), gap);
}

/// It keeps its turn on its machine, but gets its people and tools before or after other work; or it gets others.
bool Neighbourhood::overtake(OperationId id) {
    const OperationId before = timeline_.before(id);
    const OperationId after = timeline_.after(id);
    const int above = before == timeline_.none() ? -1 : timeline_.place(before);
    const int below = after == timeline_.none() ? timeline_.endPlace() : timeline_.place(after);
    const int wanted = above + random_.below(below - above);
    const Booking own = timeline_.bookings()[id];
    if (problem_.options[own.option].sharesMachine && random_.chance(0.6)) {
        const OptionId option = pickVariant(own.option);
        const int place = timeline_.place(id);
        return option != own.option && timeline_.relocate(option, place, place - 1, place + 1);
    }
    const std::vector<OperationId> members = timeline_.carrier(after) == id ? loadWith(id) : std::vector<OperationId>();
    return timeline_.relocate(own.option, wanted, above, below) && pullPredecessors(id, own.start) &&
           pushSuccessors(id, own.end) && (members.empty() || gather(members, {id}));
}

bool Neighbourhood::reassign(OperationId id) {
    const OptionId option = pickVariant(pickOtherOption(id));
    const MachineId machine = problem_.options[option].machine;
    const int rank = timeline_.rankAt(machine, timeline_.place(id));
    Gap gap = gapAt(machine, rank + (random_.chance(0.5) ? 0 : pickDistance()), id);
    if (random_.chance(0.3)) {
        const Gap other = gapAt(machine, rank + pickDistance(), id);
        gap = extraSetup(option, other) < extraSetup(option, gap) ? other : gap;
    }
    return insertWithJob(option, gap);
}

/// Two operations trade their machines and their turns on them.
bool Neighbourhood::exchange(OperationId id) {
    const bool elsewhere = problem_.operations[id].options.count > 1 && random_.chance(0.75);
    const OptionId option = elsewhere ? pickVariant(pickOtherOption(id)) : timeline_.option(id);
    const MachineId machine = problem_.options[option].machine;
    const std::vector<OperationId>& queue = timeline_.queue(machine);
    const int distance = pickDistance();
    const int rank = timeline_.rankAt(machine, timeline_.place(id)) + distance - (elsewhere && distance > 0 ? 1 : 0);
    if (rank < 0 || rank >= std::ssize(queue)) {
        return false;
    }
    const OperationId other = queue[rank];
    const OptionId otherOption = machine == timeline_.machine(id)
                                     ? timeline_.option(other)
                                     : pickVariant(problem_.findOption(other, timeline_.machine(id)));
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

/// A stretch of a job runs through the shop afresh. Now and then it keeps to one machine, which saves all transport.
bool Neighbourhood::reroute(OperationId id) {
    const IdRange routing = problem_.jobs[problem_.operations[id].job].operations;
    const OperationId first =
        random_.chance(0.5) || problem_.operations[routing.first].lockedStart ? id : routing.first;
    const OperationId last =
        std::min({routing.last(), random_.chance(0.6) ? routing.last() : id + 1, first + kMostDrags});
    const MachineId favourite = random_.chance(0.25) ? problem_.options[guidedOption(id, 10)].machine : kNone;
    const std::span<const Booking> bookings = timeline_.bookings();
    const int rank = timeline_.rankAt(timeline_.machine(first), timeline_.place(first)) + pickDistance();
    Time ready = std::max(arrivalAt(problem_, bookings, timeline_.option(first)),
                          bookings[gapAt(timeline_.machine(first), rank, first).before].end);
    const double noise = 2 * random_.fraction();
    Fit fit;
    for (OperationId step = first; step <= last; ++step) {
        const OptionId kept = favourite == kNone ? kNone : problem_.findOption(step, favourite);
        const int above = step > first ? timeline_.place(step - 1) : -1;
        const auto choose = [&] { return pickVariant(kept != kNone ? kept : guidedOption(step, noise)); };
        fit = fitOf(choose(), ready, above, 0);
        if (random_.chance(0.7)) {
            const Fit other = fitOf(choose(), ready, above, random_.below(2));
            fit = other.cost < fit.cost ? other : fit;
        }
        if (!insert(fit.option, fit.gap, ready) || !pullPredecessors(step, ready)) {
            return false;
        }
        ready = linkFrom(problem_, step).forward({.end = fit.end});
    }
    return pushSuccessors(last, fit.end);
}

/// The gap that an operation would reach after place `above`, or one so many turns later.
Neighbourhood::Fit Neighbourhood::fitOf(OptionId option, Time ready, int above, int turnsLater) const {
    const Option& wanted = problem_.options[option];
    const OperationId id = wanted.operation;
    const Time travel = problem_.stepOf(id) > 0 ? problem_.travel(timeline_.machine(id - 1), wanted.machine) : 0;
    const int earliest = std::max(timeline_.placeAt(ready + travel), above + 1);
    const Gap gap = gapAt(wanted.machine, timeline_.rankAt(wanted.machine, earliest) + turnsLater, id);
    const Time end = endIn(option, gap, ready + travel);
    return {option, gap, end, end + 2 * (extraSetup(option, gap) + wanted.processing + travel)};
}

/// Two jobs, or stretches of them, are routed afresh together: the second is one that the first came to stand beside.
bool Neighbourhood::rerouteTwo(OperationId id) {
    if (!reroute(id)) {
        return false;
    }
    const OperationId other = random_.pick(timeline_.queue(timeline_.machine(id)));
    const OperationId neighbour = random_.chance(0.5) ? timeline_.before(id) : timeline_.after(id);
    const OperationId second = neighbour != timeline_.none() && random_.chance(0.7) ? neighbour : other;
    return problem_.operations[second].lockedStart || problem_.operations[second].job == problem_.operations[id].job ||
           reroute(second);
}

/// Back to its machine and its time in the earlier schedule.
bool Neighbourhood::restore(OperationId id) {
    const Slot& home = timeline_.earlier()->slotOf[id];
    const OptionId option = optionOf(problem_, id, home);
    if (option == kNone) {
        return false;
    }
    const Gap gap = gapAt(home.machine, timeline_.rankAt(home.machine, timeline_.placeAt(home.start)), id);
    return (option != timeline_.option(id) || gap.before != timeline_.before(id)) && insertWithJob(option, gap);
}

/// Puts an operation into a gap, behind its predecessors and before its successors as far as the gap allows.
bool Neighbourhood::insert(OptionId option, Gap gap, Time arrival) {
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

bool Neighbourhood::insertWithJob(OptionId option, Gap gap) {
    const OperationId id = problem_.options[option].operation;
    const std::span<const Booking> bookings = timeline_.bookings();
    Time arrival = arrivalAt(problem_, bookings, option);
    if (gap.after != timeline_.none()) {
        arrival = std::min(arrival, bookings[gap.after].start);
    }
    const Time start = std::max(arrival, bookings[gap.before].end);
    return insert(option, gap, arrival) && pullPredecessors(id, start) &&
           pushSuccessors(id, start + problem_.options[option].processing);
}

/// Predecessors that now stand behind `front`, the operation or its carrier, move to where they would be done in time.
bool Neighbourhood::pullPredecessors(OperationId id, Time start, OperationId front) {
    return std::ranges::all_of(problem_.operations[id].predecessors, [&](OperationId before) {
        if (timeline_.place(before) < timeline_.place(front)) {
            return true;
        }
        const Option& option = problem_.options[timeline_.option(before)];
        const Time deadline = linkFrom(problem_, before).backward(start);
        const Time ownStart =
            problem_.hours(option.machine).lastWorkUntil(deadline, option.setup + option.processing).begin;
        return dragsLeft_-- > 0 && !problem_.operations[before].lockedStart && before != front &&
               timeline_.relocate(timeline_.option(before), timeline_.placeAt(ownStart), -1, timeline_.place(front)) &&
               pullPredecessors(before, ownStart);
    });
}

/// Successors that now stand before an operation move to where its part would reach them.
bool Neighbourhood::pushSuccessors(OperationId id, Time end) {
    return std::ranges::all_of(problem_.operations[id].successors, [&](OperationId next) {
        if (timeline_.place(next) > timeline_.place(id)) {
            return true;
        }
        const Time arrival = linkFrom(problem_, id).forward({.end = end});
        const OptionId option = timeline_.option(next);
        return dragsLeft_-- > 0 &&
               timeline_.relocate(option, timeline_.placeAt(arrival), timeline_.place(id), timeline_.endPlace()) &&
               pushSuccessors(next, bookAfter(problem_, {}, {option, arrival}).end);
    });
}

} // namespace gantry
