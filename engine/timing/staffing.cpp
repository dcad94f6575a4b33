#include "engine/timing/staffing.h"

#include "engine/timing/crew_matching.h"

#include <numeric>

namespace gantry {

Span Staffing::earliest(Phase phase, Time length, Time from) const {
    if (phase == Phase::Setup || !noPause_ || length == 0) {
        return stintsFrom(phase, length, from);
    }
    while (true) {
        const Span run = stintsFrom(phase, length, machine_.firstUnbrokenFrom(from, length).begin);
        if (run.end - run.begin == length) {
            return run;
        }
        // Until somebody comes or goes, a later start meets the same pause.
        from = nextChange(phase, machine_.nextOpen(run.begin));
    }
}

/// A run that must not pause ends short at the first pause.
Span Staffing::stintsFrom(Phase phase, Time length, Time from) const {
    std::erase_if(work_, [phase](const Stint& stint) { return stint.phase == phase; });
    if (length == 0) {
        return {from, from};
    }
    const Crew* given = preferred_[indexOf(phase)];
    Crew last;
    if (!work_.empty()) {
        last = (phase == Phase::Run ? work_.back() : work_.front()).crew;
    }
    Task task{phase, length, given != nullptr ? given : &last, given != nullptr};
    auto next = phase == Phase::Run ? work_.end() : work_.begin();
    Span span{kNever, from};
    while (task.length > 0) {
        const std::optional<Stint> stint = nextStint(task, span.end);
        if (!stint) {
            return AlwaysOpen::earliest(phase, length, std::max(from, kOverrun));
        }
        if (noPause_ && phase == Phase::Run && span.begin < span.end && stint->begin > span.end) {
            break;
        }
        next = work_.insert(next, *stint) + 1;
        span = {std::min(span.begin, stint->begin), stint->end};
        last = stint->crew;
        task = {phase, task.length - (stint->end - stint->begin), &last, true};
    }
    return span;
}

/// Stints are defined from their beginnings, so this looks for the latest beginning that ends in time.
Span Staffing::latest(Phase phase, Time length, Time until) const {
    if (length == 0) {
        return earliest(phase, length, until);
    }
    Time tooLate = std::max(floor_, machine_.lastWorkUntil(until, length).begin);
    Span found = earliest(phase, length, tooLate);
    for (Time back = length; found.end > until; back *= 4) {
        if (tooLate == floor_) {
            return found;
        }
        const Time from = std::max(floor_, tooLate - back);
        found = earliest(phase, length, from);
        tooLate = found.end > until ? from : tooLate;
    }
    if (found.begin >= tooLate) {
        return found;
    }
    for (Time inTime = found.begin;;) {
        const Time from = std::midpoint(inTime, tooLate);
        found = earliest(phase, length, from);
        if (from == inTime) {
            return found;
        }
        if (found.end > until) {
            tooLate = from;
        } else {
            inTime = std::min(found.begin, tooLate - 1);
        }
    }
}

std::optional<Stint> Staffing::nextStint(const Task& task, Time from) const {
    if (!needs_.areMet(kit_, task.phase)) {
        return std::nullopt;
    }
    Stint stint{.phase = task.phase, .crew = kit_[indexOf(task.phase)]};
    Span open = nextOpen(task.phase, from);
    while ((stint.begin = findPeople(task, open, stint.crew)) >= open.end) {
        if (open.end >= ceiling_) {
            return std::nullopt;
        }
        open = nextOpen(task.phase, open.end);
    }
    stint.end = std::min(open.end, stint.begin + task.length);
    for (const ResourceId member : stint.crew) {
        stint.end = std::min(stint.end, staff_.resources[member].hours->nextOpen(stint.begin).end);
    }
    return stint;
}

/// The next stretch in which the machine is open and the tools are there.
Span Staffing::nextOpen(Phase phase, Time from) const {
    Span open = machine_.nextOpen(from);
    const Crew& tools = kit_[indexOf(phase)];
    for (int place = 0; needs_.hasTools && place < tools.size(); ++place) {
        const Span there = tools[place] == kNone ? open : staff_.resources[tools[place]].hours->nextOpen(open.begin);
        if (there.begin > open.begin) {
            open = machine_.nextOpen(there.begin);
            place = -1;
        } else {
            open.end = std::min(open.end, there.end);
        }
    }
    return open;
}

/// The first moment of `open` at which the people can begin a stint together; its end or later if there is none.
Time Staffing::findPeople(const Task& task, Span open, Crew& crew) const {
    const Crew& tools = kit_[indexOf(task.phase)];
    if (std::ranges::count(tools, kNone) < 2) {
        return findEach(task, open, crew);
    }
    // One who leaves ends the stint for all, so the others need not be free any longer than that.
    const Task moment{task.phase, 1, task.preferred, task.prefersForAll};
    while ((open.begin = findEach(moment, open, crew)) < open.end) {
        const Span stint{open.begin, std::min(open.end, open.begin + task.length)};
        const Time change = nextChange(task.phase, open);
        // If they are too few for good, the schedule overruns anyway.
        if (matchCrew(staff_, roster_, needs_.in(task.phase), stint, crew) ||
            (open.begin >= kOverrun && change == kNever)) {
            break;
        }
        open.begin = change == kNever ? kOverrun : change;
    }
    return open.begin;
}

/// The same, but as if each need were the only one. So several may get the same person.
Time Staffing::findEach(const Task& task, Span open, Crew& crew) const {
    const std::vector<Need>& needs = needs_.in(task.phase);
    for (int place = 0, agreed = 0; agreed < std::ssize(needs) && open.begin < open.end; ++agreed) {
        if (kit_[indexOf(task.phase)][place] == kNone) {
            const Chance chance = firstChance(task, needs[place], open);
            agreed = chance.begin > open.begin ? 0 : agreed;
            open.begin = chance.begin;
            crew.set(place, chance.person);
        }
        place = place + 1 < std::ssize(needs) ? place + 1 : 0;
    }
    return open.begin;
}

/// Who in `open` can first begin a stint that nothing cuts short.
Staffing::Chance Staffing::firstChance(const Task& task, const Need& need, Span open) const {
    const std::vector<ResourceId>& holders = staff_.skills[need.skill].holders;
    Chance first;
    // Those of one shift mostly stand together.
    const WorkingTime* shift = nullptr;
    Span present;
    const auto isFreeAtOnce = [&](ResourceId person) {
        if (const WorkingTime* hours = staff_.resources[person].hours.get(); hours != shift) {
            shift = hours;
            present = hours->nextOpen(open.begin);
        }
        const Time before = std::min({first.begin, open.end, ceiling_});
        for (Span own = present; own.begin < before;) {
            const Time until = std::min(before, own.end);
            const Time begin =
                roster_.firstRoom(person, need.share, {own.begin, until}, task.length, std::min(own.end, open.end));
            if (begin < until) {
                first = {begin, person};
                return begin == open.begin;
            }
            own = begin < before ? shift->nextOpen(begin) : Span{kNever, kNever};
        }
        return false;
    };
    if (holders.size() > 1 && (task.prefersForAll || need.inBothPhases)) {
        for (const ResourceId person : *task.preferred) {
            if (std::ranges::find(holders, person) != holders.end() && isFreeAtOnce(person)) {
                return first;
            }
        }
    }
    std::ignore = std::ranges::any_of(holders, isFreeAtOnce);
    return first;
}

/// When after its beginning somebody who is qualified next comes, or falls free; at the latest, when `open` ends.
Time Staffing::nextChange(Phase phase, Span open) const {
    Time change = open.end;
    for (const Need& need : needs_.in(phase)) {
        for (const ResourceId id : staff_.skills[need.skill].holders) {
            const Span present = staff_.resources[id].hours->nextOpen(open.begin);
            change = std::min(
                {change, roster_.nextChange(id, open.begin), present.begin > open.begin ? present.begin : present.end});
        }
    }
    return change;
}

Span runAlone(const Staff& staff, const WorkingTime& machine, const Needs& needs, const Crew& crew, Time length,
              Time from, Work* stints) {
    const Roster empty(staff);
    Work own;
    return Staffing(staff, empty, machine, needs, needs.kits[needs.kitFor(crew)], stints == nullptr ? own : *stints)
        .earliest(Phase::Run, length, from);
}

Time attendedWithin(const Staff& staff, const WorkingTime& machine, const Needs& needs, const Crew& crew, Span range) {
    Work work;
    runAlone(staff, machine, needs, crew, machine.workedWithin(range), range.begin, &work);
    Time attended = 0;
    for (const Stint& stint : work) {
        attended += std::max<Time>(0, std::min(stint.end, range.end) - stint.begin);
    }
    return attended;
}

std::optional<ToolClash> toolClash(const Problem& problem, const Roster& roster, OptionId option, const Work& work,
                                   Time start, Phase phase) {
    if (!problem.needsOf(option)->hasTools) {
        return std::nullopt;
    }
    std::optional<ToolClash> found;
    forEachHolding(problem, option, work, start, phase, [&](const Holding& held, const Need& need) {
        if (found || !problem.staff.isForTool(need)) {
            return;
        }
        // One tool may meet several needs.
        Holding all{held.resource, held.time};
        forEachHolding(problem, option, work, start, phase, [&](const Holding& other, const Need& /*need*/) {
            all.share += other.resource == held.resource && other.time.end >= held.time.end ? other.share : 0;
        });
        if (const std::optional<Time> until = roster.clash(all)) {
            found = {*until, need.inBothPhases};
        }
    });
    return found;
}

bool fitSetup(const Problem& problem, const Roster& roster, OptionId option, Staffing& supply, Time setup, Span room,
              bool early) {
    const auto clash = [&] { return toolClash(problem, roster, option, supply.work(), room.end, Phase::Setup); };
    supply.setFloor(room.begin);
    if (room.begin > room.end || (!early && supply.latest(Phase::Setup, setup, room.end).end > room.end)) {
        return false;
    }
    if (!early && !clash()) {
        return true;
    }
    for (Time from = room.begin; supply.earliest(Phase::Setup, setup, from).end <= room.end;) {
        const std::optional<ToolClash> found = clash();
        if (!found) {
            return true;
        }
        from = found->until;
    }
    return false;
}

} // namespace gantry
