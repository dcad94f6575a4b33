#pragma once

#include "app/cli/plan_source.h"
#include "engine/schedule/result.h"

#include <span>

namespace gantry::cli {

/// "makespan, setup".
std::string objectivesText(std::span<const Objective> objectives);

/// "Week 12: 40 orders, 200 operations, 12 machines; times in minutes".
std::string planSummary(const OpenPlan& open);

/// The figures of one schedule, or a row for each of several.
std::string schedulesSummary(const Problem& problem, const std::vector<SharedSchedule>& schedules);

/// How the run went, then its schedules and, for a single one, the use of people and tools.
std::string resultSummary(const Problem& problem, const Result& result);

/// One line about a run that is going on.
std::string progressSummary(const Problem& problem, const Result& result);

} // namespace gantry::cli
