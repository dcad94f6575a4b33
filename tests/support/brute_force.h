#pragma once

#include "engine/schedule/schedule.h"

#include <set>

namespace gantry::testing {

/// The earliest schedule for every choice of machines and every order of the operations. It walks the clock minute by
/// minute and shares no code with the timing kernel, so the problem must be tiny and in whole minutes.
std::vector<Schedule> everySchedule(const Problem& problem);

using Points = std::set<std::vector<double>>;

std::vector<double> pointOf(const Schedule& schedule, const std::vector<Objective>& objectives);
Points nonDominated(const std::vector<Schedule>& schedules, const std::vector<Objective>& objectives);

} // namespace gantry::testing
