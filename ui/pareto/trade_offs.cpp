#include "ui/pareto/trade_offs.h"

#include "engine/schedule/front.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/clock_shift.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace gantry {
namespace {

/// The values in the order of the goals, beginning with one of them.
std::array<double, 3> inTurnFrom(int first, const TradeOffs& tradeOffs, int point) {
    std::array<double, 3> values{};
    for (int turn = 0; turn < tradeOffs.goalCount(); ++turn) {
        values[turn] = tradeOffs.value(point, (first + turn) % tradeOffs.goalCount());
    }
    return values;
}

ValueRange extentAmong(const TradeOffs& tradeOffs, const std::vector<int>& points, int goal) {
    const auto [low, high] = std::ranges::minmax(points, {}, [&](int point) { return tradeOffs.value(point, goal); });
    return {tradeOffs.value(low, goal), tradeOffs.value(high, goal)};
}

/// Each goal counts by the candidates' spread in it, so that no unit outweighs another.
int nearestAmong(const TradeOffs& tradeOffs, const std::vector<int>& candidates, const ObjectiveValues& target) {
    std::array<double, 3> spreads{};
    for (int goal = 0; goal < tradeOffs.goalCount(); ++goal) {
        spreads[goal] = extentAmong(tradeOffs, candidates, goal).span();
    }
    return *std::ranges::min_element(candidates, {}, [&](int point) {
        double squares = 0;
        for (int goal = 0; goal < tradeOffs.goalCount(); ++goal) {
            const double offset = tradeOffs.value(point, goal) - target[tradeOffs.goals()[goal]];
            squares += spreads[goal] > 0 ? offset * offset / (spreads[goal] * spreads[goal]) : 0;
        }
        return squares;
    });
}

std::vector<int> allPointsOf(const TradeOffs& tradeOffs) {
    std::vector<int> points(tradeOffs.count());
    std::iota(points.begin(), points.end(), 0);
    return points;
}

} // namespace

TradeOffs::TradeOffs(std::vector<Objective> goals, Timebase timebase, std::vector<FrontSeries> series,
                     GoalLimits limits, const ScheduledPlan& current)
    : goals_(std::move(goals)), timebase_(std::move(timebase)), series_(std::move(series)), limits_(std::move(limits)) {
    for (int index = 0; index < std::ssize(series_); ++index) {
        const FrontSeries& one = series_[index];
        hasDueDates_ = hasDueDates_ || one.basis.problem->hasDueDates();
        weighted_ = weighted_ || hasWeights(*one.basis.problem);
        for (int position = 0; position < std::ssize(one.schedules); ++position) {
            current_ = current_ == kNone && one.schedules[position] == current.schedule ? count() : current_;
            points_.push_back(pointFor(*one.basis.problem, *one.schedules[position]));
            points_.back().series = index;
            points_.back().position = position;
        }
    }
    if (current && clockShift(current.problem->timebase, timebase_)) {
        baseline_ = pointFor(*current.problem, *current.schedule);
    }
    std::vector<int> candidates = findBeaten();
    std::erase_if(candidates, [this](int point) { return !points_[point].allowed; });
    markChoices(candidates);
}

QString TradeOffs::labelOf(Objective goal) const {
    return showsDates(timebase_, goal) ? Text::tr("Ends") : figureTitle(goal, weighted_);
}

int TradeOffs::allowedCount() const {
    return static_cast<int>(std::ranges::count_if(points_, &TradeOff::allowed));
}

const SharedSchedule& TradeOffs::scheduleOf(int point) const {
    return seriesOf(point).schedules[points_[point].position];
}

ScheduledPlan TradeOffs::scheduledPlanOf(int point) const {
    ScheduledPlan shown = seriesOf(point).basis;
    shown.schedule = scheduleOf(point);
    return shown;
}

ValueRange TradeOffs::extent(int goal) const {
    return points_.empty() ? ValueRange() : extentAmong(*this, allPointsOf(*this), goal);
}

int TradeOffs::successorOf(const TradeOffs& earlier, int point) const {
    const ObjectiveValues& before = earlier.at(point).values;
    std::vector<int> ofItsRun;
    std::vector<int> noWorse;
    for (int later = 0; later < count(); ++later) {
        if (seriesOf(later).run != earlier.seriesOf(point).run || !points_[later].allowed) {
            continue;
        }
        if (scheduleOf(later) == earlier.scheduleOf(point)) {
            return later;
        }
        ofItsRun.push_back(later);
        if (covers(points_[later].values, before, goals_)) {
            noWorse.push_back(later);
        }
    }
    return ofItsRun.empty() ? kNone : nearestAmong(*this, noWorse.empty() ? ofItsRun : noWorse, before);
}

TradeOff TradeOffs::pointFor(const Problem& problem, const Schedule& schedule) const {
    TradeOff point{.values = schedule.objectives, .lateOrders = lateOrderCount(problem, schedule)};
    point.values[Objective::Makespan] += static_cast<double>(clockShift(problem.timebase, timebase_).value_or(0));
    point.allowed =
        std::ranges::all_of(limits_, [&](const auto& limit) { return point.values[limit.first] <= limit.second; });
    return point;
}

std::vector<int> TradeOffs::findBeaten() {
    std::vector<int> judged = allPointsOf(*this);
    if (!std::ranges::all_of(series_, &FrontSeries::outdated)) {
        std::erase_if(judged, [this](int point) { return seriesOf(point).outdated; });
    }
    // In this order a point can be beaten only by one before it.
    std::ranges::stable_sort(judged, {}, [this](int point) { return inTurnFrom(0, *this, point); });
    std::vector<int> unbeaten;
    std::vector<std::array<double, 3>> theirValues;
    for (const int point : judged) {
        const std::array<double, 3> own = inTurnFrom(0, *this, point);
        points_[point].beaten = std::ranges::any_of(theirValues, [&](const std::array<double, 3>& other) {
            return other[1] <= own[1] && other[2] <= own[2] && other != own;
        });
        if (!points_[point].beaten) {
            unbeaten.push_back(point);
            theirValues.push_back(own);
        }
    }
    return unbeaten;
}

void TradeOffs::markChoices(const std::vector<int>& candidates) {
    if (candidates.empty()) {
        return;
    }
    ObjectiveValues ideal;
    for (int goal = 0; goal < goalCount(); ++goal) {
        best_.push_back(
            *std::ranges::min_element(candidates, {}, [&](int point) { return inTurnFrom(goal, *this, point); }));
        ideal[goals_[goal]] = value(best_.back(), goal);
    }
    balanced_ = nearestAmong(*this, candidates, ideal);
}

} // namespace gantry
