#pragma once

#include "app/cli/plan_source.h"
#include "engine/schedule/result.h"
#include "ui/common/scheduled_plan.h"

namespace gantry::cli {

/// One schedule of a result file or, without one, of a run that is saved in the plan's file.
struct ScheduleSource {
    PlanSource plan;
    std::string result;
    std::string run;           ///< Empty: the one that the window showed when it saved the file.
    std::optional<int> number; ///< Counted from 1. None: a result's first, or the one that was chosen in a run.
};

struct OpenSchedule {
    ScheduledPlan shown; ///< A run's plan is the one that it solved.
    std::string runName;
};

/// The schedules of a result file, if all of them obey the plan. Otherwise it tells what is wrong.
std::optional<std::vector<SharedSchedule>> openSchedules(const Problem& problem, const std::string& path);

/// Puts the schedules of a result file, if there is a path, into `settings.from`. It tells whatever is wrong.
bool readStartingSchedules(const Problem& problem, const std::string& path, Settings& settings);

/// What is wrong with the source, whatever its files hold.
std::vector<Message> checkScheduleSource(const ScheduleSource& source);

/// It tells whatever is wrong.
std::optional<OpenSchedule> openSchedule(const ScheduleSource& source);

} // namespace gantry::cli
