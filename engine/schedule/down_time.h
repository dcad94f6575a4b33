#pragma once

#include "engine/model/plan.h"
#include "engine/model/problem.h"

namespace gantry {

/// When a machine of a valid plan is down, as opposed to closed by its calendar; sorted and apart.
std::vector<Span> downTimeOf(const PlanMachine& machine, const Timebase& timebase);

/// The parts of the range in which no machine works.
std::vector<Span> shopClosedWithin(const Problem& problem, Span range);

} // namespace gantry
