#include "engine/timing/workforce.h"

#include <cassert>

namespace gantry {
namespace {

/// Whether the stints have the kit's tools.
bool usesKit(std::span<const Stint> stints, const Crew& tools) {
    return std::ranges::all_of(stints, [&](const Stint& stint) {
        return std::ranges::equal(tools, stint.crew, [](int tool, int used) { return tool == kNone || tool == used; });
    });
}

/// Whether the stints of a phase are still such as its needs, the hours and the roster allow.
bool canBeWorked(const Problem& problem, const Roster& roster, OptionId option, std::span<const Stint> stints) {
    for (const Stint& stint : stints) {
        const std::vector<Need>& needs = problem.needsOf(option)->in(stint.phase);
        Span open = problem.hours(problem.options[option].machine).nextOpen(stint.begin);
        for (int place = 0; place < stint.crew.size(); ++place) {
            const ResourceId member = stint.crew[place];
            Holding held{member, {stint.begin, stint.end}};
            for (int other = 0; other < stint.crew.size(); ++other) {
                held.share += stint.crew[other] == member ? needs[other].share : 0;
            }
            if (std::ranges::count(problem.staff.skills[needs[place].skill].holders, member) == 0 ||
                roster.clash(held)) {
                return false;
            }
            const Span present = problem.staff.resources[member].hours->nextOpen(stint.begin);
            open = {std::max(open.begin, present.begin), std::min(open.end, present.end)};
        }
        if (open.begin > stint.begin || open.end < stint.end || (open.end > stint.end && &stint != &stints.back())) {
            return false;
        }
    }
    return true;
}

} // namespace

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
    free(own.option, own.start, own.work, Phase::Run);
    free(own.option, own.start, own.work, Phase::Setup);
}

void Workforce::hold(OptionId option, Time start, const Work& work, Phase phase) {
    forEachHolding(problem_, option, work, start, phase,
                   [this](const Holding& held, const Need& /*need*/) { roster_.add(held); });
}

void Workforce::free(OptionId option, Time start, const Work& work, Phase phase) {
    forEachHolding(problem_, option, work, start, phase,
                   [this](const Holding& held, const Need& /*need*/) { roster_.remove(held); });
}

Booking Workforce::tryWithSetup(OptionId option, Time setup, Time busyUntil, Time arrival) {
    if (trialCount_ == trials_.size()) {
        trials_.emplace_back();
    }
    Trial& trial = trials_[trialCount_++];
    trial.next = kNone;
    trial.work.clear();
    const Needs* needs = problem_.needsOf(option);
    if (needs == nullptr) {
        return trial.booking = bookWithSetup(problem_, option, setup, busyUntil, arrival);
    }
    const Demand demand{setup, problem_.options[option].processing};
    const Time free = std::max(busyUntil, problem_.now);
    trial.booking = {option, problem_.options[option].machine, setup, kNever, kNever};
    if (aim_ != nullptr && fitsAsAimed(option, demand, free, arrival)) {
        trial.work = *aim_;
        trial.booking.start = stintsIn(*aim_, Phase::Run).front().begin;
        trial.booking.end = aim_->back().end;
        return trial.booking;
    }
    const Time soonest = needs->kits.size() > 1 ? place(problem_, option, setup, free, arrival).end : kNever;
    for (const Kit& kit : needs->kits) {
        if (const Placement placed = placeWithKit(option, kit, demand, free, arrival, spare_);
            placed.end < trial.booking.end) {
            trial.booking.start = placed.start;
            trial.booking.end = placed.end;
            std::swap(trial.work, spare_);
        }
        if (trial.booking.end <= soonest) {
            break;
        }
    }
    return trial.booking;
}

Placement Workforce::placeWithKit(OptionId option, const Kit& kit, Demand demand, Time free, Time arrival,
                                  Work& work) const {
    const Needs& needs = *problem_.needsOf(option);
    Staffing supply(problem_.staff, roster_, problem_.hours(problem_.options[option].machine), needs, kit, work);
    for (const Stint& stint : aim_ == nullptr ? std::span<const Stint>() : *aim_) {
        if (&stint == &stintsIn(*aim_, stint.phase).front()) {
            supply.prefer(stint.phase, stint.crew);
        }
    }
    while (true) {
        work.clear();
        const Placement placed = earliestPlacement(supply, demand, free, arrival);
        if (!needs.hasTools) {
            return placed;
        }
        const auto clashIn = [&](Phase phase) {
            return toolClash(problem_, roster_, option, work, placed.start, phase);
        };
        if (const std::optional<ToolClash> clash = clashIn(Phase::Run)) {
            Time& from = clash->inBothPhases && demand.setup > 0 ? free : arrival;
            from = clash->until;
            continue;
        }
        const std::optional<ToolClash> clash = clashIn(Phase::Setup);
        const std::span<const Stint> setup = stintsIn(work, Phase::Setup);
        if (!setup.empty() && setup.back().end < placed.start) {
            supply.setFloor(setup.front().begin);
            if (supply.latest(Phase::Setup, demand.setup, placed.start).end <= placed.start && !clashIn(Phase::Setup)) {
                return placed;
            }
            supply.earliest(Phase::Setup, demand.setup, free);
            if (!clash && stintsIn(work, Phase::Setup).back().end <= placed.start && !clashIn(Phase::Setup)) {
                return placed;
            }
            free = clash ? clash->until : placed.start;
        } else if (clash) {
            free = clash->until;
        } else {
            return placed;
        }
    }
}

bool Workforce::fitsAsAimed(OptionId option, Demand demand, Time free, Time arrival) const {
    const std::span<const Stint> setup = stintsIn(*aim_, Phase::Setup);
    const std::span<const Stint> run = stintsIn(*aim_, Phase::Run);
    const auto isItsKit = [&](const Kit& kit) { return usesKit(setup, kit.front()) && usesKit(run, kit.back()); };
    const Needs& needs = *problem_.needsOf(option);
    if (run.empty() || lengthOf(setup) != demand.setup || lengthOf(run) != demand.processing ||
        aim_->front().begin < free || run.front().begin < arrival || std::ranges::none_of(needs.kits, isItsKit) ||
        std::ranges::count(needs.canBeMet, false) > 0) {
        return false;
    }
    return std::ranges::all_of(kPhases, [&](Phase phase) {
        return canBeWorked(problem_, roster_, option, stintsIn(*aim_, phase)) &&
               !toolClash(problem_, roster_, option, *aim_, run.front().begin, phase);
    });
}

std::optional<Booking> Workforce::tryBetween(const Booking& before, OptionId option, Time arrival,
                                             const Booking& next) {
    const Time nextSetup = problem_.setupTime(option, next.option);
    const auto leavesTime = [&](const Booking& booking) {
        return hasRoomForSetup(problem_, booking.end, nextSetup, next);
    };
    if (!leavesTime(bookAfter(problem_, before, option, arrival))) {
        return std::nullopt;
    }
    Booking booking = tryAfter(before, option, arrival);
    bool fits = leavesTime(booking);
    const Assignment& behind = assignments_[problem_.options[next.option].operation];
    const std::span<const Stint> setup = stintsIn(behind.work, Phase::Setup);
    const bool setupStays = lengthOf(setup) == nextSetup && (setup.empty() || booking.end <= setup.front().begin);
    if (problem_.needsOf(next.option) != nullptr && !problem_.options[next.option].setupIsHistory && !setupStays) {
        --trialCount_;
        free(behind.option, behind.start, behind.work, Phase::Setup);
        booking = tryAfter(before, option, arrival);
        fits = leavesTime(booking) && makesRoom(trials_[trialCount_ - 1], next);
        hold(behind.option, behind.start, behind.work, Phase::Setup);
    }
    trialCount_ -= fits ? 0 : 1;
    return fits ? std::optional(booking) : std::nullopt;
}

/// Finds the setup of `next` after the trial, while the roster lacks its old one.
bool Workforce::makesRoom(Trial& trial, const Booking& next) {
    const Booking& booking = trial.booking;
    trial.next = problem_.options[next.option].operation;
    for (const Phase phase : kPhases) {
        hold(booking.option, booking.start, trial.work, phase);
    }
    const bool fits = staffSetup(assignments_[trial.next], problem_.setupTime(booking.option, next.option), booking.end,
                                 trial.nextWork);
    for (const Phase phase : kPhases) {
        free(booking.option, booking.start, trial.work, phase);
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
        supply.setFloor(free);
        const auto toolsAreFree = [&] {
            return !toolClash(problem_, roster_, booked.option, work, booked.start, Phase::Setup);
        };
        return supply.latest(Phase::Setup, setup, booked.start).end <= booked.start &&
               (toolsAreFree() || (supply.earliest(Phase::Setup, setup, free).end <= booked.start && toolsAreFree()));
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
    if (own.next != kNone) {
        std::swap(own.nextWork, tried->nextWork);
        swapSetup(own.next, own.nextWork);
    }
    for (const Phase phase : kPhases) {
        hold(own.option, own.start, own.work, phase);
    }
    accepted_.push_back(id);
    forgetTries();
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
    free(own.option, own.start, own.work, Phase::Setup);
    std::swap(own.work, work);
    hold(own.option, own.start, own.work, Phase::Setup);
}

void Workforce::delaySetup(OperationId id) {
    Assignment& own = assignments_[id];
    const std::span<const Stint> setup = stintsIn(own.work, Phase::Setup);
    if (setup.empty() || setup.back().end == own.start) {
        return;
    }
    free(own.option, own.start, own.work, Phase::Setup);
    if (staffSetup(own, lengthOf(setup), setup.front().begin, spare_) && spare_.front().begin > setup.front().begin) {
        std::swap(own.work, spare_);
    }
    hold(own.option, own.start, own.work, Phase::Setup);
}

} // namespace gantry
