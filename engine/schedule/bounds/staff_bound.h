#pragma once

#include "engine/model/problem.h"

#include <span>

namespace gantry {

/// A makespan by which the people, and the tools, that have a skill can have done the work which only they can do.
/// `earliestStarts` is by option, and `tails` by operation.
Time staffBound(const Problem& problem, std::span<const Time> earliestStarts, std::span<const Time> tails);

} // namespace gantry
