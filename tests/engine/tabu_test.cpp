#include "engine/run/encoding.h"
#include "engine/search/tabu/block_moves.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/machine_moves.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr PlanShape kOpenShop{.closedTime = false, .lockedStarts = false};

/// The same shop with all its work so many times as long.
Plan stretched(Plan plan, double factor) {
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            for (PlanOption& option : operation.options) {
                option.time *= factor;
            }
        }
    }
    return plan;
}

Plan withoutSetups(Plan plan) {
    plan.changeovers.clear();
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            for (PlanOption& option : operation.options) {
                option.setup = 0;
            }
        }
    }
    return plan;
}

Time costOf(const ShopGraph& graph, const std::vector<int>& prices) {
    Time cost = 0;
    for (OperationId id = 0; id < graph.none(); ++id) {
        cost += Time{prices[graph.assignment(id).machine]} * (graph.setup(id) + graph.processing(id));
    }
    return cost;
}

} // namespace

class TabuTest : public QObject {
    Q_OBJECT

private slots:
    void theDrawnPathIsAsLongAsTheMakespan() {
        for (int seed = 0; seed < 100; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, kOpenShop));
            Random random(seed);
            ShopGraph graph(problem);
            graph.load(randomDecisions(problem, random));
            const std::span<const OperationId> path = graph.drawCriticalPath(random);
            QVERIFY(problem.operations[path.back()].successors.empty());
            for (const OperationId id : path) {
                QCOMPARE(graph.start(id) + graph.tail(id), graph.makespan());
            }
        }
    }

    void chosenMovesCloseNoCycleAndCostWhatTheySay() {
        int moves = 0;
        for (int seed = 0; seed < 80; ++seed) {
            const Plan plan = randomPlan(seed, kOpenShop);
            const Problem problem = problemOf(seed % 2 == 0 ? plan : withoutSetups(plan));
            const std::vector<int> prices = machinePrices(problem);
            Random random(seed);
            ShopGraph graph(problem);
            MoveChoice choice(graph, random);
            MachineMoves machineMoves(graph, prices, choice);
            Sequence sequence = randomDecisions(problem, random);
            graph.load(sequence);
            choice.restart(seed % 5 * 4);
            for (int step = 0; step < 100; ++step, ++moves) {
                choice.beginStep(0);
                const std::span<const OperationId> path = graph.drawCriticalPath(random);
                considerBlockMoves(graph, path, prices, choice, random);
                machineMoves.consider(path, random);
                const GraphMove move = choice.chosen();
                if (move.option == kNone) {
                    break;
                }
                const Time expectedCost = costOf(graph, prices) + move.extraCost;
                choice.banReturnFrom(move, static_cast<int>(path.size()));
                graph.move(move.option, move.before);
                graph.store(sequence);
                const Schedule schedule = timeSequence(problem, sequence);
                QCOMPARE(violationsOf(problem, schedule), "");
                QCOMPARE(problem.now + graph.makespan(), schedule.objectives[Objective::Makespan]);
                QCOMPARE(costOf(graph, prices), expectedCost);
            }
        }
        QVERIFY(moves > 5000);
    }

    void theBottleneckIsDearest() {
        const std::vector<int> prices = machinePrices(problemOf(
            "'machines': [{'id': 'busy'}, {'id': 'half'}, {'id': 'idle'}], 'jobs': [{'id': 'J', 'operations': ["
            "{'id': '1', 'options': [{'machine': 'busy', 'time': 10}]}, {'id': '2', 'options': [{'machine': 'half', "
            "'time': 5}]}]}]"));
        QCOMPARE(prices[0], kFullPrice);
        QVERIFY(prices[0] > 2 * prices[1] && prices[1] > prices[2] && prices[2] > 0);
    }

    void aPlanThatFitsIsNotCopied() {
        const Problem problem = problemOf(randomPlan(1, kOpenShop));
        QCOMPARE(&CoarseProblem(problem).problem(), &problem);
    }

    void coarseTicksNeverUnderstateAndStayClose() {
        for (int seed = 0; seed < 40; ++seed) {
            const Problem problem = problemOf(stretched(randomPlan(seed, kOpenShop), 1e8 + 0.37));
            const CoarseProblem coarse(problem);
            QVERIFY(coarse.tick() > 1);
            Random random(seed);
            const Sequence sequence = randomDecisions(problem, random);
            ShopGraph graph(coarse.problem());
            graph.load(sequence);
            const auto exact = static_cast<Time>(timeSequence(problem, sequence).objectives[Objective::Makespan]);
            const Time excess = problem.now + coarse.tick() * graph.makespan() - exact;
            QVERIFY(excess >= 0 && excess <= exact / 10000);
        }
    }

    void timesBeyondThirtyTwoBitsAreSearchedAsWell() {
        const Plan plan = planOf("'machines': [{'id': 'A'}, {'id': 'B'}], 'jobs': ["
                                 "{'id': '1', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 7}]}, "
                                 "{'id': '2', 'options': [{'machine': 'B', 'time': 6}]}]},"
                                 "{'id': '2', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 1}]}, "
                                 "{'id': '2', 'options': [{'machine': 'B', 'time': 3}]}]},"
                                 "{'id': '3', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 4}]}, "
                                 "{'id': '2', 'options': [{'machine': 'B', 'time': 8}]}]},"
                                 "{'id': '4', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 5}]}, "
                                 "{'id': '2', 'options': [{'machine': 'B', 'time': 2}]}]}]");
        Settings settings = repeatable("auto", {Objective::Makespan}, 5000);
        settings.parameters["enumeration"] = 0;
        // Johnson's rule gives 2, 3, 1, 4, which ends at 21.
        QCOMPARE(solve(problemOf(stretched(plan, 1e8)), settings).schedules.at(0)->objectives[Objective::Makespan],
                 21e11);
    }
};

QTEST_GUILESS_MAIN(TabuTest)
#include "tabu_test.moc"
