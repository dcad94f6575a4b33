#pragma once

#include "app/cli/plan_source.h"
#include "engine/io/files.h"
#include "engine/model/plan.h"
#include "engine/schedule/result.h"

// What the commands share. Results go to standard output, and messages to standard error.
namespace gantry::cli {

enum ExitStatus { kDone = 0, kRefused = 1, kWrongUsage = 2 };

/// Prints the diagnostics about a file. Returns false if any is an error.
bool tell(const Diagnostics& diagnostics, const std::string& path);

struct OpenPlan {
    Plan plan;
    std::shared_ptr<const Problem> problem;
};

/// Reads and validates a plan, and tells whatever is wrong with it.
std::optional<OpenPlan> openPlan(const PlanSource& source);

/// The schedules that `read` finds in a result file. It tells whatever is wrong.
std::optional<std::vector<SharedSchedule>> openResult(const Problem& problem, const std::string& path,
                                                      Loaded<std::vector<Schedule>> (*read)(const Problem&,
                                                                                            const QByteArray&));

/// Puts the schedules of a result file, if there is a path, into `settings.from`. It tells whatever is wrong.
bool readStartingSchedules(const Problem& problem, const std::string& path, Settings& settings);

/// Tells why a file could not be written, before a long search is lost to a mistyped folder. An empty path passes.
bool mayWrite(const std::string& path, const PlanSource& plan);

/// Rows of cells with their columns lined up, two spaces apart.
std::string tableText(const std::vector<std::vector<std::string>>& rows);

/// In the plan's unit, to at most three decimals.
std::string amountText(const Timebase& timebase, double ticks);

/// "1 order", "2 orders".
std::string countText(std::size_t count, const std::string& noun);

} // namespace gantry::cli
