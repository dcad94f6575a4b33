#pragma once

#include "engine/model/plan.h"
#include "engine/schedule/explain/explanation.h"

namespace gantry {

/// A machine, or a person or tool, or nothing: what has hours, down time, a load and a row of the chart.
struct Asset {
    MachineId machine = kNone;
    ResourceId resource = kNone;

    bool operator==(const Asset&) const = default;
    explicit operator bool() const { return machine != kNone || resource != kNone; }

    [[nodiscard]] bool isResource() const { return resource != kNone; }

    [[nodiscard]] const WorkingTime& hoursIn(const Problem& problem) const {
        return isResource() ? *problem.staff.resources[resource].hours : problem.hours(machine);
    }

    /// Its breakdowns or absences.
    template <typename AnyPlan>
    [[nodiscard]] auto& downIn(AnyPlan& plan) const {
        return isResource() ? plan.resources[resource].down : plan.machines[machine].down;
    }

    [[nodiscard]] bool worksOn(const Slot& slot) const {
        return isResource()
                   ? std::ranges::any_of(slot.work, [this](const Stint& stint) { return stint.crew.has(resource); })
                   : slot.machine == machine;
    }
};

/// The load of any asset in the terms of a machine's. A person or tool is closed outside its hours, and has no queue.
struct AssetLoad : MachineLoad {
    ResourceId resource = kNone;

    explicit AssetLoad(const MachineLoad& load) : MachineLoad(load) {}
    explicit AssetLoad(const ResourceLoad& load)
        : MachineLoad{.processing = load.processing, .setup = load.setup, .idle = load.idle, .closed = load.away},
          resource(load.resource) {}

    [[nodiscard]] Asset asset() const { return {machine, resource}; }
};

template <typename Load>
std::vector<AssetLoad> assetLoads(const std::vector<Load>& loads) {
    return {loads.begin(), loads.end()};
}

/// Without unlimited machines, which have neither use nor idle time.
inline std::vector<AssetLoad> limitedLoads(const Problem& problem, const std::vector<MachineLoad>& all) {
    std::vector<AssetLoad> loads = assetLoads(all);
    std::erase_if(loads, [&](const AssetLoad& load) { return problem.machines[load.machine].isUnlimited(); });
    return loads;
}

} // namespace gantry
