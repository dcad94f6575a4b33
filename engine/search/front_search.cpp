#include "engine/search/front_search.h"

#include "engine/run/workers.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/search/anneal/goal_search.h"
#include "engine/search/exact/route_search.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kShareOfEnds = 0.08;
constexpr double kShareOfBlends = 0.15;
constexpr std::int64_t kFirstRouteSteps = 2'000; ///< Each operation takes at least one.

/// One thread's work on the front.
class Explorer {
public:
    Explorer(Run& run, Random& random)
        : run_(run), objectives_(run.settings().objectives), random_(random), annealer_(run, random),
          granule_(static_cast<double>(granule(run.problem()))),
          searchesRoutes_(suitsRouteSearch(run) && run.problem().operationCount() < kFirstRouteSteps) {}

    void explore() {
        const std::vector<SharedSchedule> front = run_.best();
        const Objective main = random_.pick(objectives_);
        const double draw = random_.fraction();
        const std::vector<ObjectiveValues> openings = openingsOf(front);
        if (isTimeForRoutes() && searchRoutesIn(openings)) {
            return;
        }
        if (draw < kShareOfEnds) {
            const auto valueOf = [=](const SharedSchedule& schedule) { return schedule->objectives[main]; };
            anneal(*std::ranges::min(front, {}, valueOf), blend(main, 0.05));
        } else if (draw < kShareOfEnds + kShareOfBlends || openings.empty()) {
            anneal(*random_.pick(front), blend(main, 1));
        } else {
            const ObjectiveValues& limits = random_.pick(openings);
            Goal goal = blend(main, 0.6);
            goal.limits = limits;
            goal.limits[main] = Goal::kUnlimited;
            anneal(memberBeside(front, limits), goal);
        }
    }

private:
    Goal blend(Objective main, double greatestShare) {
        Goal goal(main);
        for (const Objective objective : objectives_) {
            goal.shares[objective] = greatestShare * random_.fraction();
        }
        return goal;
    }

    /// Whatever the front lacks keeps within one of these sets of limits.
    [[nodiscard]] std::vector<ObjectiveValues> openingsOf(const std::vector<SharedSchedule>& front) const {
        std::vector<ObjectiveValues> points(front.size());
        std::ranges::transform(front, points.begin(), &Schedule::objectives);
        std::vector<ObjectiveValues> openings = openCorners(points, objectives_);
        for (ObjectiveValues& limits : openings) {
            for (const Objective objective : objectives_) {
                limits[objective] -= isAboutDueDates(objective) ? 1e-3 : granule_;
            }
        }
        std::erase_if(openings, [this](const ObjectiveValues& limits) {
            return !covers(run_.lowerBounds(), limits, objectives_);
        });
        return openings;
    }

    const Schedule& memberBeside(const std::vector<SharedSchedule>& front, ObjectiveValues limits) {
        for (double& limit : limits.values) {
            limit += granule_;
        }
        const Schedule* chosen = front.front().get();
        int ties = 0;
        for (const SharedSchedule& member : front) {
            chosen =
                covers(member->objectives, limits, objectives_) && random_.below(++ties) == 0 ? member.get() : chosen;
        }
        return *chosen;
    }

    /// Coolings grow with the run, so that a short run covers the front and a long one deepens it.
    void anneal(const Schedule& start, const Goal& goal) {
        const int length = random_.between(3, 4 + static_cast<int>(0.25 * std::sqrt(static_cast<double>(batches_))));
        annealer_.begin(start, goal, 5 * std::pow(0.05, random_.fraction()));
        for (int done = 0; done < length && !run_.finished(); ++done) {
            annealer_.advance(done / (length - 1.0));
            if (++batches_ % kBatchesPerGeneration == 0) {
                run_.endGeneration(0);
            }
        }
    }

    /// Branch and bound has a third of the effort, for as long as it settles an opening now and then.
    [[nodiscard]] bool isTimeForRoutes() const {
        constexpr std::int64_t kTrial = 100'000;
        constexpr std::int64_t kPatience = 30;
        return searchesRoutes_ && routeEffort_ < batches_ * annealer_.batchSize() / 2 &&
               routeEffort_ < kTrial + kPatience * effortAtSuccess_;
    }

    /// Takes the opening that has had the fewest steps, and gives it three times as many. False if there is none left.
    bool searchRoutesIn(std::vector<ObjectiveValues> openings) {
        std::erase_if(openings, [this](const ObjectiveValues& limits) {
            const auto holdsIt = [&](const ObjectiveValues& empty) { return covers(limits, empty, objectives_); };
            return limits[Objective::Makespan] > static_cast<double>(kMaxTime) ||
                   std::ranges::any_of(exhausted_, holdsIt);
        });
        if (openings.empty()) {
            return false;
        }
        random_.shuffle(openings);
        const ObjectiveValues limits =
            std::ranges::min(openings, {}, [this](const ObjectiveValues& of) { return stepsGiven_[of.values]; });
        std::int64_t& steps = stepsGiven_[limits.values];
        steps = std::max(kFirstRouteSteps, 3 * steps);
        routeEffort_ += steps * (1 + run_.problem().operationCount() / 64); // Each step times all that is placed.
        const RouteOutcome outcome = searchRoutes(run_, limits, steps);
        effortAtSuccess_ = outcome == RouteOutcome::GaveUp ? effortAtSuccess_ : routeEffort_;
        if (outcome == RouteOutcome::Exhausted) {
            exhausted_.push_back(limits);
        }
        return true;
    }

    Run& run_;
    std::span<const Objective> objectives_;
    Random& random_;
    Annealer annealer_;
    double granule_;
    std::int64_t batches_ = 0;

    bool searchesRoutes_;
    std::int64_t routeEffort_ = 0; ///< In about as many moves.
    std::int64_t effortAtSuccess_ = 0;
    std::map<decltype(ObjectiveValues::values), std::int64_t> stepsGiven_;
    std::vector<ObjectiveValues> exhausted_;
};

} // namespace

void frontSearch(Run& run, Random& random) {
    onEveryThread(run, random, [&](int, Random& own) {
        for (Explorer explorer(run, own); !run.finished();) {
            explorer.explore();
        }
    });
}

} // namespace gantry
