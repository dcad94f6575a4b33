#include "engine/compile/compilation.h"
#include "engine/model/decimal.h"
#include "engine/model/places.h"

#include <cmath>

namespace gantry {
namespace {

MachineKind kindOf(Compilation& compilation, const PlanMachine& source, const Place& place) {
    if (source.isBatch() || source.isUnlimited()) {
        return source.isBatch() ? MachineKind::Batch : MachineKind::Unlimited;
    }
    if (!source.kind.empty() && source.kind != "single") {
        compilation.refuse(place.at("kind"),
                           message("\"%1\" is not a kind; use single, batch or unlimited", source.kind));
    }
    return MachineKind::Single;
}

/// The limit, unless the plan gives a sound one.
double checkedCapacity(Compilation& compilation, const PlanMachine& source, const Place& place) {
    if (!source.capacity) {
        compilation.refuse(place, message("a batch machine needs a capacity"));
    } else if (std::isnan(*source.capacity) || *source.capacity <= 0) {
        compilation.refuse(place, message("must be above zero, but is %L1", *source.capacity));
    } else if (compilation.checkLimit(*source.capacity, limits::kCapacity, [&] { return place; })) {
        return *source.capacity;
    }
    return limits::kCapacity;
}

/// Sizes are as fine as 64 bits allow, so that they add up as their decimals do.
void compileCapacities(Compilation& compilation) {
    Problem& problem = compilation.problem;
    std::vector<double> capacities;
    double largest = 1;
    for (const MachineId id : problem.machineIds()) {
        const PlanMachine& source = compilation.plan.machines[id];
        const auto place = [&] { return machinePlace(compilation.plan, id).at("capacity"); };
        if (source.capacity && !source.isBatch()) {
            compilation.warn(place(), message("only a batch machine has loads, so this has no effect"));
        }
        largest = std::max(
            largest, capacities.emplace_back(source.isBatch() ? checkedCapacity(compilation, source, place()) : 0));
    }
    constexpr double kFinest = 1e17;
    while (std::ranges::any_of(problem.machines, &Machine::isBatch) &&
           10 * static_cast<double>(problem.wholeSize) * largest <= kFinest) {
        problem.wholeSize *= 10;
    }
    for (const MachineId id : problem.machineIds()) {
        problem.machines[id].capacity = ticksRoundedUp(capacities[id], 0, 0, problem.wholeSize);
    }
}

} // namespace

void compileMachines(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    if (plan.machines.empty()) {
        compilation.refuse(planPlace().at("machines"), message("there are no machines"));
    }
    for (MachineId id = 0; id < std::ssize(plan.machines); ++id) {
        const PlanMachine& source = plan.machines[id];
        const auto place = [&] { return machinePlace(plan, id); };
        compilation.declare(compilation.machineIds, source.id, id, place);
        const Hours hours = compilation.hoursOf(source.calendar, source.down, place());
        compilation.problem.machines.push_back({.hours = hours.working,
                                                .workedAtNow = hours.working->worked(compilation.problem.now),
                                                .firstFamily = {compilation.familyId(source.family, place)},
                                                .id = source.id,
                                                .open = hours.open,
                                                .kind = kindOf(compilation, source, place()),
                                                .setupNeedsPart = source.setupNeedsPart});
        compilation.hoursUnknown.push_back(hours.isUnknown);
        const bool isSound = std::isfinite(source.speed) && source.speed > 0;
        if (!isSound) {
            compilation.refuse(place().at("speed"), message("must be above zero, but is %L1", source.speed));
        }
        compilation.speeds.push_back(isSound ? source.speed : 1);
    }
    compileCapacities(compilation);
}

} // namespace gantry
