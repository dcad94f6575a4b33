#include "engine/search/market/capacity_grid.h"

#include <set>

namespace gantry {
namespace {

/// By machine: the skills of people that its runs need, and kNone if some run needs nobody.
std::vector<std::set<SkillId>> attendingSkills(const Problem& problem) {
    std::set<std::pair<MachineId, int>> kinds;
    for (const Option& option : problem.options) {
        kinds.emplace(option.machine, option.needs);
    }
    std::vector<std::set<SkillId>> skills(problem.machines.size());
    for (const auto& [machine, needs] : kinds) {
        SkillId skill = kNone;
        for (const Need& need : needs == kNone ? std::span<const Need>() : problem.staff.needs[needs].in(Phase::Run)) {
            skill = skill == kNone && !problem.staff.isForTool(need) ? need.skill : skill;
        }
        skills[machine].insert(skill);
    }
    return skills;
}

std::vector<Span> attendedHours(const Staff& staff, const WorkingTime& machine, const std::set<SkillId>& skills,
                                Span range) {
    if (skills.empty() || skills.contains(kNone)) {
        return machine.openWithin(range);
    }
    std::set<const WorkingTime*> shifts;
    for (const SkillId skill : skills) {
        for (const ResourceId holder : staff.skills[skill].holders) {
            shifts.insert(staff.resources[holder].hours.get());
        }
    }
    std::vector<Span> present;
    for (const WorkingTime* hours : shifts) {
        std::ranges::copy(hours->openWithin(range), std::back_inserter(present));
    }
    return without(merged(std::move(present)), machine.closedWithin(range));
}

} // namespace

CapacityGrid::CapacityGrid(const Problem& problem, Time horizon)
    : now_(problem.now), bucket_(std::max<Time>(0, horizon - now_) / kSize + 1) {
    addCalendars(problem);
    addPools(problem.staff);
}

void CapacityGrid::addCalendars(const Problem& problem) {
    const Span range{now_, now_ + 2 * bucket_ * kSize};
    const std::vector<std::set<SkillId>> skills = attendingSkills(problem);
    std::vector<std::vector<Span>> known;
    for (const MachineId machine : problem.machineIds()) {
        std::vector<Span> open = attendedHours(problem.staff, problem.hours(machine), skills[machine], range);
        open.push_back({range.end, kNever});
        calendarOf_.push_back(static_cast<int>(std::ranges::find(known, open) - known.begin()));
        if (calendarOf_.back() == std::ssize(known)) {
            calendars_.push_back(calendarFrom(WorkingTime(merged(known.emplace_back(std::move(open))))));
        }
    }
}

CapacityGrid::Calendar CapacityGrid::calendarFrom(const WorkingTime& hours) const {
    Calendar calendar;
    for (int position = 0; position <= kSize; ++position) {
        calendar.workedAt.push_back(lengthOf(hours.worked(now_ + position * bucket_)));
    }
    calendar.size = static_cast<int>(calendar.workedAt.back()) + 1;
    for (int position = 0; position <= 2 * calendar.size + 1; ++position) {
        calendar.startOf.push_back(positionOf(hours.beginAt(position * bucket_)));
        calendar.endOf.push_back(position == 0 ? calendar.startOf.front()
                                               : positionOf(hours.endAt(position * bucket_)));
    }
    for (int elapsed = 0; elapsed < kSize; ++elapsed) {
        const float end = calendar.workedAt[elapsed + 1];
        for (float from = calendar.workedAt[elapsed]; from < end;) {
            const int worked = static_cast<int>(from);
            const float until = std::min(end, static_cast<float>(worked + 1));
            calendar.overlaps.push_back({worked, elapsed, until - from});
            from = until;
        }
    }
    return calendar;
}

void CapacityGrid::addPools(const Staff& staff) {
    std::vector<std::vector<ResourceId>> holders;
    std::set<ResourceId> people;
    for (const Skill& skill : staff.skills) {
        std::ranges::sort(holders.emplace_back(skill.holders));
        if (!skill.isTool) {
            people.insert(skill.holders.begin(), skill.holders.end());
        }
    }
    std::set<std::vector<ResourceId>> groups{{people.begin(), people.end()}};
    std::vector<bool> isNeeded(holders.size());
    for (const Needs& needs : staff.needs) {
        for (const Phase phase : kPhases) {
            for (const Need& need : needs.in(phase)) {
                groups.insert(holders[need.skill]);
                isNeeded[need.skill] = true;
            }
        }
    }
    groups.erase(std::vector<ResourceId>());
    poolsOf_.resize(holders.size());
    for (const std::vector<ResourceId>& members : groups) {
        for (SkillId skill = 0; skill < std::ssize(holders); ++skill) {
            if (isNeeded[skill] && std::ranges::includes(members, holders[skill])) {
                poolsOf_[skill].push_back(static_cast<int>(pools_.size()));
            }
        }
        Pool& pool = pools_.emplace_back(Pool{members, std::vector<float>(kSize)});
        for (const ResourceId id : members) {
            const Resource& resource = staff.resources[id];
            for (int bucket = 0; bucket < kSize; ++bucket) {
                const Time from = now_ + bucket * bucket_;
                pool.capacity[bucket] +=
                    lengthOf(resource.count * resource.hours->workedWithin({from, from + bucket_}));
            }
        }
    }
}

} // namespace gantry
