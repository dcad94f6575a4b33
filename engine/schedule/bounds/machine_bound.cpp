#include "engine/schedule/bounds/machine_bound.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace gantry {
namespace {

/// Comparing more groups with each other would take longer than the bound is worth.
constexpr std::size_t kMostGroups = 400;

/// Jackson's schedule, which is optimal for one machine if tasks may be interrupted.
Time oneMachineBound(const WorkingTime& hours, std::vector<BoundTask> tasks) {
    std::ranges::sort(tasks, {}, &BoundTask::head);
    std::priority_queue<std::pair<Time, Time>> waiting; // Tail and work left.
    Time bound = 0;
    Time worked = 0;
    for (std::size_t next = 0; next < tasks.size(); ++next) {
        worked = hours.worked(tasks[next].head);
        waiting.emplace(tasks[next].tail, tasks[next].work);
        const Time until = next + 1 < tasks.size() ? hours.worked(tasks[next + 1].head) : kNever;
        while (!waiting.empty() && worked < until) {
            const auto [tail, left] = waiting.top();
            waiting.pop();
            const Time done = std::min(left, until - worked);
            worked += done;
            if (done < left) {
                waiting.emplace(tail, left - done);
            } else {
                bound = std::max(bound, hours.endAt(worked) + tail);
            }
        }
    }
    return bound;
}

/// Each machine in use waits for the head of its first task, and is followed by the tail of its last.
Time openGroupBound(std::size_t machineCount, const std::vector<BoundTask>& tasks) {
    std::vector<Time> heads;
    std::vector<Time> tails;
    Time total = 0;
    for (const BoundTask& task : tasks) {
        heads.push_back(task.head);
        tails.push_back(task.tail);
        total += task.work;
    }
    const auto most = static_cast<Time>(std::min(machineCount, tasks.size()));
    std::ranges::partial_sort(heads, heads.begin() + most);
    std::ranges::partial_sort(tails, tails.begin() + most);
    Time bound = kNever;
    for (Time used = 1; used <= most; ++used) {
        total += heads[used - 1] + tails[used - 1];
        bound = std::min(bound, roundedUp(total, used) / used);
    }
    return bound;
}

/// The machines' calendars must hold all the work between the first head and the shortest tail.
Time calendarGroupBound(const Problem& problem, const std::vector<MachineId>& machines,
                        const std::vector<BoundTask>& tasks) {
    BoundTask all{.work = 0, .tail = kNever};
    for (const BoundTask& task : tasks) {
        all = {std::min(all.head, task.head), all.work + task.work, std::min(all.tail, task.tail)};
    }
    Time tooEarly = all.head;
    Time enough = std::max(all.head, kOverrun) + all.work;
    while (tooEarly + 1 < enough) {
        const Time middle = std::midpoint(tooEarly, enough);
        Time capacity = 0;
        for (const MachineId machine : machines) {
            capacity += problem.hours(machine).worked(middle) - problem.hours(machine).worked(all.head);
        }
        (capacity >= all.work ? enough : tooEarly) = middle;
    }
    return enough + all.tail;
}

/// The machine sets worth a bound: all machines, those linked by shared operations, and the busiest of the rest.
std::vector<std::vector<MachineId>> candidateSets(const Problem& problem, const TaskGroups& groups) {
    std::vector<MachineId> leaders(problem.machines.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    std::vector<std::vector<MachineId>> sets{leaders};
    const auto leaderOf = [&](MachineId machine) {
        while (leaders[machine] != machine) {
            machine = leaders[machine] = leaders[leaders[machine]];
        }
        return machine;
    };
    std::multimap<std::size_t, const std::vector<MachineId>*, std::greater<>> bySize;
    for (const auto& [machines, tasks] : groups) {
        for (const MachineId machine : machines) {
            leaders[leaderOf(machine)] = leaderOf(machines.front());
        }
        bySize.emplace(tasks.size(), &machines);
    }
    std::map<MachineId, std::vector<MachineId>> linked;
    for (const MachineId machine : problem.machineIds()) {
        linked[leaderOf(machine)].push_back(machine);
    }
    for (const auto& [leader, machines] : linked) {
        sets.push_back(machines);
    }
    for (const auto& [size, machines] : bySize) {
        sets.push_back(*machines);
    }
    std::erase_if(sets, [](const auto& machines) { return machines.size() == 1; });
    sets.resize(std::min(sets.size(), kMostGroups));
    return sets;
}

} // namespace

Time shareOfLoad(const Problem& problem, OptionId id, Time time) {
    const Option& option = problem.options[id];
    const Operation& operation = problem.operations[option.operation];
    if (option.kind != MachineKind::Batch) {
        return time;
    }
    // A load that has begun may be too full, but takes no more.
    const long double share =
        operation.hasBegun()    ? (operation.carrier == kNone ? 1 : 0)
        : operation.lockedStart ? 0
                                : static_cast<long double>(operation.size) / problem.machines[option.machine].capacity;
    return static_cast<Time>(share * time);
}

Time machineBound(const Problem& problem, const TaskGroups& groups) {
    Time bound = 0;
    for (const auto& [machines, tasks] : groups) {
        if (machines.size() == 1) {
            bound = std::max(bound, oneMachineBound(problem.hours(machines.front()), tasks));
        }
    }
    for (const std::vector<MachineId>& set : candidateSets(problem, groups)) {
        std::vector<BoundTask> confined;
        // TaskGroups are sorted by their first machine, so those inside the set lie in one stretch.
        for (auto group = groups.lower_bound({set.front()});
             group != groups.end() && group->first.front() <= set.back(); ++group) {
            if (std::ranges::includes(set, group->first)) {
                confined.insert(confined.end(), group->second.begin(), group->second.end());
            }
        }
        if (!confined.empty()) {
            bound = std::max({bound, openGroupBound(set.size(), confined), calendarGroupBound(problem, set, confined)});
        }
    }
    return bound;
}

} // namespace gantry
