#include "engine/timing/workforce.h"

#include "engine/timing/kept_work.h"

#include <cassert>

namespace gantry {

Workforce::Workforce(const Problem& problem)
    : problem_(problem), roster_(problem.staff), assignments_(problem.operations.size()) {}

void Workforce::resetToLocks() {
    roster_.clear();
    accepted_.clear();
    forgetTries();
    for (const OperationId id : problem_.locked) {
        const Operation& operation = problem_.operations[id];
        assign(operation.options.first, operation.lockedStart.value_or(0), problem_.reserved[id]);
    }
}

void Workforce::assign(OptionId option, Time start, const Work& work) {
    Assignment& own = assignments_[problem_.options[option].operation];
    own.option = option;
    own.start = start;
    own.work = work;
    for (const Phase phase : kPhases) {
        hold(option, start, work, phase);
    }
}

void Workforce::release(OperationId id) {
    const Assignment& own = assignments_[id];
    letGo(own.option, own.start, own.work, Phase::Run);
    letGo(own.option, own.start, own.work, Phase::Setup);
}

void Workforce::hold(OptionId option, Time start, const Work& work, Phase phase) {
    forEachHolding(problem_, option, work, start, phase,
                   [this](const Holding& held, const Need& /*need*/) { roster_.add(held); });
}

void Workforce::letGo(OptionId option, Time start, const Work& work, Phase phase) {
    forEachHolding(problem_, option, work, start, phase,
                   [this](const Holding& held, const Need& /*need*/) { roster_.remove(held); });
}

Workforce::Trial& Workforce::nextTrial() {
    if (trialCount_ == trials_.size()) {
        trials_.emplace_back();
    }
    Trial& trial = trials_[trialCount_++];
    trial.next = kNone;
    trial.work.clear();
    return trial;
}

/// None unless the stints that are aimed for can be kept.
std::optional<Span> Workforce::aimedRun(const Load& load, Time setup, Time free) const {
    if (aim_ == nullptr || aim_->front().begin < free || lengthOf(stintsIn(*aim_, Phase::Setup)) != setup) {
        return std::nullopt;
    }
    const std::span<const Stint> run = stintsIn(*aim_, Phase::Run);
    const Time start = run.empty() ? std::max({load.arrival, load.lastPiece, aim_->back().end}) : run.front().begin;
    if (start < load.arrival || !kitIfWorkable(problem_, roster_, load, start, *aim_)) {
        return std::nullopt;
    }
    return Span{start, std::max(start, aim_->back().end)};
}

Booking Workforce::tryWithSetup(const Load& load, Time setup, Time floor, Time deadline) {
    Trial& trial = nextTrial();
    const Needs* needs = problem_.needsOf(load.option);
    if (needs == nullptr) {
        return trial.booking = bookWithSetup(problem_, load, setup, floor);
    }
    const MachineId machine = problem_.options[load.option].machine;
    const Time free = std::max(floor, problem_.now);
    const Time soonest = aim_ != nullptr || needs->kits.size() > 1 ? place(problem_, load, setup, free).end : kNever;
    Span best{kNever, kNever};
    bool isSettled = false;
    if (const std::optional<Span> aimed = aimedRun(load, setup, free)) {
        trial.work = *aim_;
        best = *aimed;
        isSettled = keep_ == Keep::WhereItFits || best.end <= soonest;
    }
    for (auto kit = needs->kits.begin(); kit != needs->kits.end() && !isSettled; ++kit) {
        spare_.clear();
        Staffing supply(problem_.staff, roster_, problem_.hours(machine), *needs, *kit, spare_);
        supply.setCeiling(std::min(deadline, best.end));
        if (const Placement placed = placeWith(supply, load, setup, free); placed.end < best.end) {
            best = {placed.start, placed.end};
            std::swap(trial.work, spare_);
        }
        isSettled = best.end <= soonest;
    }
    trial.booking = {load.option, machine, setup, best.begin, best.end};
    if (problem_.options[load.option].sendsAhead) {
        trial.booking.lead = leadOf(problem_, load.option, best, stintsIn(trial.work, Phase::Run));
    }
    return trial.booking;
}

/// A run that pauses for want of people uses up its pieces later, and so can start sooner than its machine suggests.
Time Workforce::startForPieces(Staffing& supply, const Load& load) const {
    const Option& option = problem_.options[load.option];
    const Time safe = unstarvedStart(problem_, load);
    if (safe == load.arrival || option.noPause || option.processing == option.overlap.last) {
        return safe;
    }
    supply.setFloor(load.arrival);
    const Span ahead = supply.latest(Phase::Run, option.processing - option.overlap.last, load.lastPiece);
    supply.earliest(Phase::Run, 0, 0);
    return ahead.end > load.lastPiece ? load.arrival : std::min(safe, ahead.begin);
}

void Workforce::preferAimedCrews(Staffing& supply) const {
    for (const Stint& stint : aim_ == nullptr ? std::span<const Stint>() : *aim_) {
        if (&stint == &stintsIn(*aim_, stint.phase).front()) {
            supply.prefer(stint.phase, stint.crew);
        }
    }
}

Placement Workforce::placeWith(Staffing& supply, const Load& load, Time setup, Time free) const {
    const OptionId option = load.option;
    const Work& work = supply.work();
    preferAimedCrews(supply);
    Time arrival = load.lastPiece == 0 ? load.arrival : startForPieces(supply, load);
    supply.forbidPauses(load.noPause(problem_));
    while (true) {
        const Placement placed = earliestPlacement(supply, {setup, load.processing(problem_)}, free, arrival);
        if (placed.end >= kOverrun) {
            return placed;
        }
        if (load.lastPiece > placed.start &&
            load.lastPiece > lastPieceDue(problem_, option, placed.start, stintsIn(work, Phase::Run))) {
            arrival = unstarvedStart(problem_, load);
        } else if (!problem_.needsOf(option)->hasTools) {
            return placed;
        } else if (const auto inRun = toolClash(problem_, roster_, option, work, placed.start, Phase::Run)) {
            (inRun->inBothPhases && setup > 0 ? free : arrival) = inRun->until;
        } else {
            const auto clash = toolClash(problem_, roster_, option, work, placed.start, Phase::Setup);
            const std::span<const Stint> stints = stintsIn(work, Phase::Setup);
            if (stints.empty() || (stints.back().end == placed.start && !clash) ||
                fitSetup(problem_, roster_, option, supply, setup, {stints.front().begin, placed.start})) {
                return placed;
            }
            free = clash ? clash->until : placed.start;
        }
    }
}

std::optional<Booking> Workforce::tryBetween(const Booking& before, const Load& load, const Load& behind,
                                             const Booking& next) {
    if (problem_.options[load.option].kind == MachineKind::Unlimited) {
        return tryAfter(before, load);
    }
    const Time nextSetup = behind.setupAfter(problem_, load.option);
    const auto leavesTime = [&](const Booking& booking) {
        return (booking.end < kOverrun || problem_.needsOf(load.option) == nullptr) &&
               hasRoomForSetup(problem_, setupFloor(problem_, booking, behind), nextSetup, next);
    };
    if (!leavesTime(bookAfter(problem_, before, load))) {
        return std::nullopt;
    }
    Booking booking = tryAfter(before, load, next.start);
    bool fits = leavesTime(booking);
    const Assignment& booked = assignments_[problem_.options[next.option].operation];
    const std::span<const Stint> setup = stintsIn(booked.work, Phase::Setup);
    const bool setupStays = lengthOf(setup) == nextSetup && (setup.empty() || booking.end <= setup.front().begin);
    if (problem_.needsOf(next.option) != nullptr && !problem_.options[next.option].setupIsHistory && !setupStays) {
        --trialCount_;
        letGo(booked.option, booked.start, booked.work, Phase::Setup);
        booking = tryAfter(before, load, next.start);
        fits = leavesTime(booking) && makesRoom(trials_[trialCount_ - 1], behind);
        hold(booked.option, booked.start, booked.work, Phase::Setup);
    }
    trialCount_ -= fits ? 0 : 1;
    return fits ? std::optional(booking) : std::nullopt;
}

/// Finds the setup of the load behind the trial, while the roster lacks its old one.
bool Workforce::makesRoom(Trial& trial, const Load& behind) {
    const Booking& booking = trial.booking;
    trial.next = problem_.options[behind.option].operation;
    for (const Phase phase : kPhases) {
        hold(booking.option, booking.start, trial.work, phase);
    }
    const bool fits = staffSetup(assignments_[trial.next], behind.setupAfter(problem_, booking.option),
                                 setupFloor(problem_, booking, behind), trial.nextWork);
    for (const Phase phase : kPhases) {
        letGo(booking.option, booking.start, trial.work, phase);
    }
    return fits;
}

/// Gives `work` the booked run, and a setup between `free` and its start. The roster must lack the old setup.
bool Workforce::staffSetup(const Assignment& booked, Time setup, Time free, Work& work) const {
    const Needs& needs = *problem_.needsOf(booked.option);
    const WorkingTime& hours = problem_.hours(problem_.options[booked.option].machine);
    work = booked.work;
    return std::ranges::any_of(needs.kits, [&](const Kit& kit) {
        if (!usesKit(stintsIn(booked.work, Phase::Run), kit.back())) {
            return false;
        }
        Staffing supply(problem_.staff, roster_, hours, needs, kit, work);
        return fitSetup(problem_, roster_, booked.option, supply, setup, {free, booked.start});
    });
}

void Workforce::accept(const Booking& booking) {
    const auto tried = std::find_if(trials_.rend() - static_cast<std::ptrdiff_t>(trialCount_), trials_.rend(),
                                    [&](const Trial& trial) { return trial.booking == booking; });
    assert(tried != trials_.rend());
    const OperationId id = problem_.options[booking.option].operation;
    Assignment& own = assignments_[id];
    own.option = booking.option;
    own.start = booking.start;
    own.next = tried->next;
    std::swap(own.work, tried->work);
    std::swap(own.nextWork, tried->nextWork);
    acceptAgain(id);
    forgetTries();
}

void Workforce::acceptAgain(OperationId id) {
    Assignment& own = assignments_[id];
    if (own.next != kNone) {
        swapSetup(own.next, own.nextWork);
    }
    for (const Phase phase : kPhases) {
        hold(own.option, own.start, own.work, phase);
    }
    accepted_.push_back(id);
}

bool Workforce::acceptAgainIfRoom(OperationId id) {
    const Assignment& own = assignments_[id];
    bool hasRoom = true;
    for (const Phase phase : kPhases) {
        forEachHolding(problem_, own.option, own.work, own.start, phase,
                       [&](const Holding& held, const Need& /*need*/) {
                           hasRoom = hasRoom && !roster_.clash(held);
                           roster_.add(held);
                       });
    }
    if (hasRoom) {
        accepted_.push_back(id);
    } else {
        release(id);
    }
    return hasRoom;
}

std::vector<Workforce::Assignment> Workforce::asTakenBack() const {
    std::vector<Assignment> all = assignments_;
    std::for_each(accepted_.rbegin(), accepted_.rend(), [&](OperationId id) {
        if (all[id].next != kNone) {
            std::swap(all[id].nextWork, all[all[id].next].work);
        }
    });
    return all;
}

void Workforce::takeBackLast() {
    Assignment& own = assignments_[accepted_.back()];
    release(accepted_.back());
    if (own.next != kNone) {
        swapSetup(own.next, own.nextWork);
    }
    accepted_.pop_back();
}

/// `work` has the same run as the booked one.
void Workforce::swapSetup(OperationId id, Work& work) {
    Assignment& own = assignments_[id];
    letGo(own.option, own.start, own.work, Phase::Setup);
    std::swap(own.work, work);
    hold(own.option, own.start, own.work, Phase::Setup);
}

void Workforce::refitSetup(OperationId id, Time setup, Time free) {
    Assignment& own = assignments_[id];
    const std::span<const Stint> old = stintsIn(own.work, Phase::Setup);
    if (problem_.needsOf(own.option) != nullptr &&
        (lengthOf(old) != setup || (setup > 0 && old.front().begin < free))) {
        replaceSetup(own, setup, free);
    }
}

void Workforce::delaySetup(OperationId id) {
    Assignment& own = assignments_[id];
    const std::span<const Stint> setup = stintsIn(own.work, Phase::Setup);
    if (!setup.empty() && setup.back().end < own.start) {
        replaceSetup(own, lengthOf(setup), setup.front().begin);
    }
}

void Workforce::replaceSetup(Assignment& booked, Time setup, Time from) {
    letGo(booked.option, booked.start, booked.work, Phase::Setup);
    if (staffSetup(booked, setup, from, spare_)) {
        std::swap(booked.work, spare_);
    }
    hold(booked.option, booked.start, booked.work, Phase::Setup);
}

} // namespace gantry
