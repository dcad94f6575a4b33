#include "engine/schedule/bounds/staff_bound.h"

#include "engine/timing/booking.h"

#include <numeric>
#include <set>

namespace gantry {
namespace {

using Team = std::vector<ResourceId>; ///< In ascending order.

/// The holders of each skill, all people and all tools; only the largest, if that would take too long.
std::vector<Team> teamsOf(const Problem& problem) {
    std::set<Team> distinct;
    std::array<Team, 2> byKind;
    for (const ResourceId id : problem.resourceIds()) {
        byKind[problem.staff.resources[id].isTool ? 1 : 0].push_back(id);
    }
    distinct.insert(byKind.begin(), byKind.end());
    for (const Needs& needs : problem.staff.needs) {
        for (const Phase phase : kPhases) {
            for (const Need& need : needs.in(phase)) {
                Team team = problem.staff.skills[need.skill].holders;
                std::ranges::sort(team);
                distinct.insert(std::move(team));
            }
        }
    }
    std::vector<Team> teams(distinct.begin(), distinct.end());
    std::ranges::stable_sort(teams, std::greater(), &Team::size);
    constexpr std::size_t kMostSteps = 20'000'000;
    teams.resize(std::min(teams.size(), 1 + kMostSteps / problem.options.size()));
    return teams;
}

/// For each entry of Staff::needs and each phase, how much of the team it takes.
std::vector<std::array<double, 2>> sharesOf(const Staff& staff, const Team& team) {
    std::vector<bool> isConfined;
    for (const Skill& skill : staff.skills) {
        isConfined.push_back(
            std::ranges::all_of(skill.holders, [&](ResourceId id) { return std::ranges::binary_search(team, id); }));
    }
    std::vector<std::array<double, 2>> shares;
    for (const Needs& needs : staff.needs) {
        std::array<double, 2>& own = shares.emplace_back();
        for (const Phase phase : kPhases) {
            for (const Need& need : needs.in(phase)) {
                own[indexOf(phase)] += isConfined[need.skill] ? staff.fraction(need.share) : 0;
            }
        }
    }
    return shares;
}

Time whenDone(const Staff& staff, const Team& team, Time from, double work) {
    constexpr double kRounding = 1e-9;
    Time tooEarly = from;
    Time enough = std::max(from, kOverrun) + limits::kNeeds * kMaxTime;
    while (tooEarly + 1 < enough) {
        const Time middle = std::midpoint(tooEarly, enough);
        double capacity = 0;
        for (const ResourceId id : team) {
            const Resource& member = staff.resources[id];
            capacity += member.count * static_cast<double>(member.hours->workedWithin({from, middle}));
        }
        (capacity >= work * (1 - kRounding) ? enough : tooEarly) = middle;
    }
    return enough;
}

} // namespace

Time staffBound(const Problem& problem, std::span<const Time> earliestStarts, std::span<const Time> tails) {
    Time bound = 0;
    for (const Team& team : teamsOf(problem)) {
        const std::vector<std::array<double, 2>> shares = sharesOf(problem.staff, team);
        double work = 0;
        Time head = kNever;
        Time tail = kNever;
        for (const OperationId id : problem.operationIds()) {
            const Operation& operation = problem.operations[id];
            double least = std::numeric_limits<double>::infinity();
            Time begin = kNever;
            Time after = kNever;
            for (const OptionId way : operation.options) {
                const Option& option = problem.options[way];
                const auto [inSetup, inRun] = option.needs == kNone ? std::array<double, 2>() : shares[option.needs];
                // The setup of a locked operation may lie in the past.
                const double setup = operation.lockedStart ? 0 : inSetup * static_cast<double>(option.leastSetup());
                least = std::min(least, setup + inRun * static_cast<double>(processingLeft(problem, way)));
                begin = std::min(begin, setup > 0 || operation.hasBegun() ? problem.now : earliestStarts[way]);
                after = std::min(after, inRun > 0 ? 0 : option.processing);
            }
            if (least > 0) {
                work += least;
                head = std::min(head, begin);
                tail = std::min(tail, after + tails[id]);
            }
        }
        bound = work > 0 ? std::max(bound, whenDone(problem.staff, team, head, work) + tail) : bound;
    }
    return bound;
}

} // namespace gantry
