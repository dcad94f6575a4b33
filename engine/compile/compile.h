#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "engine/model/problem.h"

#include <memory>

namespace gantry {

struct Compiled {
    std::shared_ptr<const Problem> problem; ///< Null if there is any error.
    Diagnostics diagnostics;
};

/// Validates a plan, reporting every problem at once, and turns it into the problem that the solver reads.
Compiled compile(const Plan& plan, const ZoneLookup& zones);

} // namespace gantry
