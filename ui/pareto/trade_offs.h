#pragma once

#include "ui/common/scheduled_plan.h"
#include "ui/pareto/plot/goal_axis.h"
#include "ui/pareto/plot/markers.h"

#include <map>
#include <optional>

namespace gantry {

/// The schedules of one run.
struct FrontSeries {
    int run = 0;
    QString name;
    QColor colour;
    MarkerShape shape = MarkerShape::Circle;
    bool outdated = false; ///< It solved another plan than the open one.
    ScheduledPlan basis;   ///< What its schedules share.
    std::vector<SharedSchedule> schedules;
};

/// One schedule as a point.
struct TradeOff {
    int series = 0;
    int position = 0;       ///< Among the series' schedules.
    ObjectiveValues values; ///< In the timebase that all points share.
    int lateOrders = 0;
    bool allowed = true; ///< It is within the limits.
    bool beaten = false; ///< Another is better in one goal, and worse in none.
};

/// The most that each objective may be, in ticks.
using GoalLimits = std::map<Objective, double>;

/// The schedules of several runs as points in two or three goals. A point is known by its index, and kNone is none.
/// It is never changed. Runs of another plan are shown, but are judged only if there is no run of the open one.
class TradeOffs {
public:
    TradeOffs() = default;
    /// The series must be comparable in `timebase`. `current` need not be among them, and may be empty.
    TradeOffs(std::vector<Objective> goals, Timebase timebase, std::vector<FrontSeries> series, GoalLimits limits,
              const ScheduledPlan& current);

    [[nodiscard]] const std::vector<Objective>& goals() const { return goals_; }
    [[nodiscard]] int goalCount() const { return static_cast<int>(goals_.size()); }
    [[nodiscard]] const Timebase& timebase() const { return timebase_; }
    [[nodiscard]] const std::vector<FrontSeries>& series() const { return series_; }
    [[nodiscard]] const GoalLimits& limits() const { return limits_; }
    [[nodiscard]] bool hasDueDates() const { return hasDueDates_; }
    [[nodiscard]] bool isWeighted() const { return weighted_; }
    /// "Ends" or "Setup".
    [[nodiscard]] QString labelOf(Objective goal) const;

    [[nodiscard]] int count() const { return static_cast<int>(points_.size()); }
    [[nodiscard]] int allowedCount() const;
    [[nodiscard]] const TradeOff& at(int point) const { return points_[point]; }
    [[nodiscard]] double value(int point, int goal) const { return points_[point].values[goals_[goal]]; }
    [[nodiscard]] const FrontSeries& seriesOf(int point) const { return series_[points_[point].series]; }
    [[nodiscard]] const SharedSchedule& scheduleOf(int point) const;
    [[nodiscard]] ScheduledPlan scheduledPlanOf(int point) const;
    /// Of all points, whatever the limits.
    [[nodiscard]] ValueRange extent(int goal) const;

    /// Among the allowed points. Ties go to the one that is best in the other goals.
    [[nodiscard]] int bestIn(int goal) const { return best_.empty() ? kNone : best_[goal]; }
    /// The allowed point nearest to the best of every goal, with each goal scaled to the spread of the unbeaten ones.
    [[nodiscard]] int balanced() const { return balanced_; }
    [[nodiscard]] int current() const { return current_; }
    /// The current schedule, even if its run is not shown.
    [[nodiscard]] const std::optional<TradeOff>& baseline() const { return baseline_; }

    /// The allowed point that takes the place of one of an earlier state: the same schedule, or else the nearest of its
    /// run, and if possible one that is no worse.
    [[nodiscard]] int successorOf(const TradeOffs& earlier, int point) const;

private:
    [[nodiscard]] TradeOff pointFor(const Problem& problem, const Schedule& schedule) const;
    /// Returns the points that are judged and not beaten.
    std::vector<int> findBeaten();
    void markChoices(const std::vector<int>& candidates);

    std::vector<Objective> goals_;
    Timebase timebase_;
    std::vector<FrontSeries> series_;
    GoalLimits limits_;
    bool hasDueDates_ = false;
    bool weighted_ = false;
    std::vector<TradeOff> points_;
    std::vector<int> best_;
    int balanced_ = kNone;
    int current_ = kNone;
    std::optional<TradeOff> baseline_;
};

} // namespace gantry
