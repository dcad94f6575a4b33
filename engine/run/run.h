#pragma once

#include "engine/run/algorithm.h"
#include "engine/schedule/front.h"

#include <atomic>
#include <chrono>
#include <mutex>

namespace gantry {

/// What a search shares with whoever watches it: the task, the limits, the best schedules and the curve.
/// Any thread may call any function.
class Run {
public:
    /// `settings` has passed checkSettings(), and names its objectives and threads.
    Run(const Problem& problem, const Algorithm& algorithm, Settings settings);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] const Settings& settings() const { return settings_; }
    /// The first objective.
    [[nodiscard]] Objective objective() const { return settings_.objectives.front(); }
    [[nodiscard]] const ObjectiveValues& lowerBounds() const { return lowerBounds_; }

    // The value of one of the algorithm's parameters.
    [[nodiscard]] double real(std::string_view name) const;
    [[nodiscard]] int whole(std::string_view name) const { return static_cast<int>(real(name)); }
    [[nodiscard]] bool isOn(std::string_view name) const { return real(name) != 0; }

    /// Cheap enough for an inner loop. A search returns soon after this turns true.
    [[nodiscard]] bool finished() const { return ending_.load(std::memory_order_relaxed) != Ending::Running; }
    /// The first ending counts.
    void finish(Ending ending);
    /// Lets a run that has met its lower bounds go on to break ties. Returns whether it was such a run.
    bool resumeForTies();

    [[nodiscard]] double seconds() const;
    [[nodiscard]] std::int64_t generations() const { return generations_; }
    [[nodiscard]] std::int64_t evaluations() const { return evaluations_; }
    /// A run with a limit on generations or evaluations ignores the clock until that ends it, so that it repeats
    /// exactly.
    [[nodiscard]] bool isPacedByClock() const { return !settings_.generations && !settings_.evaluations; }
    /// From 0 to 1.
    [[nodiscard]] double fractionDone() const;

    [[nodiscard]] bool wouldTake(const ObjectiveValues& values) const;
    /// Keeps the schedule if it is among the best, and ends the run if it meets the target or the lower bounds.
    void offer(Schedule schedule);
    /// The best schedule, or the non-dominated ones sorted by the objectives.
    [[nodiscard]] std::vector<SharedSchedule> best() const;

    /// The one among them with the least of an objective.
    [[nodiscard]] SharedSchedule bestIn(Objective objective) const {
        return std::ranges::min(best(), {},
                                [=](const SharedSchedule& schedule) { return schedule->objectives[objective]; });
    }

    void countEvaluations(std::int64_t count);
    /// Shows a population's mean of the first objective, and the algorithm's indicators, from now on.
    void describePopulation(double mean, std::vector<double> indicators = {});
    /// describePopulation(), and one more generation towards the limit.
    void endGeneration(double mean, std::vector<double> indicators = {});

    /// The state so far, which also adds a point to the curve. Its schedules are not vetted yet.
    [[nodiscard]] Result report();

private:
    [[nodiscard]] bool meetsBounds(const ObjectiveValues& values) const;
    void addCurvePoint();

    const Problem& problem_;
    const Algorithm& algorithm_;
    const Settings settings_;
    const std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    const ObjectiveValues lowerBounds_;
    const ObjectiveValues reference_; ///< The far corner of the hypervolume's box.

    // Every thread reads this all the time, so it has a cache line that nobody writes to.
    alignas(64) std::atomic<Ending> ending_ = Ending::Running;
    alignas(64) std::atomic<std::int64_t> evaluations_ = 0;
    std::atomic<std::int64_t> generations_ = 0;

    mutable std::mutex mutex_;
    Front front_;
    bool breakingTies_ = false;
    CurvePoint latest_;
    std::vector<CurvePoint> curve_;
};

} // namespace gantry
