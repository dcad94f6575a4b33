#include "engine/schedule/bounds.h"

#include "engine/schedule/timing.h"

#include <map>
#include <numeric>
#include <queue>
#include <set>

namespace gantry {
namespace {

/// Comparing more groups with each other would take longer than the bound is worth.
constexpr std::size_t kMostGroups = 400;

/// An operation at its most favourable: it occupies a machine for `work`, not before `head`, and `tail` follows.
struct Task {
    Time head = kNever;
    Time work = kNever;
    Time tail = 0;
};

Time leastSetup(const Option& option) {
    return option.waivedAfter == kNone ? option.setup : 0;
}

Time roundedUp(Time value, Time step) {
    return (value + step - 1) / step * step;
}

/// For each option, its earliest booking in an empty shop.
std::vector<Booking> earliestBookings(const Problem& problem) {
    std::vector<Booking> earliest(problem.options.size());
    for (const OperationId id : problem.precedenceOrder) {
        const Operation& operation = problem.operations[id];
        for (const OptionId option : operation.options) {
            Time arrival = operation.release;
            for (const OperationId before : operation.predecessors) {
                Time soonest = kNever;
                for (const OptionId way : problem.operations[before].options) {
                    soonest =
                        std::min(soonest, arrivalFrom(problem, before, earliest[way], problem.options[option].machine));
                }
                arrival = std::max(arrival, soonest);
            }
            earliest[option] = operation.lockedStart
                                   ? bookLocked(problem, kNone, id)
                                   : bookWithSetup(problem, {}, option, arrival, leastSetup(problem.options[option]));
        }
    }
    return earliest;
}

std::vector<Time> completionsFrom(const Problem& problem, const std::vector<Booking>& earliest) {
    std::vector<Time> completions;
    for (const Job& job : problem.jobs) {
        const Operation& last = problem.operations[job.operations.last()];
        Time end = kNever;
        for (const OptionId option : last.options) {
            end = std::min(end, earliest[option].end);
        }
        completions.push_back(end + last.wait);
    }
    return completions;
}

Time leastTravel(const Problem& problem, OperationId from, OperationId to) {
    Time least = problem.transport.empty() ? 0 : kNever;
    for (const OptionId source : problem.operations[from].options) {
        for (OptionId target = problem.operations[to].options.first;
             least > 0 && target <= problem.operations[to].options.last(); ++target) {
            least = std::min(least, problem.travel(problem.options[source].machine, problem.options[target].machine));
        }
    }
    return least;
}

/// The tasks by the set of machines that can do them.
using Groups = std::map<std::vector<MachineId>, std::vector<Task>>;

Groups groupTasks(const Problem& problem, const std::vector<Booking>& earliest) {
    const std::vector<Time> tails = shortestTails(problem);
    Groups groups;
    for (const OperationId id : problem.operationIds()) {
        Task task{.tail = tails[id]};
        std::vector<MachineId> machines;
        for (const OptionId way : problem.operations[id].options) {
            const Option& option = problem.options[way];
            const Time work = option.processing + leastSetup(option);
            const Time begin = problem.hours(option.machine).beginAt(std::max<Time>(0, earliest[way].workedEnd - work));
            task.head = std::min({task.head, begin, earliest[way].end});
            task.work = std::min(task.work, work);
            machines.push_back(option.machine);
        }
        if (task.work > 0) {
            std::ranges::sort(machines);
            groups[machines].push_back(task);
        }
    }
    return groups;
}

/// Jackson's schedule, which is optimal for one machine if tasks may be interrupted.
Time oneMachineBound(const WorkingTime& hours, std::vector<Task> tasks) {
    std::ranges::sort(tasks, {}, &Task::head);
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
Time openGroupBound(std::size_t machineCount, const std::vector<Task>& tasks) {
    std::vector<Time> heads;
    std::vector<Time> tails;
    Time total = 0;
    for (const Task& task : tasks) {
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
                        const std::vector<Task>& tasks) {
    Task all{.work = 0, .tail = kNever};
    for (const Task& task : tasks) {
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
std::vector<std::vector<MachineId>> candidateSets(const Problem& problem, const Groups& groups) {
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

Time machineBound(const Problem& problem, const Groups& groups) {
    Time bound = 0;
    for (const auto& [machines, tasks] : groups) {
        if (machines.size() == 1) {
            bound = std::max(bound, oneMachineBound(problem.hours(machines.front()), tasks));
        }
    }
    for (const std::vector<MachineId>& set : candidateSets(problem, groups)) {
        std::vector<Task> confined;
        // Groups are sorted by their first machine, so those inside the set lie in one stretch.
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

Time transportBound(const Problem& problem) {
    const std::vector<Time> ahead = leastTransportAhead(problem);
    Time bound = 0;
    for (const Job& job : problem.jobs) {
        const Operation& first = problem.operations[job.operations.first];
        bound += std::ranges::min(std::span(ahead).subspan(first.options.first, first.options.count));
        for (const OperationId part : first.predecessors) {
            bound += leastTravel(problem, part, job.operations.first);
        }
    }
    return bound;
}

void addSumBounds(const Problem& problem, Time step, ObjectiveValues& bounds) {
    Time workload = 0;
    Time longest = 0;
    std::vector<Time> fixedLoads(problem.machines.size());
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        Time setup = kNever;
        for (const OptionId option : operation.options) {
            setup = std::min(setup, leastSetup(problem.options[option]));
        }
        bounds[Objective::Setup] += static_cast<double>(setup);

        const Time processing = problem.shortestProcessing(id);
        workload += processing;
        if (operation.options.count == 1) {
            longest = std::max(longest, fixedLoads[problem.options[operation.options.first].machine] += processing);
        }
        longest = std::max(longest, processing);
    }
    const Time evenShare = roundedUp(workload, step * problem.machineCount()) / problem.machineCount();
    bounds[Objective::Transport] = static_cast<double>(transportBound(problem));
    bounds[Objective::Workload] = static_cast<double>(workload);
    bounds[Objective::MaxWorkload] = static_cast<double>(std::max(longest, evenShare));
}

} // namespace

Time granule(const Problem& problem) {
    Time divisor = problem.now;
    const auto include = [&](Time time) { divisor = std::gcd(divisor, time); };
    std::ranges::for_each(problem.transport, include);
    for (const Option& option : problem.options) {
        include(std::gcd(option.processing, option.setup));
    }
    for (const Operation& operation : problem.operations) {
        include(std::gcd(std::gcd(operation.release, operation.wait), operation.lockedStart.value_or(0)));
    }
    std::set<const WorkingTime*> calendars;
    for (const Machine& machine : problem.machines) {
        std::ranges::for_each(machine.changeovers, include);
        calendars.insert(machine.hours.get());
    }
    for (const WorkingTime* hours : calendars) {
        for (const Span closed : divisor == 1 ? std::vector<Span>() : hours->closedWithin({0, kOverrun})) {
            include(std::gcd(closed.begin, closed.end == kOverrun ? 0 : closed.end));
        }
    }
    return std::max<Time>(1, divisor);
}

std::vector<Time> earliestCompletions(const Problem& problem) {
    return completionsFrom(problem, earliestBookings(problem));
}

std::vector<Time> shortestTails(const Problem& problem) {
    std::vector<Time> tails(problem.operations.size());
    for (auto id = problem.precedenceOrder.rbegin(); id != problem.precedenceOrder.rend(); ++id) {
        Time longest = 0;
        for (const OperationId next : problem.operations[*id].successors) {
            const Time travel = problem.operations[next].hasBegun() ? 0 : leastTravel(problem, *id, next);
            longest = std::max(longest, travel + problem.shortestProcessing(next) + tails[next]);
        }
        tails[*id] = problem.operations[*id].wait + longest;
    }
    return tails;
}

std::vector<Time> leastTransportAhead(const Problem& problem) {
    std::vector<Time> ahead(problem.options.size());
    for (OperationId id = problem.operationCount() - 1; id > 0 && !problem.transport.empty(); --id) {
        for (const OptionId source : problem.stepOf(id) > 0 ? problem.operations[id - 1].options : IdRange()) {
            ahead[source] = kNever;
            for (const OptionId target : problem.operations[id].options) {
                const Time travel = problem.travel(problem.options[source].machine, problem.options[target].machine);
                ahead[source] = std::min(ahead[source], travel + ahead[target]);
            }
        }
    }
    return ahead;
}

ObjectiveValues lowerBounds(const Problem& problem) {
    const std::vector<Booking> earliest = earliestBookings(problem);
    const std::vector<Time> completions = completionsFrom(problem, earliest);
    const Time step = granule(problem);
    const Time makespan =
        std::max(*std::ranges::max_element(completions), machineBound(problem, groupTasks(problem, earliest)));
    ObjectiveValues bounds;
    bounds[Objective::Makespan] = static_cast<double>(roundedUp(makespan, step));
    for (const JobId id : problem.jobIds()) {
        const Job& job = problem.jobs[id];
        if (job.due && completions[id] > *job.due) {
            bounds[Objective::Tardiness] += job.weight * static_cast<double>(completions[id] - *job.due);
        }
    }
    addSumBounds(problem, step, bounds);
    return bounds;
}

} // namespace gantry
