#pragma once

#include "engine/run/run.h"

namespace gantry {

/// Whether searchRoutes() has a chance on the run's problem and objectives: a plan with few enough routes and without
/// locked starts or assemblies, and the makespan against setup, transport or workload.
bool suitsRouteSearch(const Run& run);

enum class RouteOutcome { Found, Exhausted, GaveUp };

/// Branch and bound for a schedule within the limits, which must include one on the makespan. It adds one job after
/// another, on each of its routes and in each place on their machines, and offers the run the first schedule that fits.
/// Under a tight makespan such schedules are so few and so far apart that annealing misses them.
RouteOutcome searchRoutes(Run& run, const ObjectiveValues& limits, std::int64_t mostSteps);

} // namespace gantry
