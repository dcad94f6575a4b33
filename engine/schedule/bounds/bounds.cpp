#include "engine/schedule/bounds/bounds.h"

#include "engine/model/problem_times.h"
#include "engine/schedule/bounds/machine_bound.h"
#include "engine/schedule/bounds/staff_bound.h"
#include "engine/timing/link.h"
#include "engine/timing/workforce.h"

#include <numeric>
#include <set>
#include <utility>

namespace gantry {
namespace {

/// The bounds on completions take each job as if it were alone. Those from machines, people and sums give each
/// operation its share of a load.
constexpr Features kBounded = kPlainTiming.with({Feature::Needs, Feature::UnlimitedMachines, Feature::BatchMachines,
                                                 Feature::Transfers, Feature::NoPause, Feature::SetupNeedsPart});

/// No way of its predecessors brings the first pieces or the last one sooner.
Load earliestLoad(const Problem& problem, std::span<const Booking> earliest, OptionId option) {
    Load load = releasedLoad(problem, option);
    for (const OperationId before : problem.operations[problem.options[option].operation].predecessors) {
        Load soonest{option, kNever, kNever, kNever};
        for (const OptionId way : problem.operations[before].options) {
            Load own{option};
            awaitPart(problem, own, earliest[way]);
            soonest = {option, std::min(soonest.arrival, own.arrival), std::min(soonest.setupFrom, own.setupFrom),
                       std::min(soonest.lastPiece, std::max(own.arrival, own.lastPiece))};
        }
        load = {option, std::max(load.arrival, soonest.arrival), std::max(load.setupFrom, soonest.setupFrom),
                soonest.lastPiece > soonest.arrival ? soonest.lastPiece : 0};
    }
    return load;
}

/// With needs, a run may begin early and then wait at a handover for its last piece.
Booking earliestBooking(const Problem& problem, Workforce& idle, Load load) {
    const Option& option = problem.options[load.option];
    const Time lastPiece = option.needs == kNone ? 0 : std::exchange(load.lastPiece, 0);
    Booking booking = idle.tryWithSetup(load, option.leastSetup(), load.setupFrom);
    idle.forgetTries();
    if (lastPiece > 0) {
        const Time end =
            MachineHours{problem.hours(option.machine)}.earliest(Phase::Run, option.overlap.last, lastPiece).end;
        booking.lead += option.sendsAhead ? std::max<Time>(0, end - booking.end) : 0;
        booking.end = std::max(booking.end, end);
    }
    return booking;
}

/// People may delay its end, and with that the first pieces of one that has begun.
Booking earliestLock(const Problem& problem, OptionId option, Time start) {
    Booking booking = bookAt(problem, {option}, 0, start);
    booking.lead = leadOf(problem, option, {start, booking.end});
    return booking;
}

/// For each option, its earliest booking in an empty shop.
std::vector<Booking> earliestBookings(const Problem& problem) {
    std::vector<Booking> earliest(problem.options.size());
    Workforce idle(problem);
    for (const OperationId id : problem.precedenceOrder) {
        const Operation& operation = problem.operations[id];
        for (const OptionId option : operation.options) {
            earliest[option] = operation.lockedStart
                                   ? earliestLock(problem, option, *operation.lockedStart)
                                   : earliestBooking(problem, idle, earliestLoad(problem, earliest, option));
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
            const Time end = bookAt(problem, {way}, 0, earliest[way].start).end; // Without the pauses for people.
            const Time begin = problem.hours(option.machine).lastWorkUntil(end, work).begin;
            task.head = std::min({task.head, begin, end});
            task.work =
                std::min(task.work, option.kind == MachineKind::Unlimited ? 0 : shareOfLoad(problem, way, work));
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
        bounds.addDelay(job.weight, completions[id] - job.due.value_or(kNever));
    }
}

void addSumBounds(const Problem& problem, Time step, ObjectiveValues& bounds) {
    Time workload = 0;
    Time limitedWork = 0;
    Time longest = 0;
    std::vector<Time> fixedLoads(problem.machines.size());
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        Time setup = kNever;
        Time processing = kNever;
        Time limited = kNever;
        for (const OptionId way : operation.options) {
            const Option& option = problem.options[way];
            const Time own = shareOfLoad(problem, way, option.processing);
            setup = std::min(setup, shareOfLoad(problem, way, option.leastSetup()));
            processing = std::min(processing, own);
            limited = std::min(limited, option.kind == MachineKind::Unlimited ? 0 : own);
        }
        bounds[Objective::Setup] += static_cast<double>(setup);
        workload += processing;
        limitedWork += limited;
        if (operation.options.count == 1) {
            longest = std::max(longest, fixedLoads[problem.options[operation.options.first].machine] += limited);
        }
        longest = std::max(longest, limited);
    }
    const Time evenShare = roundedUp(limitedWork, step * problem.machineCount()) / problem.machineCount();
    bounds[Objective::Transport] = static_cast<double>(transportBound(problem));
    bounds[Objective::Workload] = static_cast<double>(workload);
    bounds[Objective::MaxWorkload] = static_cast<double>(std::max(longest, evenShare));
}

} // namespace

Time granule(const Problem& problem) {
    Time divisor = 0;
    const auto include = [&](Time time) { divisor = std::gcd(divisor, time); };
    forEachTime(problem, include, include);
    for (const Option& option : problem.options) {
        include(option.kind == MachineKind::Batch && option.processing == 0 ? 1 : 0); // See setupFloor().
    }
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
    return problem.features.areAllIn(kBounded) ? completionsFrom(problem, earliestBookings(problem))
                                               : std::vector<Time>(problem.jobs.size());
}

std::vector<Time> shortestTails(const Problem& problem) {
    std::vector<Time> tails(problem.operations.size());
    for (auto id = problem.precedenceOrder.rbegin(); id != problem.precedenceOrder.rend(); ++id) {
        const bool overlaps = problem.operations[*id].transfer > 0;
        tails[*id] = overlaps ? 0 : linkFrom(problem, *id).lag();
        for (const OperationId next : problem.operations[*id].successors) {
            const bool hasBegun = problem.operations[next].hasBegun();
            const Link link = hasBegun ? linkFrom(problem, *id) : shortestLink(problem, *id, next);
            const Time processing = problem.shortestProcessing(next);
            if (!(overlaps && hasBegun)) {
                tails[*id] = std::max(tails[*id],
                                      link.lag() + (overlaps ? transferShare(problem, *id, processing) : processing) +
                                          tails[next]);
            }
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
    if (problem.features.areAllIn(kBounded)) {
        addTimeBounds(problem, step, bounds);
        addSumBounds(problem, step, bounds);
    }
    return bounds;
}

} // namespace gantry
