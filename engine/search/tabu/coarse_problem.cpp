#include "engine/search/tabu/coarse_problem.h"

#include "engine/model/problem_times.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/search/tabu/machine_clock.h"

namespace gantry {
namespace {

/// No path is longer, unless it waits for a calendar or a lock.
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

/// Machines that shared their hours go on sharing them.
void coarsenHours(Problem& problem, Time tick) {
    std::map<std::shared_ptr<const WorkingTime>, std::shared_ptr<const WorkingTime>> coarse;
    for (Machine& machine : problem.machines) {
        std::shared_ptr<const WorkingTime>& hours = coarse[machine.hours];
        if (!hours) {
            std::vector<Span> open = machine.hours->openWithin({0, kOverrun});
            for (Span& span : open) {
                span = {(span.begin + tick - 1) / tick, span.end == kOverrun ? kNever : span.end / tick};
            }
            hours = std::make_shared<const WorkingTime>(std::move(open));
        }
        machine.hours = hours;
    }
}

} // namespace

CoarseProblem::CoarseProblem(const Problem& original, Time makespan) : original_(original) {
    // Half, because rounding up lengthens paths.
    const auto leastTick = [&](const Problem& problem) {
        return std::max(everythingInTurn(problem), makespan - problem.now) / (kLongestPath / 2) + 1;
    };
    if (leastTick(original) == 1) {
        return;
    }
    // A time that is meant to forbid something must not make the tick longer than the real ones.
    const Time step = granule(original);
    const auto cap = [most = makespan + step](Time& time) { time = std::min(time, most); };
    forEachTime(copy_.emplace(original), cap, [](Time& /*moment*/) {});
    tick_ = std::max(leastTick(*copy_), step);
    const auto coarsen = [this](Time& time) { time = (time + tick_ - 1) / tick_; };
    forEachTime(*copy_, coarsen, coarsen);
    coarsenHours(*copy_, tick_);
}

} // namespace gantry
