#include "engine/search/exact/route_search.h"

#include "engine/schedule/decode/sequence.h"
#include "engine/search/exact/routes.h"

#include <utility>

namespace gantry {
namespace {

/// The queues of a schedule that still lacks some operations.
class PartialSchedule {
public:
    explicit PartialSchedule(const Problem& problem)
        : problem_(problem), queues_(problem.machines.size()), bookings_(problem.operations.size()) {}

    std::vector<const Route::Step*>& queue(MachineId machine) { return queues_[machine]; }
    [[nodiscard]] Time setup() const { return setup_; }

    /// False if an operation ends too late, or the queues wait for each other.
    bool retime() {
        order_.clear();
        timed_.assign(problem_.operations.size(), 0);
        reached_.assign(queues_.size(), 0);
        setup_ = 0;
        for (std::size_t before = 1; std::exchange(before, order_.size()) != order_.size();) {
            bool allThrough = true;
            for (const MachineId machine : problem_.machineIds()) {
                if (!advance(machine)) {
                    return false;
                }
                allThrough = allThrough && reached_[machine] == queues_[machine].size();
            }
            if (allThrough) {
                return true;
            }
        }
        return false;
    }

    /// After a retime() of all operations.
    [[nodiscard]] Schedule schedule() const { return assembleSchedule(problem_, bookings_, order_); }

private:
    bool advance(MachineId machine) {
        const std::vector<const Route::Step*>& queue = queues_[machine];
        for (std::size_t& next = reached_[machine]; next < queue.size(); ++next) {
            const OperationId id = problem_.options[queue[next]->option].operation;
            if (!problem_.operations[id].predecessors.empty() && timed_[id - 1] == 0) {
                break;
            }
            const Booking before =
                next == 0 ? Booking() : bookings_[problem_.options[queue[next - 1]->option].operation];
            bookings_[id] =
                bookAfter(problem_, before, {queue[next]->option, arrivalAt(problem_, bookings_, queue[next]->option)});
            if (bookings_[id].end > queue[next]->latestEnd) {
                return false;
            }
            setup_ += bookings_[id].setup;
            timed_[id] = 1;
            order_.push_back(id);
        }
        return true;
    }

    const Problem& problem_;
    std::vector<std::vector<const Route::Step*>> queues_;
    std::vector<Booking> bookings_;
    std::vector<OperationId> order_;
    std::vector<char> timed_;
    std::vector<std::size_t> reached_;
    Time setup_ = 0;
};

class RouteSearch {
public:
    /// For each job that is still to be added, the routes that are left to it.
    using Choices = std::vector<std::vector<const Route*>>;

    RouteSearch(Run& run, const ObjectiveValues& limits, std::int64_t mostSteps)
        : run_(run), partial_(run.problem()), limits_(routeCostsOf(limits)), stepsLeft_(mostSteps) {}

    [[nodiscard]] std::int64_t stepsLeft() const { return stepsLeft_; }

    /// `spent` is what the routes in the partial schedule cost. These functions return true to end the search.
    bool addJob(Choices choices, const RouteCosts& spent) {
        if (choices.empty()) {
            run_.offer(partial_.schedule());
            return true;
        }
        std::swap(*std::ranges::min_element(choices, {}, [](const auto& routes) { return routes.size(); }),
                  choices.back());
        const std::vector<const Route*> own = std::move(choices.back());
        choices.pop_back();
        return std::ranges::any_of(own, [&](const Route* route) {
            const RouteCosts total = sum(spent, route->costs);
            Choices left = choices;
            for (std::vector<const Route*>& routes : left) {
                std::erase_if(routes, [&](const Route* other) { return clash(*route, *other); });
            }
            return isOver() || (narrow(left, total) && addStep(*route, 0, left, total));
        });
    }

    /// Drops the routes that cost too much even if every other job takes its cheapest. False if a job has none left.
    bool narrow(Choices& choices, const RouteCosts& spent) const {
        for (bool dropped = true; std::exchange(dropped, false);) {
            RouteCosts least = spent;
            for (const std::vector<const Route*>& routes : choices) {
                if (routes.empty()) {
                    return false;
                }
                least = sum(least, cheapest(routes));
            }
            if (!isWithinLimits(least)) {
                return false;
            }
            for (std::vector<const Route*>& routes : choices) {
                const RouteCosts others = sum(least, cheapest(routes), -1);
                dropped =
                    std::erase_if(routes,
                                  [&](const Route* route) { return !isWithinLimits(sum(others, route->costs)); }) > 0 ||
                    dropped;
            }
        }
        return true;
    }

private:
    static RouteCosts sum(RouteCosts a, const RouteCosts& b, double sign = 1) {
        std::ranges::transform(a, b, a.begin(), [=](double x, double y) { return x + sign * y; });
        return a;
    }

    static RouteCosts cheapest(const std::vector<const Route*>& routes) {
        RouteCosts least = routes.front()->costs;
        for (const Route* route : routes) {
            std::ranges::transform(least, route->costs, least.begin(),
                                   [](double x, double y) { return std::min(x, y); });
        }
        return least;
    }

    [[nodiscard]] bool isWithinLimits(const RouteCosts& costs) const {
        return std::ranges::equal(costs, limits_, std::less_equal());
    }

    bool isOver() {
        stepsLeft_ = run_.finished() ? -1 : stepsLeft_ - 1;
        return stepsLeft_ < 0;
    }

    bool addStep(const Route& route, std::size_t step, const Choices& choices, RouteCosts spent) {
        if (step == route.steps.size()) {
            // The partial schedule may have more setup than its routes alone, as when one job comes between two steps
            // of another.
            const double extra = static_cast<double>(partial_.setup()) - spent.front();
            spent = sum(spent, {extra, 0, 0, extra});
            return isWithinLimits(spent) && addJob(choices, spent);
        }
        std::vector<const Route::Step*>& queue = partial_.queue(route.steps[step].machine);
        for (auto place = std::ssize(queue); place >= 0; --place) {
            queue.insert(queue.begin() + place, &route.steps[step]);
            if (isOver() || (partial_.retime() && addStep(route, step + 1, choices, spent))) {
                return true;
            }
            queue.erase(queue.begin() + place);
        }
        return false;
    }

    Run& run_;
    PartialSchedule partial_;
    RouteCosts limits_;
    std::int64_t stepsLeft_;
};

} // namespace

bool suitsRouteSearch(const Run& run) {
    constexpr Features kSupported = kFixedDurations.with({Feature::ClosedTime});
    constexpr int kMostRouteSteps = 1'000'000; // All routes of all jobs are listed.
    const Problem& problem = run.problem();
    const auto wanted = [&](Objective objective) {
        return std::ranges::count(run.settings().objectives, objective) > 0;
    };
    std::int64_t steps = 0;
    for (const JobId job : problem.jobIds()) {
        steps += std::int64_t{routeCount(problem, job, kMostRouteSteps + 1)} * problem.jobs[job].operations.count;
    }
    return wanted(Objective::Makespan) && std::ranges::none_of(run.settings().objectives, isAboutDueDates) &&
           !wanted(Objective::MaxWorkload) && problem.features.areAllIn(kSupported) && steps <= kMostRouteSteps;
}

RouteOutcome searchRoutes(Run& run, const ObjectiveValues& limits, std::int64_t mostSteps) {
    std::vector<std::vector<Route>> routes;
    RouteSearch::Choices choices;
    for (const JobId job : run.problem().jobIds()) {
        routes.push_back(routesWithin(run.problem(), job, static_cast<Time>(limits[Objective::Makespan])));
        std::vector<const Route*>& own = choices.emplace_back();
        for (const Route& route : routes.back()) {
            own.push_back(&route);
        }
    }
    RouteSearch search(run, limits, mostSteps);
    const bool ended = search.narrow(choices, {}) && search.addJob(std::move(choices), {});
    run.countEvaluations(1 + mostSteps - search.stepsLeft());
    return !ended ? RouteOutcome::Exhausted : search.stepsLeft() < 0 ? RouteOutcome::GaveUp : RouteOutcome::Found;
}

} // namespace gantry
