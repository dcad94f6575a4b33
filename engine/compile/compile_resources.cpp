#include "engine/compile/compilation.h"
#include "engine/model/places.h"

#include <cmath>

// People and tools, and their skills.
namespace gantry {
namespace {

int countOf(Compilation& compilation, const PlanResource& source, const Place& place) {
    if (source.count >= 1 && source.count <= limits::kResourceCount && source.count == std::floor(source.count)) {
        return static_cast<int>(source.count);
    }
    compilation.refuse(place.at("count"), message("must be a whole number from 1 to %L1, but is %L2",
                                                  limits::kResourceCount, source.count));
    return 1;
}

void addSkill(Compilation& compilation, const std::string& name, ResourceId id, const Place& place) {
    Staff& staff = compilation.problem.staff;
    Skill& skill = staff.skills[compilation.skillId(name)];
    if (skill.holders.empty()) {
        skill.isTool = staff.resources[id].isTool;
    }
    if (skill.isTool != staff.resources[id].isTool) {
        compilation.refuse(place, message("\"%1\" belongs to %2 too, but a person and a tool cannot share a skill",
                                          name, staff.resources[skill.holders.front()].id));
    } else if (skill.holders.empty() || skill.holders.back() != id) {
        skill.holders.push_back(id);
    }
}

/// As fine as 64 bits allow, so that shares add up as their decimals do.
Share wholeShare(const Staff& staff) {
    int most = 1;
    for (const Resource& resource : staff.resources) {
        most = std::max(most, resource.count);
    }
    Share whole = 1;
    while (whole <= std::numeric_limits<Share>::max() / 10 / (most + 2 * limits::kNeeds)) {
        whole *= 10;
    }
    return whole;
}

/// For each skill, the work that asks for it, for each of those who have it.
std::vector<double> pressures(const Problem& problem) {
    const Staff& staff = problem.staff;
    std::vector<double> pressure(staff.skills.size());
    for (const Option& option : problem.options) {
        for (const Phase phase : option.needs == kNone ? std::span<const Phase>() : kPhases) {
            const auto length = static_cast<double>(phase == Phase::Run ? option.processing : option.setup + 1);
            for (const Need& need : staff.needs[option.needs].in(phase)) {
                pressure[need.skill] +=
                    length * staff.fraction(need.share) / problem.operations[option.operation].options.count;
            }
        }
    }
    for (std::size_t skill = 0; skill < pressure.size(); ++skill) {
        pressure[skill] /= std::max(1, staff.headcount(staff.skills[skill].holders));
    }
    return pressure;
}

} // namespace

void compileResources(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    Staff& staff = compilation.problem.staff;
    for (ResourceId id = 0; id < std::ssize(plan.resources); ++id) {
        const PlanResource& source = plan.resources[id];
        const Place place = resourcePlace(plan, id);
        const int errorsBefore = compilation.errorCount;
        compilation.declare(compilation.resourceIds, source.id, id, [&] { return Place(place); });
        const bool hasOwnId = compilation.errorCount == errorsBefore;
        if (!source.kind.empty() && source.kind != "person" && !source.isTool()) {
            compilation.refuse(place.at("kind"), message("\"%1\" is not a kind; use person or tool", source.kind));
        }
        const Hours hours = compilation.hoursOf(source.calendar, source.down, place);
        staff.resources.push_back(
            {source.id, source.isTool(), countOf(compilation, source, place), hours.working, hours.open, source.name});
        if (hasOwnId) {
            addSkill(compilation, source.id, id, place.at("id"));
        }
        for (const std::string& skill : source.skills) {
            addSkill(compilation, skill, id, place.at("skills"));
        }
    }
    staff.whole = wholeShare(staff);
}

void rankHolders(Compilation& compilation) {
    Staff& staff = compilation.problem.staff;
    const std::vector<double> pressure = pressures(compilation.problem);
    std::vector<double> wanted(staff.resources.size());
    for (std::size_t skill = 0; skill < pressure.size(); ++skill) {
        for (const ResourceId id : staff.skills[skill].holders) {
            wanted[id] += pressure[skill];
        }
    }
    for (Skill& skill : staff.skills) {
        std::ranges::stable_sort(skill.holders, {}, [&](ResourceId id) { return wanted[id]; });
    }
    for (Needs& needs : staff.needs) {
        std::ranges::stable_sort(needs.kits, {}, [&](const Kit& kit) {
            double sum = 0;
            for (const Crew& tools : kit) {
                for (const ResourceId id : tools) {
                    sum += id == kNone ? 0 : wanted[id];
                }
            }
            return sum;
        });
    }
}

} // namespace gantry
