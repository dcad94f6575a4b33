#include "engine/schedule/bounds/bounds.h"

#include "engine/model/problem_times.h"
#include "engine/schedule/bounds/machine_bound.h"
#include "engine/schedule/bounds/staff_bound.h"
#include "engine/timing/link.h"
#include "engine/timing/workforce.h"

#include <numeric>
#include <set>

namespace gantry {
namespace {

/// The bounds on completions take each job as if it were alone, and each machine to do one thing at a time.
constexpr Features kBoundedInTime =
    kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::SimultaneousLocks,
                          Feature::ItemWaivers, Feature::Needs});
/// Those on sums count each operation's setup and processing once, and in full.
constexpr Features kBoundedInSums =
    kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::SimultaneousLocks,
                          Feature::ItemWaivers, Feature::Needs});

/// For each option, its earliest booking in an empty shop.
std::vector<Booking> earliestBookings(const Problem& problem) {
    std::vector<Booking> earliest(problem.options.size());
    Workforce idle(problem);
    for (const OperationId id : problem.precedenceOrder) {
        const Operation& operation = problem.operations[id];
        for (const OptionId option : operation.options) {
            Time arrival = operation.release;
            for (const OperationId before : operation.predecessors) {
                Time soonest = kNever;
                for (const OptionId way : problem.operations[before].options) {
                    soonest = std::min(soonest, arrivalFrom(problem, earliest[way], option));
                }
                arrival = std::max(arrival, soonest);
            }
            earliest[option] = operation.lockedStart
                                   ? bookAt(problem, option, 0, *operation.lockedStart)
                                   : idle.tryWithSetup(option, problem.options[option].leastSetup(), 0, arrival);
            idle.forgetTries();
        }
    }
    return earliest;
}

std::vector<Time> completionsFrom(const Problem& problem, const std::vector<Booking>& earliest) {
    std::vector<Time> completions;
    for (const Job& job : problem.jobs) {
        const OperationId last = job.operations.last();
        Time completion = kNever;
        for (const OptionId option : problem.operations[last].options) {
            completion = std::min(completion, linkFrom(problem, last).forward(earliest[option]));
        }
        completions.push_back(completion);
    }
    return completions;
}

Link shortestLink(const Problem& problem, OperationId from, OperationId to) {
    const IdRange targets = problem.operations[to].options;
    Link shortest = linkBetween(problem, problem.operations[from].options.first, targets.first);
    for (const OptionId source : problem.operations[from].options) {
        for (OptionId target = targets.first; shortest.transport > 0 && target <= targets.last(); ++target) {
            shortest = std::ranges::min(shortest, linkBetween(problem, source, target), {}, &Link::transport);
        }
    }
    return shortest;
}

TaskGroups groupTasks(const Problem& problem, const std::vector<Booking>& earliest, const std::vector<Time>& tails) {
    TaskGroups groups;
    for (const OperationId id : problem.operationIds()) {
        BoundTask task{.tail = tails[id]};
        std::vector<MachineId> machines;
        for (const OptionId way : problem.operations[id].options) {
            const Option& option = problem.options[way];
            const Time work = option.processing + option.leastSetup();
            const Time end = bookAt(problem, way, 0, earliest[way].start).end; // Without the pauses for people.
            const Time begin = problem.hours(option.machine).lastWorkUntil(end, work).begin;
            task.head = std::min({task.head, begin, end});
            task.work = std::min(task.work, work);
            machines.push_back(option.machine);
        }
        if (task.work > 0) {
            std::ranges::sort(machines);
            machines.erase(std::unique(machines.begin(), machines.end()), machines.end());
            groups[machines].push_back(task);
        }
    }
    return groups;
}

Time transportBound(const Problem& problem) {
    const std::vector<Time> ahead = leastTransportAhead(problem);
    Time bound = 0;
    for (const Job& job : problem.jobs) {
        const Operation& first = problem.operations[job.operations.first];
        bound += std::ranges::min(std::span(ahead).subspan(first.options.first, first.options.count));
        for (const OperationId part : first.predecessors) {
            bound += shortestLink(problem, part, job.operations.first).transport;
        }
    }
    return bound;
}

void addTimeBounds(const Problem& problem, Time step, ObjectiveValues& bounds) {
    const std::vector<Booking> earliest = earliestBookings(problem);
    const std::vector<Time> completions = completionsFrom(problem, earliest);
    const std::vector<Time> tails = shortestTails(problem);
    Time makespan =
        std::max(std::ranges::max(completions), machineBound(problem, groupTasks(problem, earliest, tails)));
    if (problem.hasNeeds()) {
        std::vector<Time> starts(earliest.size());
        std::ranges::transform(earliest, starts.begin(), &Booking::start);
        makespan = std::max(makespan, staffBound(problem, starts, tails));
    }
    bounds[Objective::Makespan] = static_cast<double>(roundedUp(makespan, step));
    for (const JobId id : problem.jobIds()) {
        const Job& job = problem.jobs[id];
        if (job.due && completions[id] > *job.due) {
            bounds[Objective::Tardiness] += job.weight * static_cast<double>(completions[id] - *job.due);
        }
    }
}

void addSumBounds(const Problem& problem, Time step, ObjectiveValues& bounds) {
    Time workload = 0;
    Time longest = 0;
    std::vector<Time> fixedLoads(problem.machines.size());
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        Time setup = kNever;
        for (const OptionId option : operation.options) {
            setup = std::min(setup, problem.options[option].leastSetup());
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
    Time divisor = 0;
    const auto include = [&](Time time) { divisor = std::gcd(divisor, time); };
    forEachTime(problem, include, include);
    std::set<const WorkingTime*> calendars;
    for (const Machine& machine : problem.machines) {
        calendars.insert(machine.hours.get());
    }
    for (const Resource& resource : problem.staff.resources) {
        calendars.insert(resource.hours.get());
    }
    for (const WorkingTime* hours : calendars) {
        for (const Span closed : divisor == 1 ? std::vector<Span>() : hours->closedWithin({0, kOverrun})) {
            include(std::gcd(closed.begin, closed.end == kOverrun ? 0 : closed.end));
        }
    }
    return std::max<Time>(1, divisor);
}

std::vector<Time> earliestCompletions(const Problem& problem) {
    return problem.features.areAllIn(kBoundedInTime) ? completionsFrom(problem, earliestBookings(problem))
                                                     : std::vector<Time>(problem.jobs.size());
}

std::vector<Time> shortestTails(const Problem& problem) {
    std::vector<Time> tails(problem.operations.size());
    for (auto id = problem.precedenceOrder.rbegin(); id != problem.precedenceOrder.rend(); ++id) {
        tails[*id] = linkFrom(problem, *id).lag();
        for (const OperationId next : problem.operations[*id].successors) {
            const Link link =
                problem.operations[next].hasBegun() ? linkFrom(problem, *id) : shortestLink(problem, *id, next);
            tails[*id] = std::max(tails[*id], link.lag() + problem.shortestProcessing(next) + tails[next]);
        }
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
    const Time step = granule(problem);
    ObjectiveValues bounds;
    if (problem.features.areAllIn(kBoundedInTime)) {
        addTimeBounds(problem, step, bounds);
    }
    if (problem.features.areAllIn(kBoundedInSums)) {
        addSumBounds(problem, step, bounds);
    }
    return bounds;
}

} // namespace gantry
