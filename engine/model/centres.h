#pragma once

#include "engine/model/plan.h"

namespace gantry {

/// A plan's work centres. The plan must outlast it.
class Centres {
public:
    explicit Centres(const Plan& plan);

    /// The positions of each centre's machines.
    [[nodiscard]] const std::map<std::string, std::vector<int>>& all() const { return machines_; }
    /// Those that an option with a centre stands for: all for which its operation has no option of their own.
    [[nodiscard]] std::vector<int> machinesFor(const PlanOperation& operation, const PlanOption& option) const;

private:
    const Plan& plan_;
    std::map<std::string, std::vector<int>> machines_;
};

} // namespace gantry
