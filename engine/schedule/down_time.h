#pragma once

#include "engine/model/plan.h"
#include "engine/model/problem.h"

namespace gantry {

/// The `down` of a machine, person or tool of a valid plan; sorted and apart.
std::vector<Span> downTimeOf(const std::vector<PlanPeriod>& down, const Timebase& timebase);

/// The parts of the range in which no machine works.
std::vector<Span> shopClosedWithin(const Problem& problem, Span range);

} // namespace gantry
