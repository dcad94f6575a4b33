#pragma once

#include "engine/model/diagnostic.h"
#include "engine/schedule/schedule.h"

#include <cstdint>
#include <limits>
#include <map>
#include <memory>

// What goes into a run and what comes out of it, as plain values that files and views can hold.
namespace gantry {

using SharedSchedule = std::shared_ptr<const Schedule>;

struct Settings {
    std::string algorithm = "auto";
    /// One to three. Empty: tardiness where jobs have due dates, and otherwise makespan.
    std::vector<Objective> objectives;
    // A run ends at the first limit that it meets. With none of these three, the algorithm's own applies.
    std::optional<double> seconds;
    std::optional<std::int64_t> generations;
    std::optional<std::int64_t> evaluations;
    std::optional<double> target; ///< For the first objective, in the plan's unit.
    int threads = 0;              ///< 0: one for each core.
    std::uint64_t seed = 1;
    int frontSize = 200;                      ///< The most schedules that a run with several objectives returns.
    std::map<std::string, double> parameters; ///< Those that differ from the algorithm's defaults.

    /// Earlier schedules to start from, as earlier_schedule.h describes them. The run returns nothing worse than those
    /// that are feasible, and among equals it stays closest to the first.
    std::vector<SharedSchedule> from;

    bool operator==(const Settings&) const = default;
};

/// One moment of a search. With one objective the values are in ticks; with several, `best` is the hypervolume of the
/// front, from 0 to 1.
struct CurvePoint {
    double seconds = 0;
    std::int64_t generation = 0;
    double best = 0;
    double mean = std::numeric_limits<double>::quiet_NaN(); ///< Of the population; NaN while there is none.
    std::vector<double> indicators;                         ///< As Algorithm::indicators names them; may be empty.
};

enum class Ending {
    Running,
    Complete, ///< The algorithm had nothing left to do, as a dispatching rule after its one pass.
    Limit,
    Target,
    Optimal,
    Stopped,
    Failed, ///< The diagnostics say why.
};

/// The state of a run, while it goes on or at its end. Copies are cheap, since they share the schedules.
struct Result {
    Settings settings; ///< With the objectives, limits and threads that the run really used.
    /// The best schedule, or the non-dominated ones sorted by the objectives. Each has passed findViolations().
    std::vector<SharedSchedule> schedules;
    ObjectiveValues lowerBounds;
    Ending ending = Ending::Running;
    double seconds = 0;
    double fractionDone = 0; ///< Of the nearest limit.
    std::int64_t generations = 0;
    std::int64_t evaluations = 0;  ///< Chromosomes decoded and moves of a local search.
    std::vector<CurvePoint> curve; ///< Thinned out as it grows, so earlier points may vanish between two reports.
    Diagnostics diagnostics;
};

} // namespace gantry
