#include "engine/schedule/explain/shortages.h"

#include "engine/schedule/decode/sequence.h"

namespace gantry {

ShortageFinder::ShortageFinder(const Problem& problem, const Schedule& schedule)
    : problem_(problem), schedule_(schedule), workforce_(workforceOf(problem, schedule)),
      duties_(dutiesOf(problem, schedule)) {
    for (std::vector<Duty>& own : duties_) {
        std::ranges::stable_sort(own, {}, [](const Duty& duty) { return duty.time.end; });
    }
}

StaffDelay ShortageFinder::find(const Load& load, Time free) {
    const OptionId option = load.option;
    const OperationId id = problem_.options[option].operation;
    const Slot& slot = schedule_.slotOf[id];
    StaffDelay delay{slot.start};
    workforce_->release(id);
    if (!problem_.operations[id].lockedStart) {
        findBeforeStart(load, free, delay);
    }
    Time reached = problem_.operations[id].hasBegun() ? problem_.now : slot.start;
    for (const Stint& stint : stintsIn(slot.work, Phase::Run)) {
        for (const Span pause : problem_.hours(slot.machine).openWithin({reached, stint.begin})) {
            delay.shortages.push_back({pause, missingBefore(option, slot.work, stint)});
        }
        reached = stint.end;
    }
    workforce_->assign(option, slot.start, slot.work);
    return delay;
}

void ShortageFinder::findBeforeStart(const Load& load, Time free, StaffDelay& delay) {
    const OperationId id = problem_.options[load.option].operation;
    const Slot& slot = schedule_.slotOf[id];
    const Booking own = bookingOf(problem_, schedule_, id);
    const WorkingTime& hours = problem_.hours(slot.machine);
    const Time start = workforce_->tryWithSetup(load, own.setup, free).start;
    const Work work = start < slot.start ? workforce_->triedWork() : slot.work;
    workforce_->forgetTries();
    delay.earliestStart = std::min(start, slot.start);
    const Time unstaffed = place(problem_, load, own.setup, free).start;
    if (delay.earliestStart <= unstaffed) {
        return;
    }
    std::vector<Span> ownSetup;
    for (const Stint& stint : stintsIn(slot.work, Phase::Setup)) {
        ownSetup.push_back({stint.begin, stint.end});
    }
    const Time ready =
        std::max({free, load.lastPiece > 0 || load.noPause(problem_) ? unstaffed : load.arrival, problem_.now});
    Time reached = std::max(free, problem_.now);
    for (const Stint& stint : work) {
        reached = stint.phase == Phase::Run ? std::max(reached, ready) : reached;
        if (stint.begin <= delay.earliestStart && hours.workedWithin({reached, stint.begin}) > 0) {
            delay.skill = missingBefore(own.option, work, stint);
            delay.blocker = holderBefore(id, delay.skill, {reached, stint.begin});
            for (const Span wait : without(hours.openWithin({std::max(ready, reached), stint.begin}), ownSetup)) {
                delay.shortages.push_back({wait, delay.skill});
            }
        }
        reached = stint.end;
    }
}

/// The first skill for want of which a stint could not have begun a moment sooner.
SkillId ShortageFinder::missingBefore(OptionId option, std::span<const Stint> work, const Stint& stint) const {
    const Staff& staff = problem_.staff;
    const Needs& needs = *problem_.needsOf(option);
    const WorkingTime& machine = problem_.hours(problem_.options[option].machine);
    const Time moment = machine.lastWorkUntil(stint.begin, 1).begin;
    std::map<ResourceId, Share> taken;
    for (const Need& need : needs.in(stint.phase)) {
        const bool isTool = staff.isForTool(need);
        const Time phaseEnd = (isTool && need.inBothPhases ? work : stintsIn(work, stint.phase)).back().end;
        const auto isFree = [&](ResourceId id) {
            const Span present = staff.resources[id].hours->nextOpen(moment);
            const Time until =
                isTool ? phaseEnd - 1
                       : std::min({present.end, machine.nextOpen(moment).end, moment + stint.end - stint.begin});
            return present.begin == moment &&
                   !workforce_->roster().clash({id, {moment, std::max(until, moment + 1)}, taken[id] + need.share});
        };
        const std::vector<ResourceId>& holders = staff.skills[need.skill].holders;
        const auto holder = std::ranges::find_if(holders, isFree);
        if (holder == holders.end()) {
            return need.skill;
        }
        taken[*holder] += need.share;
    }
    // A tool that the run needs holds up the setup too, so that it is not kept waiting on the machine.
    const std::vector<Need>& first = needs.in(stint.phase).empty() ? needs.in(Phase::Run) : needs.in(stint.phase);
    return (first.empty() ? needs.in(Phase::Setup) : first).front().skill;
}

/// The operation that let go of a holder of the skill last during a wait, if it started before the one that waited.
OperationId ShortageFinder::holderBefore(OperationId id, SkillId skill, Span wait) const {
    const Duty* last = nullptr;
    for (const ResourceId holder : problem_.staff.skills[skill].holders) {
        const std::vector<Duty>& duties = duties_[holder];
        const auto next =
            std::ranges::upper_bound(duties, wait.end, {}, [](const Duty& duty) { return duty.time.end; });
        if (next != duties.begin() && (last == nullptr || std::prev(next)->time.end > last->time.end)) {
            last = &*std::prev(next);
        }
    }
    const bool counts = last != nullptr && last->time.end > wait.begin &&
                        schedule_.slotOf[last->operation].start < schedule_.slotOf[id].start;
    return counts ? last->operation : kNone;
}

} // namespace gantry
