#include "engine/search/exact/routes.h"

#include "engine/timing/link.h"

namespace gantry {
namespace {

class RouteLister {
public:
    RouteLister(const Problem& problem, JobId job, Time horizon)
        : problem_(problem), routing_(problem.jobs[job].operations), horizon_(horizon) {}

    std::vector<Route> list() {
        extend(routing_.first, {}, {});
        std::ranges::stable_sort(routes_, {}, [](const Route& route) { return route.costs.back(); });
        return std::move(routes_);
    }

private:
    void extend(OperationId id, const Booking& last, const ObjectiveValues& spent) {
        if (id > routing_.last()) {
            finish(spent);
            return;
        }
        for (const OptionId option : problem_.operations[id].options) {
            const Option& own = problem_.options[option];
            const bool isFirst = id == routing_.first;
            const Time arrival = isFirst ? problem_.operations[id].release : arrivalFrom(problem_, last, option);
            const Time setup = !isFirst && last.option == own.waivedAfter ? 0 : own.setup;
            const Booking booking =
                bookWithSetup(problem_, {option, arrival}, setup, last.machine == own.machine ? last.end : 0);
            if (linkFrom(problem_, id).forward(booking) <= horizon_) {
                ObjectiveValues more = spent;
                more[Objective::Setup] += static_cast<double>(setup);
                more[Objective::Transport] +=
                    static_cast<double>(isFirst ? 0 : problem_.travel(last.machine, own.machine));
                more[Objective::Workload] += static_cast<double>(own.processing);
                steps_.push_back({option, own.machine, booking.end, setup + own.processing, 0});
                extend(id + 1, booking, more);
                steps_.pop_back();
            }
        }
    }

    void finish(const ObjectiveValues& spent) {
        Route route{steps_, routeCostsOf(spent)};
        Time latest = horizon_;
        MachineId next = steps_.back().machine;
        for (auto step = route.steps.rbegin(); step != route.steps.rend(); ++step) {
            const Option& option = problem_.options[step->option];
            step->latestEnd = linkBetween(problem_, option.operation, step->machine, next).backward(latest);
            latest = latestStart(AlwaysOpen(), {0, option.processing}, step->latestEnd);
            next = step->machine;
            route.machines |= std::uint64_t{1} << (step->machine % 64);
        }
        routes_.push_back(std::move(route));
    }

    const Problem& problem_;
    IdRange routing_;
    Time horizon_;
    std::vector<Route::Step> steps_;
    std::vector<Route> routes_;
};

} // namespace

int routeCount(const Problem& problem, JobId job, int most) {
    std::int64_t count = 1;
    for (const OperationId id : problem.jobs[job].operations) {
        count = std::min<std::int64_t>(most, count * problem.operations[id].options.count);
    }
    return static_cast<int>(count);
}

std::vector<Route> routesWithin(const Problem& problem, JobId job, Time horizon) {
    return RouteLister(problem, job, horizon).list();
}

bool clash(const Route& one, const Route& other) {
    if ((one.machines & other.machines) == 0) {
        return false;
    }
    const auto fitsAfter = [](const Route::Step& first, const Route::Step& second) {
        return first.end + second.occupies <= second.latestEnd;
    };
    for (const Route::Step& a : one.steps) {
        for (const Route::Step& b : other.steps) {
            if (a.machine == b.machine && !fitsAfter(a, b) && !fitsAfter(b, a)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace gantry
