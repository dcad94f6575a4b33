#pragma once

#include "engine/model/problem.h"

#include <map>

namespace gantry {

/// An operation at its most favourable: it occupies a machine for `work`, not before `head`, and `tail` follows.
struct BoundTask {
    Time head = kNever;
    Time work = kNever;
    Time tail = 0;
};

/// The tasks by the set of machines that can do them.
using TaskGroups = std::map<std::vector<MachineId>, std::vector<BoundTask>>;

constexpr Time roundedUp(Time value, Time step) {
    return (value + step - 1) / step * step;
}

/// The part of an option's time that falls to it, if each load's time is shared out by size.
Time shareOfLoad(const Problem& problem, OptionId id, Time time);

/// A makespan that the work on single machines, and that confined to groups of them, does not go below.
Time machineBound(const Problem& problem, const TaskGroups& groups);

} // namespace gantry
