#pragma once

#include "engine/run/algorithm.h"

#include <span>
#include <stop_token>

namespace gantry {

/// Every algorithm, the default first.
std::span<const Algorithm> algorithms();

/// Null if there is none of that name.
const Algorithm* findAlgorithm(std::string_view name);

/// Tardiness where jobs have due dates, and otherwise makespan.
Objective defaultObjective(const Problem& problem);

/// Why solve() would refuse these settings, whatever the problem; empty if it would not.
std::vector<Message> checkSettings(const Settings& settings);

/// Called on the thread that called solve(), about twenty times a second.
using ProgressCallback = std::function<void(const Result&)>;

/// Searches on threads of its own, and returns when a limit is met or a stop is requested. The result holds at least
/// one feasible schedule, even after an immediate stop, unless its ending is Ending::Failed.
Result solve(const Problem& problem, const Settings& settings, const std::stop_token& stop = {},
             const ProgressCallback& progress = {});

} // namespace gantry
