#pragma once

#include "engine/model/problem.h"

namespace gantry {

constexpr int kFullPrice = 256;

/// What a tick of each machine's time is worth to the makespan: kFullPrice on the tightest bottleneck, and little on a
/// machine with time to spare. They are the dual prices of balancing the load, smoothed, over the working time up to
/// `horizon`.
std::vector<int> machinePrices(const Problem& problem, Time horizon);

} // namespace gantry
