#include "engine/schedule/edit/moving_rest.h"

#include "engine/model/centres.h"
#include "engine/schedule/down_time.h"
#include "engine/schedule/edit/locking.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gantry {
namespace {

const Option& runningOption(const Problem& problem, OperationId id) {
    return problem.options[problem.operations[id].options.first];
}

/// An end in closed time would count as overtime, and so as work during the breakdown.
Time lastWorkedMoment(const Problem& problem, OperationId id) {
    const Time start = problem.operations[id].lockedStart.value_or(0);
    const WorkingTime& hours = problem.hours(runningOption(problem, id).machine);
    return hours.workedWithin({start, problem.now}) > 0 ? hours.endAt(hours.worked(problem.now)) : start;
}

/// Its options, with each centre that has this machine replaced by its other machines.
std::vector<PlanOption> optionsWithout(const Plan& plan, const PlanOperation& step, const PlanMachine& machine) {
    std::vector<PlanOption> options;
    for (PlanOption option : step.options) {
        if (option.centre.empty() || option.centre != machine.centre) {
            options.push_back(option);
            continue;
        }
        const std::vector<int> members = Centres(plan).machinesFor(step, option);
        option.centre.clear();
        for (const int member : members) {
            option.machine = plan.machines[member].id;
            options.push_back(option);
        }
    }
    std::erase_if(options, [&](const PlanOption& option) { return option.machine == machine.id; });
    return options;
}

void sendRestTo(MachineId machine, const Plan& plan, const Option& running, PlanOperation& step) {
    step.lock.reset();
    if (machine == kNone) {
        step.options = optionsWithout(plan, step, plan.machines[running.machine]);
        return;
    }
    step.lock = {plan.machines[machine].id};
    if (!std::ranges::binary_search(machinesInRouting(plan, step), machine)) {
        PlanOption& improvised = step.options.emplace_back(PlanOption(step.options[running.position]));
        improvised.centre.clear();
        improvised.machine = plan.machines[machine].id;
    }
}

bool runsLoads(const Plan& plan, const PlanOption& option) {
    return std::ranges::any_of(plan.machines, [&](const PlanMachine& machine) {
        return machine.isBatch() &&
               (option.centre.empty() ? option.machine == machine.id : option.centre == machine.centre);
    });
}

/// Takes off what the smaller quantity does not: the work in an unfinished piece, and a share of a time that is only
/// given for the whole order. A load takes its time however little is in it.
void shortenRest(const Plan& plan, double quantity, double done, double finished, PlanOperation& step) {
    const auto shorten = [](double& time, double share) {
        time = share < 1 ? std::round(time * share * 1e6) / 1e6 : time;
    };
    for (PlanOption& option : step.options) {
        if (!runsLoads(plan, option)) {
            shorten(option.time, option.perPiece == 0 || quantity <= 1 ? (quantity - done) / quantity : 1);
            shorten(option.perPiece, (quantity - done) / (quantity - finished));
        }
    }
}

/// The way of the unfinished pieces, for which no rule sees to the transport.
Time shortestWayFrom(MachineId left, const Plan& plan, const Problem& problem, const RestMove& move,
                     const PlanOperation& rest) {
    Time shortest = kNever;
    for (const MachineId machine : move.machine == kNone ? machinesInRouting(plan, rest) : std::vector{move.machine}) {
        shortest = std::min(shortest, problem.travel(left, machine));
    }
    return shortest;
}

Message whyNotBreakOff(const Problem& problem, const RestMove& move) {
    const Operation& operation = problem.operations[move.operation];
    if (std::isnan(move.done) || move.done < 0 || move.done >= problem.jobs[operation.job].quantity) {
        return message("what is done cannot be negative, and must be less than the whole");
    }
    for (const OperationId before : operation.predecessors) {
        if (problem.operations[before].progress != Progress::Done) {
            return message("pieces are still coming from %1", problem.label(before));
        }
    }
    for (const OperationId next : operation.successors) {
        if (problem.operations[next].hasBegun() && move.done < 1) {
            return message("%1 has begun, so some pieces must be done", problem.label(next));
        }
    }
    return {};
}

/// A load ends as a whole. The last job comes first.
std::vector<RestMove> withOthersInLoad(const Plan& plan, const Problem& problem, const RestMove& move) {
    const MachineId machine = runningOption(problem, move.operation).machine;
    if (!problem.machines[machine].isBatch()) {
        return {move};
    }
    std::vector<RestMove> moves;
    for (OperationId id = problem.operationCount() - 1; id >= 0; --id) {
        const Operation& operation = problem.operations[id];
        if (id == move.operation) {
            moves.push_back(move);
        } else if (operation.progress == Progress::Running && runningOption(problem, id).machine == machine) {
            // Only the planner sends work to a machine that its routing lacks.
            const auto own = machinesInRouting(plan, plan.jobs[operation.job].operations[problem.stepOf(id)]);
            const bool mayFollow = std::ranges::binary_search(own, move.machine);
            moves.push_back({id, 0, mayFollow ? move.machine : own.size() > 1 ? kNone : own.front()});
        }
    }
    return moves;
}

/// Steps that have begun may have overlapped, which only a transfer lot below the quantity allows.
void keepPieces(PlanJob& job, double pieces) {
    for (PlanOperation& step : job.operations) {
        if (step.actual && step.transfer >= pieces && step.transfer < job.quantity) {
            step.transfer = tidied(step.transfer * pieces / job.quantity);
        }
    }
    job.quantity = pieces;
}

LotEdit breakOff(const Plan& plan, const Problem& problem, const RestMove& move) {
    const JobId job = problem.operations[move.operation].job;
    const int step = problem.stepOf(move.operation);
    const Option& running = runningOption(problem, move.operation);
    PlanJob left = plan.jobs[job];
    const double finished = isWhole(left.quantity) ? std::floor(move.done) : move.done;
    PlanJob rest = lotFrom(left, step);
    PlanOperation& again = rest.operations.front();
    sendRestTo(move.machine, plan, running, again);
    if (again.options.empty()) {
        return LotEdit::refused(message("its routing has no other machine"));
    }
    shortenRest(plan, left.quantity, move.done, finished, again);
    again.release.reset();
    if (std::optional<PlanActual>& actual = left.operations[step].actual) {
        const Moment end = writtenMoment(problem.timebase, lastWorkedMoment(problem, move.operation));
        actual = {.machine = actual->machine, .start = actual->start, .end = end, .extra = actual->extra};
    }

    const bool keepsId = finished == 0 || !left.lotOf.empty();
    left.lotOf = rest.lotOf = orderIdOf(left);
    const std::vector<std::string> ids = freeLotIds(plan, left.lotOf, keepsId ? 1 : 2);
    left.id = keepsId ? left.id : ids.front();
    rest.id = ids.back();
    if (finished == 0) {
        rest.after = cutFromStem(left, step + 1).after;
        left.operations.back().wait = 0; // Nothing is finished that could dry.
        return withLotsFor(plan, job, {std::move(left), std::move(rest)}, 1);
    }
    rest.quantity = tidied(left.quantity - finished);
    keepPieces(left, finished);
    const std::vector<double> weights = sharedOut(left.weight, std::array{left.quantity, rest.quantity}, false);
    left.weight = weights.front();
    rest.weight = weights.back();
    rest.after.clear();
    rest.release =
        writtenMoment(problem.timebase, problem.now + shortestWayFrom(running.machine, plan, problem, move, again));
    return withLotsFor(plan, job, {std::move(left), std::move(rest)}, 2);
}

} // namespace

double piecesDone(const Plan& plan, const Problem& problem, const Schedule& schedule, OperationId id) {
    const PlanJob& job = plan.jobs[problem.operations[id].job];
    const PlanOperation& step = job.operations[problem.stepOf(id)];
    const Slot& slot = schedule.slotOf[id];
    const PlanMachine& machine = plan.machines[slot.machine];
    const PlanOption& option = step.options[runningOption(problem, id).position];
    const std::span<const Stint> run = stintsIn(slot.work, Phase::Run);
    const double left = problem.timebase.toUnits(
        run.empty() ? problem.hours(slot.machine).workedWithin({problem.now, slot.end}) : lengthOf(run));
    // A fixed time beside a time per piece is taken to come first.
    const double planned = (option.perPiece > 0 && job.quantity > 1 ? 0 : option.time) + option.perPiece * job.quantity;
    const double inAll = step.actual && step.actual->time ? *step.actual->time : planned / machine.speed;
    if (machine.isBatch() || inAll <= 0) {
        return 0;
    }
    const double pieces = job.quantity > 1 && isWhole(job.quantity) ? job.quantity : 100;
    const double done = std::clamp(std::floor(tidied(pieces * (1 - left / inAll))), 0.0, pieces - 1);
    return tidied(job.quantity * done / pieces);
}

std::vector<MachineId> machinesInRouting(const Plan& plan, const PlanOperation& step) {
    std::set<std::string_view> own;
    std::set<std::string_view> centres;
    for (const PlanOption& option : step.options) {
        option.centre.empty() ? own.insert(option.machine) : centres.insert(option.centre);
    }
    std::vector<MachineId> machines;
    for (MachineId machine = 0; machine < std::ssize(plan.machines); ++machine) {
        if (own.contains(plan.machines[machine].id) || centres.contains(plan.machines[machine].centre)) {
            machines.push_back(machine);
        }
    }
    return machines;
}

std::optional<Time> breakdownDuring(const Plan& plan, const Problem& problem, const Schedule& schedule,
                                    OperationId id) {
    const Slot& slot = schedule.slotOf[id];
    if (slot.end <= problem.now) {
        return std::nullopt;
    }
    const std::vector<Span> down = downTimeOf(plan.machines[slot.machine].down, problem.timebase);
    const auto next = std::ranges::upper_bound(down, std::max(problem.now, slot.start), {}, &Span::end);
    return next != down.end() && next->begin < slot.end ? std::optional(next->begin) : std::nullopt;
}

LotEdit moveRest(const Plan& plan, const Problem& problem, const RestMove& move) {
    if (problem.operations[move.operation].progress != Progress::Running) {
        return LotEdit::refused(message("it is not running then"));
    }
    LotEdit all{.plan = plan};
    // From the last job to the first, so that the others keep their positions.
    for (const RestMove& each : withOthersInLoad(plan, problem, move)) {
        if (Message why = whyNotBreakOff(problem, each); !why.empty()) {
            return LotEdit::refused(std::move(why));
        }
        LotEdit one = breakOff(*all.plan, problem, each);
        if (!one.plan) {
            return one;
        }
        std::ranges::for_each(all.lots, [](int& lot) { ++lot; });
        all.lots.insert(all.lots.begin(), one.lots.begin(), one.lots.end());
        all.sources.insert(all.sources.begin(), one.sources.front());
        all.plan = std::move(one.plan);
    }
    return all;
}

} // namespace gantry
