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
    const Operation& operation = problem.operations[move.operation];
    PlanJob left = plan.jobs[operation.job];
    const int step = problem.stepOf(move.operation);
    std::optional<PlanActual>& actual = left.operations[step].actual;
    if (!actual || actual->end) {
        return LotEdit::refused(message("it is not running then"));
    }
    if (std::isnan(move.done) || move.done < 0 || move.done >= left.quantity) {
        return LotEdit::refused(message("what is done must be at least nothing, and less than all of it"));
    }
    const Option& running = runningOption(problem, move.operation);
    const double finished = isWhole(left.quantity) ? std::floor(move.done) : move.done;
    PlanJob rest = lotFrom(left, step);
    PlanOperation& again = rest.operations.front();
    sendRestTo(move.machine, plan, running, again);
    if (again.options.empty()) {
        return LotEdit::refused(message("its routing has no other machine"));
    }
    shortenRest(plan, left.quantity, move.done, finished, again);
    again.release.reset();
    actual->end = writtenMoment(problem.timebase, lastWorkedMoment(problem, move.operation));
    actual->time.reset();
    actual->resources.clear();

    const bool keepsId = finished == 0 || !left.lotOf.empty();
    left.lotOf = rest.lotOf = orderIdOf(left);
    const std::vector<std::string> ids = freeLotIds(plan, left.lotOf, keepsId ? 1 : 2);
    left.id = keepsId ? left.id : ids.front();
    rest.id = ids.back();
    rest.quantity = tidied(left.quantity - finished);
    left.quantity = finished;
    rest.after.clear();
    const std::vector<double> weights = sharedOut(left.weight, std::array{left.quantity, rest.quantity}, false);
    left.weight = weights.front();
    rest.weight = weights.back();
    if (finished == 0) {
        rest.after = cutFromStem(left, step + 1).after;
        left.operations.back().wait = 0; // Nothing is finished that could dry.
    } else {
        const Time way = shortestWayFrom(running.machine, plan, problem, move, again);
        rest.release = writtenMoment(problem.timebase, problem.now + way);
    }
    return withLotsFor(plan, operation.job, {std::move(left), std::move(rest)}, finished == 0 ? 1 : 2);
}

} // namespace gantry
