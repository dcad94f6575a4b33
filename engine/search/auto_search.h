#pragma once

#include "engine/run/algorithm.h"

namespace gantry {

/// Gantry's default, which picks the searches that suit the problem and the objectives.
Algorithm autoAlgorithm();

} // namespace gantry
