#pragma once

#include "engine/model/plan.h"

namespace gantry {

/// The earliest version of the plan that has all the fields which this one uses.
int versionOf(const Plan& plan);

} // namespace gantry
