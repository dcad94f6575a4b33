#include "engine/schedule/orders.h"

#include <algorithm>

namespace gantry {
namespace {

/// A stem has a due date only for the floor's lists, so the lots that go on from it speak for it.
bool leavesLatenessToOthers(const Problem& problem, const Job& job) {
    return job.weight == 0 && std::ranges::any_of(problem.operations[job.operations.last()].successors, [&](auto next) {
               return orderIdOf(problem.jobs[problem.operations[next].job]) == orderIdOf(job);
           });
}

ScheduledOrder orderMadeOf(const Problem& problem, const Schedule& schedule, Lots lots) {
    const auto completion = [&](JobId lot) { return completionOf(problem, schedule, lot); };
    const JobId deciding = std::ranges::max(lots, {}, [&](JobId lot) {
        return std::tuple(!leavesLatenessToOthers(problem, problem.jobs[lot]), delayOf(problem, schedule, lot),
                          completion(lot));
    });
    const JobId last = std::ranges::max(lots, {}, completion);
    return {std::move(lots), deciding, completion(last), delayOf(problem, schedule, deciding)};
}

} // namespace

std::vector<ScheduledOrder> ordersOf(const Problem& problem, const Schedule& schedule) {
    std::vector<ScheduledOrder> orders;
    for (Lots& lots : lotsByOrder(problem.jobs)) {
        orders.push_back(orderMadeOf(problem, schedule, std::move(lots)));
    }
    return orders;
}

ScheduledOrder orderWith(const Problem& problem, const Schedule& schedule, JobId job) {
    return orderMadeOf(problem, schedule, lotsWith(problem.jobs, job));
}

std::vector<ScheduledOrder> ordersWith(const Problem& problem, const Schedule& schedule,
                                       const std::vector<JobId>& jobs) {
    std::vector<ScheduledOrder> orders = ordersOf(problem, schedule);
    std::erase_if(orders, [&](const ScheduledOrder& order) {
        return std::ranges::none_of(order.lots, [&](JobId lot) { return std::ranges::binary_search(jobs, lot); });
    });
    return orders;
}

std::vector<ScheduledOrder> lateAmong(std::vector<ScheduledOrder> orders) {
    std::erase_if(orders, [](const ScheduledOrder& order) { return order.delay == 0; });
    std::ranges::stable_sort(orders, std::greater(), &ScheduledOrder::delay);
    return orders;
}

std::vector<JobId> hopelessLots(const Problem& problem, const Explanation& explanation) {
    const auto leastDelay = [&](JobId lot) {
        const Job& job = problem.jobs[lot];
        return leavesLatenessToOthers(problem, job)
                   ? 0
                   : explanation.orders[lot].earliestCompletion - job.due.value_or(kNever);
    };
    std::vector<JobId> hopeless;
    for (const Lots& lots : lotsByOrder(problem.jobs)) {
        if (const JobId worst = std::ranges::max(lots, {}, leastDelay); leastDelay(worst) > 0) {
            hopeless.push_back(worst);
        }
    }
    return hopeless;
}

int orderCount(const Problem& problem) {
    return static_cast<int>(lotsByOrder(problem.jobs).size());
}

int lateOrderCount(const Problem& problem, const Schedule& schedule) {
    return static_cast<int>(std::ranges::count_if(ordersOf(problem, schedule),
                                                  [](const ScheduledOrder& order) { return order.delay > 0; }));
}

} // namespace gantry
