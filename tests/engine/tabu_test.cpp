#include "engine/io/zones.h"
#include "engine/run/encoding.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/schedule/explain/slack.h"
#include "engine/search/tabu/block_moves.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/tabu_search.h"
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

/// With calendars and locks, and every other one with progress.
Plan realPlan(int seed) {
    Plan plan = randomPlan(seed, {.jobs = 8, .closedTime = seed % 5 > 0, .shortcuts = seed % 3 == 0});
    if (seed % 2 == 0) {
        const Problem problem = problemOf(plan);
        const Schedule schedule = *solve(problem, {.algorithm = "fifo"}).schedules.at(0);
        ProgressLog log(problem, schedule);
        log.setNow(problem.now + 15 * 60);
        log.assumeAsScheduled();
        log.writeTo(plan);
        compileReleasingLocks(plan, findZone);
    }
    return plan;
}

/// The graph takes work of no length to wait for its machine to open, which the rules do not.
Plan withoutInstantWork(Plan plan) {
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            for (PlanOption& option : operation.options) {
                option.time += option.time == 0 && !operation.lock ? 1 : 0;
            }
            if (operation.lock && !operation.lock->start) {
                operation.lock.reset();
                std::ranges::for_each(operation.options, [](PlanOption& option) { ++option.time; });
            }
        }
    }
    compileReleasingLocks(plan, findZone);
    return plan;
}

Sequence feasibleSequence(const Problem& problem, Random& random) {
    return sequenceOf(problem, timeSequence(problem, randomDecisions(problem, random)));
}

void moveAtRandom(ShopGraph& graph, Random& random) {
    const Problem& problem = graph.problem();
    const OperationId id = random.below(problem.operationCount());
    const OptionId option = randomOption(problem, id, random);
    std::vector<OperationId> queue = graph.queue(problem.options[option].machine);
    std::erase(queue, id);
    const auto rank = random.between(0, static_cast<int>(queue.size()));
    const OperationId before = rank == 0 ? graph.none() : queue[rank - 1];
    const OperationId after = rank == std::ssize(queue) ? graph.none() : queue[rank];
    if (!graph.isLocked(id) && graph.hasRoomBefore(after, 0, 0) && (rank == 0 || !graph.mayDependOn(before, id)) &&
        (after == graph.none() || !graph.mayLeadTo(after, id))) {
        graph.move(option, before);
    }
}

bool isTopological(const ShopGraph& graph) {
    const auto precedes = [&](OperationId first, OperationId next) {
        return first == graph.none() || graph.assignment(first).position < graph.assignment(next).position;
    };
    for (const OperationId id : graph.problem().operationIds()) {
        const auto isInOrder = [&](OperationId part) { return graph.isLocked(part) || precedes(part, id); };
        if (!precedes(graph.before(id), id) ||
            !std::ranges::all_of(graph.problem().operations[id].predecessors, isInOrder)) {
            return false;
        }
    }
    return true;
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
    void headsAreTheKernelsEarliestEndsAfterEveryMove() {
        int compared = 0;
        for (int seed = 0; seed < 90; ++seed) {
            const Problem problem =
                problemOf(seed % 3 == 1 ? randomPlan(seed, kOpenShop) : withoutInstantWork(realPlan(seed)));
            Random random(seed);
            ShopGraph graph(problem);
            Sequence sequence = feasibleSequence(problem, random);
            graph.load(sequence);
            for (int round = 0; round < 150; ++round) {
                moveAtRandom(graph, random);
                if (!graph.keepsLocks()) {
                    graph.load(sequence);
                    continue;
                }
                ++compared;
                graph.store(sequence);
                const Schedule schedule = timeSequence(problem, sequence);
                for (const OperationId id : problem.operationIds()) {
                    QVERIFY2(graph.isLocked(id) || graph.earliestEndMoment(id) == schedule.slotOf[id].end,
                             QByteArray::number(seed));
                }
                QCOMPARE(graph.longestPath() <= graph.target(), graph.makespan() <= graph.target());
            }
        }
        QVERIFY(compared > 8000);
    }

    void tailsAreTheKernelsLatestStarts() {
        for (int seed = 0; seed < 90; ++seed) {
            const Problem problem = problemOf(withoutInstantWork(randomPlan(seed, {.lockedStarts = false})));
            Random random(seed);
            ShopGraph graph(problem);
            graph.load(randomDecisions(problem, random));
            // A target that the sequence meets, since only then are there latest starts.
            Sequence sequence;
            for (int round = 0; round < 100; ++round) {
                moveAtRandom(graph, random);
                if (graph.longestPath() > graph.target()) {
                    continue;
                }
                graph.store(sequence);
                const std::vector deadlines(problem.jobs.size(), problem.now + graph.target());
                const Schedule latest = postponed(problem, timeSequence(problem, sequence), deadlines,
                                                  [](OperationId, Time start) { return start; });
                for (const OperationId id : problem.operationIds()) {
                    QCOMPARE(graph.latestStartMoment(id), latest.slotOf[id].start);
                }
            }
        }
    }

    void noMoveClosesACycleThroughCalendarsAndLocks() {
        for (int seed = 0; seed < 150; ++seed) {
            Plan plan = realPlan(seed);
            if (seed % 7 == 0 && !plan.calendars.empty()) {
                // Work that does not fit into the first night finds no more working time.
                plan.calendars.front().closed.push_back({400.0, 1e7});
            }
            const Problem problem = problemOf(plan);
            Random random(seed);
            ShopGraph graph(problem);
            graph.load(feasibleSequence(problem, random));
            for (int round = 0; round < 300; ++round) {
                moveAtRandom(graph, random);
                QVERIFY2(isTopological(graph), QByteArray::number(seed));
            }
        }
    }

    void workGoesIntoTheGapInFrontOfSeveralLocks() {
        const Problem problem = problemOf(R"('unit': 'second', 'machines': [{'id': 'M'}], 'jobs': [
            {'id': 'A', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 5}], 'lock': {'machine': 'M', 'start': 9}}]},
            {'id': 'B', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 5}], 'lock': {'machine': 'M', 'start': 15}}]},
            {'id': 'long', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 10}]}]},
            {'id': 'short', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 9}]}]}])");
        Run run(problem, algorithms().front(), repeatable("auto", {Objective::Makespan}, 100));
        const std::vector<int> prices = machinePrices(problem, 40);
        Random random(1);
        TabuSearch(run, problem, prices, random).improve({{0, 1, 2, 3}, {0, 1, 2, 3}}, 10, 0);
        QCOMPARE(run.best().at(0)->objectives[Objective::Makespan], 30);
    }

    void aPlanInCoarseTicksKeepsItsCalendarsAndLocks() {
        for (int seed = 0; seed < 20; ++seed) {
            Plan plan = realPlan(seed);
            plan.machines.push_back({"far"});
            plan.jobs.push_back({"slow", {{"1", {{plan.machines.back().id, 1}, {plan.machines.front().id, 4e6}}}}});
            plan.machines.front().calendar.clear();
            const Compiled compiled = compileReleasingLocks(plan, findZone);
            QVERIFY(compiled.problem && CoarseProblem(*compiled.problem, 0).tick() > 1);
            Settings settings = repeatable("auto", {Objective::Makespan}, 3000);
            QCOMPARE(violationsOf(*compiled.problem, *solve(*compiled.problem, settings).schedules.at(0)), "");
        }
    }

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
            const std::vector<int> prices = machinePrices(problem, kMaxTime);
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
                choice.banReturnFrom(move, static_cast<int>(path.size()), 8);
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

    void aWindowLeavesTheRestAloneAndLengthensNothing() {
        int shortened = 0;
        for (int seed = 0; seed < 60; ++seed) {
            const Problem problem = problemOf(
                withoutInstantWork(randomPlan(seed, {.jobs = 12, .closedTime = seed % 2 == 0, .lockedStarts = false})));
            Run run(problem, algorithms().front(), repeatable("auto", {Objective::Makespan}, 1'000'000));
            const std::vector<int> prices = machinePrices(problem, kMaxTime);
            Random random(seed);
            const Sequence before = feasibleSequence(problem, random);
            const IdRange window{problem.operationCount() / 4, problem.operationCount() / 2};
            Sequence after = before;
            TabuSearch(run, problem, prices, random).improveWindow(after, window, 30, 4);
            QVERIFY(std::ranges::is_permutation(after.order, before.order));
            for (int position = 0; const OperationId id : before.order) {
                const bool isKept = after.order[position] == id && after.options[id] == before.options[id];
                QVERIFY(isKept || (position >= window.first && position <= window.last()));
                ++position;
            }
            const Schedule schedule = timeSequence(problem, after);
            QCOMPARE(violationsOf(problem, schedule), "");
            const double gain = timeSequence(problem, before).objectives[Objective::Makespan] -
                                schedule.objectives[Objective::Makespan];
            QVERIFY2(gain >= 0, QByteArray::number(seed));
            shortened += gain > 0 ? 1 : 0;
        }
        QVERIFY(shortened > 45);
    }

    void theBottleneckIsDearest() {
        const std::vector<int> prices = machinePrices(
            problemOf(
                "'machines': [{'id': 'busy'}, {'id': 'half'}, {'id': 'idle'}], 'jobs': [{'id': 'J', 'operations': ["
                "{'id': '1', 'options': [{'machine': 'busy', 'time': 10}]}, {'id': '2', 'options': [{'machine': "
                "'half', "
                "'time': 5}]}]}]"),
            kMaxTime);
        QCOMPARE(prices[0], kFullPrice);
        QVERIFY(prices[0] > 2 * prices[1] && prices[1] > prices[2] && prices[2] > 0);
    }

    void aPlanThatFitsIsNotCopied() {
        const Problem problem = problemOf(randomPlan(1, kOpenShop));
        QCOMPARE(&CoarseProblem(problem, 0).problem(), &problem);
    }

    void coarseTicksNeverUnderstateAndStayClose() {
        for (int seed = 0; seed < 40; ++seed) {
            const Problem problem = problemOf(stretched(randomPlan(seed, kOpenShop), 1e8 + 0.37));
            const CoarseProblem coarse(problem, Time{1} << 40);
            QVERIFY(coarse.tick() > 1);
            Random random(seed);
            const Sequence sequence = randomDecisions(problem, random);
            ShopGraph graph(coarse.problem());
            graph.load(sequence);
            const auto exact = static_cast<Time>(timeSequence(problem, sequence).objectives[Objective::Makespan]);
            const Time excess = coarse.tick() * (coarse.problem().now + graph.makespan()) - exact;
            QVERIFY(excess >= 0 && excess <= exact / 10000);
        }
    }

    void aTimeThatForbidsSomethingDoesNotCoarsenTheOthers() {
        Plan plan = randomPlan(1);
        plan.transport.front().time = 99'999'999;
        const Compiled compiled = compileReleasingLocks(plan, findZone);
        QCOMPARE(CoarseProblem(*compiled.problem, 24 * 3600).tick(), 60);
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
