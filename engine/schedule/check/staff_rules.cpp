#include "engine/schedule/check/staff_rules.h"

#include <set>
#include <tuple>

namespace gantry::check {
namespace {

/// When the span that holds the moment ends; the moment itself if none does.
Time openUntil(const std::vector<Span>& open, Time moment) {
    const auto span = std::ranges::upper_bound(open, moment, {}, &Span::end);
    return span != open.end() && span->begin <= moment ? span->end : moment;
}

Message crewFault(const Problem& problem, const Needs& needs, const Stint& stint) {
    const std::vector<Need>& wanted = needs.in(stint.phase);
    const std::string when = problem.timebase.momentText(stint.begin);
    if (!needs.canBeMet[indexOf(stint.phase)] || stint.crew.size() != std::ssize(wanted)) {
        return message("its work from %L1 does not have one person or tool for each need", when);
    }
    for (int place = 0; place < stint.crew.size(); ++place) {
        const Skill& skill = problem.staff.skills[wanted[place].skill];
        if (std::ranges::count(skill.holders, stint.crew[place]) == 0) {
            return message("its work from %L1 is given to somebody without the skill \"%2\"", when, skill.name);
        }
    }
    return {};
}

Message hoursFault(const Problem& problem, const Machine& machine, const Stint& stint, bool isLast) {
    const Timebase& timebase = problem.timebase;
    Time closing = openUntil(*machine.open, stint.begin);
    if (closing < stint.end) {
        return message("it is worked on at %L1, when %2 is closed", timebase.momentText(closing), machine.id);
    }
    for (const ResourceId id : stint.crew) {
        const Resource& member = problem.staff.resources[id];
        closing = std::min(closing, openUntil(*member.open, stint.begin));
        if (closing < stint.end) {
            return message("it is worked on at %L1, when %2 is away", timebase.momentText(closing), member.id);
        }
    }
    return stint.end < closing && !isLast
               ? message("it is put down at %L1, before anyone's hours end", timebase.momentText(stint.end))
               : Message();
}

/// Who meets one need, and when: a stint for a person, and the first stint to the last for a tool.
using Holds = std::vector<std::pair<ResourceId, Span>>;

/// For each of the option's needs, with its share. One that lasts through both phases comes once.
std::vector<std::pair<Need, Holds>> holdsOf(const Needs& needs, const Work& work) {
    std::vector<std::pair<Need, Holds>> all;
    std::vector<std::size_t> lasting;
    for (const Phase phase : kPhases) {
        std::size_t lastingSeen = 0;
        for (int place = 0; const Need& need : needs.in(phase)) {
            const bool goesOn = need.inBothPhases && phase == Phase::Run && lastingSeen < lasting.size();
            if (need.inBothPhases && phase == Phase::Setup) {
                lasting.push_back(all.size());
            }
            Holds& holds = goesOn ? all[lasting[lastingSeen++]].second : all.emplace_back(need, Holds()).second;
            for (const Stint& stint : stintsIn(work, phase)) {
                holds.emplace_back(stint.crew[place], Span{stint.begin, stint.end});
            }
            ++place;
        }
    }
    return all;
}

/// When, by how much and for which operation a resource's load changes.
using LoadChanges = std::vector<std::tuple<Time, Share, OperationId>>;

/// False if the operation exchanges a tool on the way.
bool addChanges(const Problem& problem, OperationId id, const Slot& slot, std::vector<LoadChanges>& changes) {
    for (auto& [need, holds] : holdsOf(*problem.needsOf(optionOf(problem, id, slot)), slot.work)) {
        if (problem.staff.isForTool(need) && !holds.empty()) {
            const ResourceId tool = holds.front().first;
            if (std::ranges::any_of(holds, [=](const auto& hold) { return hold.first != tool; })) {
                return false;
            }
            const Time from = problem.operations[id].hasBegun() ? problem.now : holds.front().second.begin;
            holds = {{tool, {from, holds.back().second.end}}};
        }
        for (const auto& [resource, time] : holds) {
            changes[resource].emplace_back(time.begin, need.share, id);
            changes[resource].emplace_back(time.end, -need.share, id);
        }
    }
    return true;
}

} // namespace

Message stintFault(const Problem& problem, OperationId id, const Slot& slot, Phase phase, Time length) {
    const std::span<const Stint> stints = stintsIn(slot.work, phase);
    const Timebase& timebase = problem.timebase;
    const bool isSetup = phase == Phase::Setup;
    if (const Time taken = lengthOf(stints); taken != length) {
        return isSetup ? message("its setup takes %L1 of working time, but needs %L2", timebase.toUnits(taken),
                                 timebase.toUnits(length))
                       : message("it runs for %L1 of working time, but needs %L2", timebase.toUnits(taken),
                                 timebase.toUnits(length));
    }
    const bool isRunning = problem.operations[id].hasBegun();
    const Span times =
        isSetup ? Span{slot.setupStart, slot.start} : Span{isRunning ? problem.now : slot.start, slot.end};
    Time reached = times.begin;
    bool fitsTimes = isRunning || (stints.empty() ? times.end : stints.front().begin) == times.begin;
    for (const Stint& stint : stints) {
        fitsTimes = fitsTimes && stint.phase == phase && reached <= stint.begin && stint.begin < stint.end;
        reached = stint.end;
    }
    if (!fitsTimes || (isSetup ? reached > times.end : reached != times.end)) {
        return message("its stints are out of order, or do not match its setup, start and end");
    }
    for (const Stint& stint : stints) {
        Message fault = crewFault(problem, *problem.needsOf(optionOf(problem, id, slot)), stint);
        fault = fault.empty() ? hoursFault(problem, problem.machines[slot.machine], stint, &stint == &stints.back())
                              : fault;
        if (!fault.empty()) {
            return fault;
        }
    }
    return {};
}

std::vector<std::pair<OperationId, Message>> overloads(const Problem& problem, const Schedule& schedule,
                                                       const Loads& loads) {
    std::vector<std::pair<OperationId, Message>> found;
    std::vector<LoadChanges> changes(problem.staff.resources.size());
    for (const OperationId id : schedule.order) {
        if (!schedule.slotOf[id].work.empty() && !loads.rides(id) &&
            !addChanges(problem, id, schedule.slotOf[id], changes)) {
            found.emplace_back(id, message("it changes a tool on the way"));
        }
    }
    for (const ResourceId resource : problem.resourceIds()) {
        std::ranges::sort(changes[resource]);
        Share load = 0;
        std::multiset<OperationId> atWork;
        for (const auto& [moment, change, id] : changes[resource]) {
            load += change;
            if (change < 0) {
                atWork.erase(atWork.find(id));
            } else if (load <= problem.staff.capacity(resource)) {
                atWork.insert(id);
            } else {
                found.emplace_back(id,
                                   message("it needs %1 at %L2, when %3 does too", problem.staff.resources[resource].id,
                                           problem.timebase.momentText(moment), problem.label(*atWork.begin())));
                break;
            }
        }
    }
    return found;
}

} // namespace gantry::check
