#pragma once

#include "engine/model/problem.h"

namespace gantry {

/// Sorts Problem::locked, which is in order of precedence, into running order. Operations of no length that share a
/// moment and a machine get an order in which their setups fit, if there is one and they are few.
void sortLocks(Problem& problem);

} // namespace gantry
