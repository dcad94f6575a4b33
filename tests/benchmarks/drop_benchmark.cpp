// Measures how long it takes to repair a schedule around a dropped operation: drop_benchmark PLAN
#include "engine/genetic/random.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/replan/proposal.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

namespace gantry {
namespace {

/// Each drop works on the outcome of the last. The time includes the feasibility check and the figures for the preview.
void measureDrops(ScheduledPlan shown) {
    constexpr int kDrops = 200;
    const Problem& problem = *shown.problem;
    const double makespan = shown.schedule->objectives[Objective::Makespan];
    Random random(1);
    std::vector<double> times;
    while (times.size() < kDrops) {
        const OperationId id = random.below(problem.operationCount());
        const IdRange options = problem.operations[id].options;
        const Drop drop{id, problem.options[options.first + random.below(options.count)].machine,
                        static_cast<Time>(random.fraction() * makespan)};
        QElapsedTimer clock;
        clock.start();
        if (const Proposal proposal = proposeDrop(shown, drop); proposal.result) {
            effectsOf(shown, proposal.result);
            times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
            shown.schedule = proposal.result.schedule;
        }
    }
    std::ranges::sort(times);
    std::printf("%d drops among %d operations: median %.1f ms, worst %.1f ms\n", kDrops, problem.operationCount(),
                times[kDrops / 2], times.back());
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (argc != 2) {
        std::puts("Usage: drop_benchmark PLAN");
        return 2;
    }
    using namespace gantry::test;
    gantry::measureDrops(dispatched(planFrom(contentOf(QCoreApplication::arguments().at(1))), "edd"));
    return 0;
}
