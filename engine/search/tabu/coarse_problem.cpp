#include "engine/search/tabu/coarse_problem.h"

#include "engine/schedule/bounds/bounds.h"
#include "engine/search/tabu/shop_graph.h"

namespace gantry {
namespace {

/// No path is longer.
Time everythingInTurn(const Problem& problem) {
    const Time travel = problem.transport.empty() ? 0 : std::ranges::max(problem.transport);
    Time changeover = 0;
    for (const Machine& machine : problem.machines) {
        changeover = std::max(changeover, std::ranges::max(machine.changeovers));
    }
    Time release = 0;
    double total = 0;
    for (const Operation& operation : problem.operations) {
        Time longest = 0;
        for (const OptionId option : operation.options) {
            longest = std::max(longest, problem.options[option].setup + problem.options[option].processing);
        }
        total += static_cast<double>(longest + changeover + operation.wait + travel);
        release = std::max(release, operation.release - problem.now);
    }
    return release + static_cast<Time>(std::min(total, static_cast<double>(kNever)));
}

} // namespace

CoarseProblem::CoarseProblem(const Problem& original) : original_(original) {
    // Half, because rounding up lengthens paths.
    const Time least = everythingInTurn(original) / (ShopGraph::kLongest / 2) + 1;
    if (least == 1) {
        return;
    }
    tick_ = std::max(least, granule(original));
    const auto coarsen = [this](Time& time) { time = (time + tick_ - 1) / tick_; };
    Problem& problem = copy_.emplace(original);
    for (Operation& operation : problem.operations) {
        operation.release = std::max<Time>(0, operation.release - original.now);
        coarsen(operation.release);
        coarsen(operation.wait);
    }
    problem.now = 0;
    for (Option& option : problem.options) {
        coarsen(option.processing);
        coarsen(option.setup);
    }
    for (Machine& machine : problem.machines) {
        std::ranges::for_each(machine.changeovers, coarsen);
    }
    std::ranges::for_each(problem.transport, coarsen);
}

} // namespace gantry
