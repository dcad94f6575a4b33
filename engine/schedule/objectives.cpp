#include "engine/schedule/objectives.h"

namespace gantry {

std::string_view objectiveName(Objective objective) {
    constexpr std::array<std::string_view, kObjectives.size()> kNames{
        "makespan", "setup", "transport", "tardiness", "workload", "max_workload", "late_jobs"};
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

} // namespace gantry
