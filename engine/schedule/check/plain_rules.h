#pragma once

#include "engine/model/problem.h"

// Working time and setups once more, for the check alone. They are worked out from the machines' spans and rules, by
// other means than the tables that timing uses, so that a fault in either shows.
namespace gantry::check {

/// The machines' working time, up to a horizon.
class OpenHours {
public:
    OpenHours(const Problem& problem, Time horizon);

    [[nodiscard]] Time between(MachineId machine, Time from, Time to) const;
    [[nodiscard]] bool includes(MachineId machine, Time tick) const { return between(machine, tick, tick + 1) > 0; }

private:
    [[nodiscard]] Time until(MachineId machine, Time moment) const;

    const Problem& problem_;
    std::map<const std::vector<Span>*, std::vector<Time>> sums_; ///< Of the first 0, 1, 2, … spans of each calendar.
};

/// The setup of an option when the operation `before` ran last on its machine (kNone: nothing has).
Time setupNeeded(const Problem& problem, OperationId before, const Option& option);

} // namespace gantry::check
