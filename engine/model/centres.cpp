#include "engine/model/centres.h"

#include <algorithm>

namespace gantry {

Centres::Centres(const Plan& plan) : plan_(plan) {
    for (int machine = 0; machine < std::ssize(plan.machines); ++machine) {
        if (const std::string& centre = plan.machines[machine].centre; !centre.empty()) {
            machines_[centre].push_back(machine);
        }
    }
}

std::vector<int> Centres::machinesFor(const PlanOperation& operation, const PlanOption& option) const {
    const auto centre = machines_.find(option.centre);
    std::vector<int> machines = centre == machines_.end() ? std::vector<int>() : centre->second;
    std::erase_if(machines, [&](int machine) {
        return std::ranges::count(operation.options, plan_.machines[machine].id, &PlanOption::machine) > 0;
    });
    return machines;
}

} // namespace gantry
