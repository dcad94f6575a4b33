#include "engine/schedule/bounds/staff_bound.h"

#include "engine/schedule/bounds/machine_bound.h"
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
    isConfined.reserve(staff.skills.size());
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

/// What an operation asks of a team at the least: so much work, not before `head`, with `tail` after it.
struct TeamTask {
    double work = std::numeric_limits<double>::infinity();
    Time head = kNever;
    Time tail = kNever;
};

TeamTask taskOf(const Problem& problem, const Operation& operation, std::span<const std::array<double, 2>> shares,
                std::span<const Time> earliestStarts) {
    TeamTask task;
    for (const OptionId id : operation.options) {
        const Option& option = problem.options[id];
        const auto [inSetup, inRun] = option.needs == kNone ? std::array<double, 2>() : shares[option.needs];
        // The setup of a locked operation may lie in the past.
        const double setup =
            operation.lockedStart ? 0 : inSetup * static_cast<double>(shareOfLoad(problem, id, option.leastSetup()));
        task = {std::min(task.work,
                         setup + inRun * static_cast<double>(shareOfLoad(problem, id, processingLeft(problem, id)))),
                std::min(task.head, setup > 0 || operation.hasBegun() ? problem.now : earliestStarts[id]),
                std::min(task.tail, inRun > 0 ? 0 : option.processing)};
    }
    return task;
}

} // namespace

Time staffBound(const Problem& problem, std::span<const Time> earliestStarts, std::span<const Time> tails) {
    Time bound = 0;
    for (const Team& team : teamsOf(problem)) {
        const std::vector<std::array<double, 2>> shares = sharesOf(problem.staff, team);
        TeamTask all{.work = 0};
        for (const OperationId id : problem.operationIds()) {
            if (const TeamTask task = taskOf(problem, problem.operations[id], shares, earliestStarts); task.work > 0) {
                all = {all.work + task.work, std::min(all.head, task.head), std::min(all.tail, task.tail + tails[id])};
            }
        }
        bound = all.work > 0 ? std::max(bound, whenDone(problem.staff, team, all.head, all.work) + all.tail) : bound;
    }
    return bound;
}

} // namespace gantry
