#pragma once

#include "engine/model/problem.h"
#include "engine/schedule/objectives.h"

#include <cstdint>

namespace gantry {

/// Setup, transport, workload, and setup plus transport. The sum bounds a search more tightly than its parts do, since
/// a route seldom has the least of both.
using RouteCosts = std::array<double, 4>;

inline RouteCosts routeCostsOf(const ObjectiveValues& values) {
    return {values[Objective::Setup], values[Objective::Transport], values[Objective::Workload],
            values[Objective::Setup] + values[Objective::Transport]};
}

/// One choice of machines for all of a job's operations, timed as if the job had the shop to itself.
struct Route {
    struct Step {
        OptionId option;
        MachineId machine;
        Time end;       ///< At the earliest.
        Time occupies;  ///< Its machine, at the least, after an operation of another job.
        Time latestEnd; ///< That still completes the job within the horizon.
    };

    std::vector<Step> steps;
    RouteCosts costs{};         ///< At the least.
    std::uint64_t machines = 0; ///< A bit for each, modulo 64.
};

/// How many routes the job has, or `most` if that is less.
int routeCount(const Problem& problem, JobId job, int most);

/// The job's routes that complete it within the horizon, those with the least setup and transport first.
std::vector<Route> routesWithin(const Problem& problem, JobId job, Time horizon);

/// Whether two operations of the routes share a machine on which they fit in neither order.
bool clash(const Route& one, const Route& other);

} // namespace gantry
