#include "engine/compile/lock_roster.h"

#include "engine/timing/kept_work.h"
#include "engine/timing/link.h"

namespace gantry {

LockRoster::LockRoster(const Problem& problem)
    : problem_(problem), roster_(problem.staff), states_(problem.operations.size()) {
    for (const OperationId id : problem.locked) {
        clear(id, problem.operations[id].options.first);
    }
}

void LockRoster::clear(OperationId id, OptionId option) {
    // A running operation has its tools on it.
    restore(id, {.option = option,
                 .kit = hasBegun(id) ? states_[id].kit : std::nullopt,
                 .end = bookAt(problem_, {option}, 0, start(id)).end});
}

void LockRoster::restore(OperationId id, State state) {
    book(id, &Roster::remove);
    states_[id] = std::move(state);
    book(id, &Roster::add);
}

void LockRoster::book(OperationId id, void (Roster::*change)(const Holding&)) {
    for (const Phase phase : kPhases) {
        forEachHolding(problem_, states_[id].option, states_[id].work, start(id), phase,
                       [&](const Holding& held, const Need& /*need*/) { (roster_.*change)(held); });
    }
}

/// The lock before (-1) or after (+1) it on its machine; kNone if there is none.
OperationId LockRoster::neighbour(OperationId id, int direction) const {
    const Machine& machine = problem_.machines[problem_.options[states_[id].option].machine];
    const int position = problem_.operations[id].lockPosition + direction;
    return position >= 0 && position < std::ssize(machine.locked) && !machine.isUnlimited() ? machine.locked[position]
                                                                                            : kNone;
}

/// A rider's has the setup too. While its run is not staffed, it is as quick as can be.
Booking LockRoster::booking(OperationId id) const {
    const OperationId before = neighbour(id, -1);
    const OptionId option = states_[id].option;
    const State& state = states_[carrierOf(id)];
    const std::span<const Stint> run = stintsIn(state.work, Phase::Run);
    const bool isStaffed = lengthOf(run) == problem_.options[option].processing;
    return {option,
            problem_.options[option].machine,
            problem_.setupTime(before == kNone ? kNone : states_[before].option, option),
            start(id),
            state.end,
            leadOf(problem_, option, {start(id), state.end}, isStaffed ? run : run.first(0))};
}

/// From when on its setup can be done.
Time LockRoster::freeFrom(OperationId id) const {
    const OperationId before = neighbour(id, -1);
    Time free = before == kNone ? 0 : states_[before].end;
    if (problem_.machines[problem_.options[states_[id].option].machine].setupNeedsPart && !hasBegun(id)) {
        forEachInLoad(id, [&](OperationId member) {
            Load load = releasedLoad(problem_, states_[member].option);
            for (const OperationId part : problem_.operations[member].predecessors) {
                awaitPart(problem_, load, booking(part));
            }
            free = std::max(free, load.setupFrom);
        });
    }
    return free;
}

/// When its run has to end, and for which lock.
std::pair<Time, OperationId> LockRoster::deadline(OperationId id) const {
    std::pair first(kOverrun - 1, kNone);
    forEachInLoad(id, [&](OperationId member) {
        for (const OperationId next : problem_.operations[member].successors) {
            if (states_[next].option != kNone && !hasBegun(next)) {
                const Deadline due =
                    deadlineFor(problem_, states_[member].option, booking(next), states_[carrierOf(next)].work);
                first = std::min(first, {std::min(due.last, due.first + booking(member).lead), next});
            }
        }
    });
    if (const OperationId next = neighbour(id, 1); next != kNone) {
        first = std::min(first, {setupStartOf(problem_, booking(next), states_[next].work), next});
    }
    return first;
}

/// The operation before it, if its run would use up the pieces from that one too soon; or else kNone.
OperationId LockRoster::lateSender(OperationId id, const Work& work) const {
    const OperationId before = id - 1;
    const bool isLate = problem_.stepOf(id) > 0 && !hasBegun(id) &&
                        problem_.goesAhead(states_[before].option, states_[id].option) &&
                        states_[before].end > deadlineFor(problem_, states_[before].option, booking(id), work).last;
    return isLate ? before : kNone;
}

void LockRoster::adopt(OperationId id, const Work& work) {
    const std::span<const Stint> setup = stintsIn(work, Phase::Setup);
    const std::span<const Stint> run = stintsIn(work, Phase::Run);
    const OptionId usual = states_[id].option;
    for (const OptionId option :
         run.empty() || run.front().begin == start(id) ? problem_.operations[id].options : IdRange()) {
        clear(id, option);
        const bool keepsSetup = lengthOf(setup) == booking(id).setup && work.front().begin >= freeFrom(id) &&
                                (setup.empty() || setup.back().end <= start(id));
        const Work kept = keepsSetup ? work : Work(run.begin(), run.end());
        const auto kit = problem_.needsOf(option) == nullptr
                             ? std::nullopt
                             : kitIfWorkable(problem_, roster_, {option}, start(id), kept);
        if (kit && !kept.empty()) {
            restore(id, {option, kit, kept, std::max(start(id), kept.back().end)});
            return;
        }
    }
    clear(id, usual);
}

void LockRoster::staff(OperationId id, Part part, const Choice& choice) {
    State& state = states_[id];
    if (state.failure || (part == Part::Setup && hasBegun(id))) {
        return;
    }
    const Phase phase = part == Part::Setup ? Phase::Setup : Phase::Run;
    const bool fits =
        problem_.needsOf(state.option) != nullptr
            ? findPeople(id, part, choice)
            : phase == Phase::Run || hasRoomForSetup(problem_, freeFrom(id), booking(id).setup, booking(id));
    if (!fits) {
        state.failure = {.lock = id, .phase = phase, .hasStarted = part == Part::Rest};
    } else if (const auto [moment, next] = deadline(id); part == Part::Rest && state.end > moment) {
        state.failure = {.lock = next == kNone ? id : next, .delayed = id, .hasStarted = true};
        // It must not take the time of the next lock's setup, or that one would fail too.
        State first = state;
        first.work.resize(std::min(first.work.size(), stintsIn(first.work, Phase::Setup).size() + 1));
        first.end = std::min(moment, bookAt(problem_, {state.option}, 0, start(id)).end);
        restore(id, std::move(first));
    } else if (const OperationId sender = part == Part::Rest ? lateSender(id, state.work) : kNone; sender != kNone) {
        state.failure = {.lock = id, .delayed = sender, .hasStarted = true};
    }
}

bool LockRoster::findPeople(OperationId id, Part part, const Choice& choice) {
    State& state = states_[id];
    const Needs& needs = *problem_.needsOf(state.option);
    const Time length = part == Part::Setup ? booking(id).setup : processingLeft(problem_, state.option);
    const Time staffed = lengthOf(stintsIn(state.work, part == Part::Setup ? Phase::Setup : Phase::Run));
    if (staffed == length || (part == Part::FirstStint && staffed > 0)) {
        return part != Part::Setup || freeFrom(id) <= start(id);
    }
    book(id, &Roster::remove);
    const std::size_t first =
        state.kit.value_or(choice.kit && !hasBegun(id) ? *choice.kit : needs.kitFor(choice.people));
    bool found = false;
    for (std::size_t tried = 0; tried < (state.kit ? 1 : needs.kits.size()) && !found; ++tried) {
        const std::size_t kit = (first + tried) % needs.kits.size();
        Work work = state.work;
        found = staffWith(id, part, kit, choice, work);
        if (found) {
            state.kit = kit;
            state.work = std::move(work);
            state.end = std::max(state.end, state.work.back().end);
        }
    }
    book(id, &Roster::add);
    return found;
}

bool LockRoster::staffWith(OperationId id, Part part, std::size_t kit, const Choice& choice, Work& work) {
    const Booking own = booking(id);
    const Needs& needs = *problem_.needsOf(own.option);
    const Phase phase = part == Part::Setup ? Phase::Setup : Phase::Run;
    Work run;
    Staffing supply(problem_.staff, roster_, problem_.hours(own.machine), needs, needs.kits[kit],
                    part == Part::Setup ? work : run);
    if (choice.people.size() > 0) {
        supply.prefer(phase, choice.people);
    }
    if (part == Part::Setup) {
        supply.setCeiling(own.start);
        return fitSetup(problem_, roster_, own.option, supply, own.setup, {freeFrom(id), own.start}, choice.isEarly);
    }
    // A running operation may have to wait.
    supply.setCeiling(part == Part::FirstStint && !hasBegun(id) ? own.start + 1 : kNever);
    return fitRun(id, part, supply, work) && !toolClash(problem_, roster_, own.option, work, own.start, phase);
}

bool LockRoster::fitRun(OperationId id, Part part, const Staffing& supply, Work& work) const {
    const Time left = processingLeft(problem_, states_[id].option) - lengthOf(stintsIn(work, Phase::Run));
    if (part == Part::Rest) {
        return fitRest(id, left, supply, work);
    }
    supply.earliest(Phase::Run, left, hasBegun(id) ? problem_.now : start(id));
    if (supply.work().empty() || (!hasBegun(id) && supply.work().front().begin != start(id))) {
        return false;
    }
    work.push_back(supply.work().front());
    return work.back().end < kOverrun;
}

/// After a handover, it waits for as long as it would run out of pieces otherwise.
bool LockRoster::fitRest(OperationId id, Time left, const Staffing& supply, Work& work) const {
    const Option& option = problem_.options[states_[id].option];
    const auto goOnFrom = [&, first = work](Time moment) {
        const bool fits = supply.earliest(Phase::Run, left, std::max(moment, first.back().end)).end < kOverrun;
        work = first;
        work.insert(work.end(), supply.work().begin(), supply.work().end());
        return fits && (!option.noPause || work.back().end - start(id) == option.processing);
    };
    const bool fits = goOnFrom(0);
    return fits && lateSender(id, work) != kNone
               ? goOnFrom(arrivalFrom(problem_, booking(id - 1), states_[id].option) - left + option.overlap.last)
               : fits;
}

Span LockRoster::roomOf(OperationId id) const {
    const State& state = states_[id];
    const Span run{start(id), std::max(state.end, start(id) + 1)};
    if (!state.failure) {
        return {state.work.empty() ? run.begin : std::min(run.begin, state.work.front().begin), run.end};
    }
    if (state.failure->phase == Phase::Setup) {
        return {freeFrom(id), run.begin + 1};
    }
    return state.failure->hasStarted
               ? Span{run.begin, std::clamp(deadline(id).first, run.end, std::max(run.end, kMaxTime))}
               : run;
}

Time LockRoster::workOf(OperationId id) const {
    return booking(id).setup + problem_.options[states_[id].option].processing;
}

std::vector<OperationId> LockRoster::inTheWayOf(OperationId id, Span window, std::span<const OperationId> locks) const {
    std::vector<bool> qualifies(problem_.staff.resources.size());
    for (const OptionId option : problem_.operations[id].options) {
        for (const Phase phase : problem_.needsOf(option) == nullptr ? std::span<const Phase>() : kPhases) {
            for (const Need& need : problem_.needsOf(option)->in(phase)) {
                std::ranges::for_each(problem_.staff.skills[need.skill].holders,
                                      [&](ResourceId holder) { qualifies[holder] = true; });
            }
        }
    }
    std::vector neighbours{neighbour(id, -1), neighbour(id, 1)};
    // The times of these hang together with its own.
    if (problem_.features.has(Feature::Transfers) || problem_.features.has(Feature::SetupNeedsPart)) {
        for (const auto links : {&Operation::predecessors, &Operation::successors}) {
            std::ranges::transform(problem_.operations[id].*links, std::back_inserter(neighbours),
                                   [this](OperationId other) { return carrierOf(other); });
        }
    }
    std::vector<OperationId> found;
    std::ranges::copy_if(locks, std::back_inserter(found), [&](OperationId other) {
        const Work& work = states_[other].work;
        bool isInTheWay = std::ranges::count(neighbours, other) > 0;
        if (!work.empty() && work.front().begin < window.end &&
            std::max(start(other), work.back().end) > window.begin) {
            for (const Phase phase : kPhases) {
                forEachHolding(problem_, states_[other].option, work, start(other), phase,
                               [&](const Holding& held, const Need& /*need*/) {
                                   isInTheWay =
                                       isInTheWay || (qualifies[held.resource] && held.time.begin < window.end &&
                                                      held.time.end > window.begin);
                               });
            }
        }
        return isInTheWay;
    });
    return found;
}

} // namespace gantry
