#include "engine/compile/compilation.h"
#include "engine/model/places.h"

#include <cmath>

namespace gantry {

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
                                                .open = hours.open});
        compilation.hoursUnknown.push_back(hours.isUnknown);
        const bool isSound = std::isfinite(source.speed) && source.speed > 0;
        if (!isSound) {
            compilation.refuse(place().at("speed"), message("must be above zero, but is %L1", source.speed));
        }
        compilation.speeds.push_back(isSound ? source.speed : 1);
    }
}

} // namespace gantry
