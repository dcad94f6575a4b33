#include "engine/schedule/objectives.h"

#include "engine/model/ticks.h"

namespace gantry {

std::string_view objectiveName(Objective objective) {
    constexpr std::array<std::string_view, kObjectives.size()> kNames{"makespan",  "setup",    "transport",
                                                                      "tardiness", "workload", "max_workload"};
    return kNames[static_cast<std::size_t>(objective)];
}

std::optional<Objective> findObjective(std::string_view name) {
    for (const Objective objective : kObjectives) {
        if (objectiveName(objective) == name) {
            return objective;
        }
    }
    return std::nullopt;
}

bool ObjectiveValues::overruns() const {
    return (*this)[Objective::Makespan] >= static_cast<double>(kOverrun);
}

Rank rankOf(const ObjectiveValues& values, Objective objective) {
    const double makespan = values[Objective::Makespan];
    return {values.overruns() ? makespan : 0, values[objective], makespan, values[Objective::Setup]};
}

} // namespace gantry
