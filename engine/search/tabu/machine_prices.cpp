#include "engine/search/tabu/machine_prices.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace gantry {
namespace {

/// The loads if every operation went where it is cheapest.
std::vector<double> cheapestLoads(const Problem& problem, const std::vector<double>& prices) {
    std::vector<double> loads(prices.size());
    const auto work = [](const Option& option) { return static_cast<double>(option.setup + option.processing); };
    for (const Operation& operation : problem.operations) {
        if (operation.progress == Progress::Done) {
            continue;
        }
        const auto options = std::span(problem.options).subspan(operation.options.first, operation.options.count);
        const Option& cheapest = *std::ranges::min_element(
            options, {}, [&](const Option& option) { return prices[option.machine] * work(option); });
        loads[cheapest.machine] += work(cheapest);
    }
    return loads;
}

/// For each machine, how many times as much working time the one with the most has.
std::vector<double> scarcities(const Problem& problem, Time horizon) {
    std::vector<double> open;
    for (const MachineId machine : problem.machineIds()) {
        open.push_back(std::max(1.0, static_cast<double>(problem.hours(machine).workedWithin({problem.now, horizon}))));
    }
    std::ranges::transform(open, open.begin(), [most = std::ranges::max(open)](double own) { return most / own; });
    return open;
}

} // namespace

// The method of Frank and Wolfe, on a soft maximum of the loads.
std::vector<int> machinePrices(const Problem& problem, Time horizon) {
    constexpr double kSharpness = 5;
    const int rounds = std::clamp(static_cast<int>(1'000'000 / problem.options.size()), 10, 200);
    const std::vector<double> scarcity = scarcities(problem, horizon);
    std::vector<double> loads(problem.machines.size());
    std::vector<double> prices(loads.size(), 1);
    for (int round = 0; round < rounds; ++round) {
        std::ranges::transform(prices, scarcity, prices.begin(), std::multiplies());
        const std::vector<double> cheapest = cheapestLoads(problem, prices);
        for (const MachineId machine : problem.machineIds()) {
            loads[machine] += (scarcity[machine] * cheapest[machine] - loads[machine]) * 2 / (round + 2);
        }
        const double heaviest = std::max(1.0, std::ranges::max(loads));
        std::ranges::transform(loads, prices.begin(),
                               [&](double load) { return std::exp(kSharpness * (load / heaviest - 1)); });
    }
    std::vector<int> whole(prices.size());
    std::ranges::transform(prices, whole.begin(),
                           [](double price) { return static_cast<int>(std::ceil(kFullPrice * price)); });
    return whole;
}

} // namespace gantry
