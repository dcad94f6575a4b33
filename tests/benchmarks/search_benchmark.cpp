// Measures decodes and moves a second: search_benchmark PLAN...
#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "engine/run/encoding.h"
#include "engine/schedule/decode/schedule_builder.h"
#include "engine/search/tabu/shop_graph.h"
#include "engine/solver/solver.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>

#include <cstdio>
#include <future>

namespace gantry {
namespace {

/// Decodes random sequences for half a second.
double decodesPerSecond(const Problem& problem, const std::function<void(const Sequence&)>& decode) {
    Random random(1);
    std::vector<Sequence> sequences(64);
    std::ranges::generate(sequences, [&] { return randomDecisions(problem, random); });
    QElapsedTimer clock;
    clock.start();
    std::size_t count = 0;
    for (; clock.elapsed() < 500; ++count) {
        decode(sequences[count % sequences.size()]);
    }
    return 1e9 * static_cast<double>(count) / static_cast<double>(clock.nsecsElapsed());
}

double movesPerSecond(const Problem& problem, int threads) {
    const Result result = solve(problem, {.seconds = 2, .threads = threads});
    return static_cast<double>(result.evaluations) / result.seconds;
}

void measureSearch(const QString& path, const Problem& problem) {
    ScheduleBuilder builder(problem);
    const double appending =
        decodesPerSecond(problem, [&](const Sequence& sequence) { timeSequence(problem, sequence); });
    const double inserting = decodesPerSecond(problem, [&](const Sequence& sequence) {
        builder.clear();
        for (const OperationId id : sequence.order) {
            builder.book(sequence.options[id]);
        }
    });
    // In turns, since the speed of a shared machine drifts.
    constexpr int kRounds = 8;
    double alone = 0;
    double together = 0;
    double apart = 0; // Two searches that share nothing show what the machine allows.
    for (int round = 0; round < kRounds; ++round) {
        alone += movesPerSecond(problem, 1) / kRounds;
        together += movesPerSecond(problem, 2) / kRounds;
        std::future<double> other = std::async(std::launch::async, movesPerSecond, std::cref(problem), 1);
        const double own = movesPerSecond(problem, 1);
        apart += (own + other.get()) / kRounds;
    }
    const bool isTabu = ShopGraph::suits(problem) && defaultObjective(problem) == Objective::Makespan;
    std::printf("| %s | %d | %.0f | %.0f | %s | %.0f | %.0f | %.2f | %.2f |\n", qPrintable(QFileInfo(path).baseName()),
                problem.operationCount(), appending, inserting, isTabu ? "tabu" : "breeding", alone, together,
                together / alone, apart / alone);
    std::fflush(stdout);
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::puts("| Plan | Operations | Decodes, appending | Inserting | Search | Moves, 1 thread | 2 threads | Ratio "
              "| Ratio of two separate searches |");
    std::puts("|---|---|---|---|---|---|---|---|---|");
    for (const QString& path : QCoreApplication::arguments().mid(1)) {
        const auto problem = gantry::compilePlan(gantry::loadPlan(path).value.value_or(gantry::Plan())).problem;
        if (!problem) {
            std::printf("%s is not a valid plan; gantry-cli check says why.\n", qPrintable(path));
            return 1;
        }
        gantry::measureSearch(path, *problem);
    }
    return 0;
}
