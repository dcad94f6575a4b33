#include "engine/schedule/edit/manual_move.h"

#include "engine/schedule/edit/lander.h"
#include "engine/timing/booking.h"

namespace gantry {
namespace {

/// Empty if these can be in one load on the machine.
Message whyNotTogether(const Problem& problem, MachineId machine, const Operations& members) {
    const std::string& name = problem.machines[machine].id;
    if (!problem.machines[machine].isBatch()) {
        return message("%1 is not a batch machine", name);
    }
    Load load{problem.findOption(members.front(), machine)};
    for (const OperationId id : std::span(members).subspan(1)) {
        const Load rider{problem.findOption(id, machine)};
        if (problem.options[rider.option].family.id != problem.options[load.option].family.id) {
            return message("that load is of another family");
        }
        if (!load.canTake(problem, rider)) {
            return message("together they take %L1, but a load of %2 holds %L3", sizeOf(problem, members), name,
                           capacityOf(problem, machine));
        }
        load.take(problem, rider);
    }
    for (const OperationId id : members) {
        const Operations later = withSuccessors(problem, problem.operations[id].successors);
        if (const auto found = std::ranges::find_first_of(members, later); found != members.end()) {
            return message("%1 has to wait for the part from %2", problem.label(*found), problem.label(id));
        }
    }
    return {};
}

} // namespace

Message whyNotOn(const Problem& problem, OperationId id, MachineId machine) {
    const Operation& operation = problem.operations[id];
    if (operation.hasBegun()) {
        return operation.progress == Progress::Done ? message("it is done") : message("it is running");
    }
    if (operation.lockedStart) {
        return message("its start is locked");
    }
    if (problem.findOption(id, machine) != kNone) {
        return {};
    }
    std::vector<std::string> machines;
    for (const OptionId option : operation.options) {
        if (problem.findOption(id, problem.options[option].machine) == option) {
            machines.push_back(problem.machines[problem.options[option].machine].id);
        }
    }
    return operation.machineLocked
               ? message("it is locked to %1", machines.front())
               : message("it cannot run on %1, only on %2", problem.machines[machine].id, listText(machines, 5));
}

Landing land(const Problem& problem, const Schedule& schedule, const Drop& drop) {
    const Loads loads(problem, schedule);
    Operations movers{drop.operation};
    if (drop.withLoad) {
        std::ranges::remove_copy(loads.with(drop.operation), std::back_inserter(movers), drop.operation);
    }
    for (const OperationId id : movers) {
        if (Message refusal = whyNotOn(problem, id, drop.machine); !refusal.empty()) {
            return {{}, std::move(refusal)};
        }
    }
    if (drop.start > kMaxTime) {
        return {{}, message("that is too far in the future")};
    }
    const Slot& home = schedule.slotOf[drop.operation];
    if (drop.onto == kNone ? drop.machine == home.machine && std::abs(drop.start - home.start) <= drop.reach
                           : loads.carrierOf(drop.onto) == loads.carrierOf(drop.operation)) {
        return {schedule, {}};
    }
    Operations together = movers;
    if (drop.onto != kNone) {
        if (schedule.slotOf[drop.onto].machine != drop.machine) {
            return {{}, message("that load is on another machine")};
        }
        if (problem.operations[loads.carrierOf(drop.onto)].hasBegun()) {
            return {{}, message("that load has begun")};
        }
        std::ranges::copy(loads.with(drop.onto), std::back_inserter(together));
    }
    if (Message refusal = together.size() > 1 ? whyNotTogether(problem, drop.machine, together) : Message();
        !refusal.empty()) {
        return {{}, std::move(refusal)};
    }
    return repairAround(problem, schedule, loads, drop, std::move(movers));
}

std::optional<Drop> dropPastNeighbour(const Problem& problem, const Schedule& schedule, OperationId id, int direction) {
    const MachineId machine = schedule.slotOf[id].machine;
    const Loads loads(problem, schedule);
    std::vector<OperationId> queue = std::move(machineQueues(problem, schedule)[machine]);
    std::erase_if(queue, [&](OperationId other) { return loads.rides(other); });
    const auto position = std::ranges::find(queue, loads.carrierOf(id)) - queue.begin() + direction;
    if (position < 0 || position >= std::ssize(queue) || problem.machines[machine].isUnlimited()) {
        return std::nullopt;
    }
    const Slot& neighbour = schedule.slotOf[queue[position]];
    Drop drop{.operation = id, .machine = machine, .withLoad = true};
    // Later, it is the start at which its end just passes the neighbour's middle, and not that of the one behind.
    const Slot& own = schedule.slotOf[id];
    drop.start = direction < 0 ? neighbour.setupStart - (neighbour.setupStart == neighbour.end ? 1 : 0)
                               : std::max(own.start + 1, latestStart(MachineHours{problem.hours(machine)},
                                                                     {0, processingOf(problem, own)}, neighbour.end));
    return drop;
}

} // namespace gantry
