// Measures how long it takes to repair a schedule around a dropped operation: drop_benchmark PLAN
#include "engine/run/random.h"
#include "tests/benchmarks/window_benchmark_main.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/replan/effects.h"
#include "ui/replan/proposal.h"

#include <QElapsedTimer>

#include <cstdio>

namespace gantry {
namespace {

constexpr int kDrops = 200;

template <typename Work>
double millisecondsFor(const Work& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void printTimes(const char* name, std::vector<double> times) {
    std::ranges::sort(times);
    std::printf("%-38s median %5.1f ms, worst %5.1f ms\n", name, times[times.size() / 2], times.back());
}

/// Each drop works on the outcome of the last.
void measureDrops(ScheduledPlan shown) {
    const Problem& problem = *shown.problem;
    const double makespan = shown.schedule->objectives[Objective::Makespan];
    Random random(1);
    std::vector<double> repairs;
    std::vector<double> previews;
    for (int count = 0; count < kDrops; ++count) {
        const OperationId id = random.below(problem.operationCount());
        const IdRange options = problem.operations[id].options;
        const Drop drop{id, problem.options[options.first + random.below(options.count)].machine,
                        static_cast<Time>(random.fraction() * makespan)};
        repairs.push_back(millisecondsFor([&] { land(problem, *shown.schedule, drop); }));
        previews.push_back(millisecondsFor([&] {
            if (const Proposal proposal = proposeDrop(shown, drop); proposal.result) {
                effectsOf(shown, proposal.result);
                shown.schedule = proposal.result.schedule;
            }
        }));
    }
    std::printf("%d drops among %d operations\n", kDrops, problem.operationCount());
    printTimes("The repair", repairs);
    printTimes("With the check and the preview's figures", previews);
}

void measureDropsOf(const QString& plan) {
    measureDrops(test::dispatched(test::planFrom(test::contentOf(plan)), "edd"));
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    return gantry::measurePlanOfArguments(argc, argv, gantry::measureDropsOf);
}
