#include "engine/run/encoding.h"
#include "engine/schedule/feasibility.h"
#include "engine/search/anneal/neighbourhood.h"
#include "engine/search/construct/dispatching.h"
#include "engine/search/exact/route_search.h"
#include "engine/solver/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class SearchTest : public QObject {
    Q_OBJECT

    static bool keepsPrecedence(const Problem& problem, const Sequence& sequence) {
        std::vector<bool> seen(problem.operations.size());
        return std::ranges::all_of(sequence.order, [&](OperationId id) {
            seen[id] = true;
            return std::ranges::all_of(problem.operations[id].predecessors,
                                       [&](OperationId before) { return seen[before]; });
        });
    }

    static Points pointsOf(const Result& result) {
        Points points;
        for (const SharedSchedule& schedule : result.schedules) {
            points.insert(pointOf(*schedule, result.settings.objectives));
        }
        return points;
    }

private Q_SLOTS:
    void eachRuleTakesTheOperationThatItsNameSays() {
        const Problem problem = problemOf(R"('machines': [{'id': 'M'}], 'jobs': [
            {'id': 'first', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 9}]}]},
            {'id': 'long', 'release': 4, 'operations': [{'id': '1', 'wait': 9, 'options': [{'machine': 'M', 'time': 3}]}]},
            {'id': 'urgent', 'release': 3, 'due': 5, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 3}]}]},
            {'id': 'short', 'release': 2, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 1}]}]},
            {'id': 'early', 'release': 1, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 3}]}]}])");
        const auto second = [&](Rule rule) {
            return problem.jobs[dispatch(problem, priorityOf(problem, rule)).order[1]].id;
        };
        QCOMPARE(second(Rule::FirstInFirstOut), "early");
        QCOMPARE(second(Rule::ShortestProcessing), "short");
        QCOMPARE(second(Rule::EarliestDueDate), "urgent");
        QCOMPARE(second(Rule::MostWorkRemaining), "long");
    }

    void theTimelineEqualsAFreshTimingAfterEveryEditAndUndo() {
        for (int seed = 0; seed < 80; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, {.shortcuts = seed % 2 == 0}));
            Random random(seed);
            Timeline timeline(problem);
            Neighbourhood neighbourhood(problem, timeline, random);
            timeline.load(sequenceOf(problem, timeSequence(problem, randomDecisions(problem, random))));
            for (int round = 0; round < 300; ++round) {
                neighbourhood.refocus(true);
                if (neighbourhood.edit() && timeline.retime([&](const auto&) { return random.chance(0.1); }) &&
                    random.chance(0.6)) {
                    timeline.commit();
                } else {
                    timeline.undo();
                }
                if (round % 50 == 49) {
                    timeline.tidy();
                }
                const Sequence sequence = timeline.snapshot().sequence();
                QVERIFY(keepsPrecedence(problem, sequence));
                const Schedule schedule = timeSequence(problem, sequence);
                QVERIFY2(timeline.objectives() == schedule.objectives,
                         qPrintable(QString("%1 %2").arg(seed).arg(round)));
                for (const OperationId id : problem.operationIds()) {
                    QCOMPARE(timeline.bookings()[id].end, schedule.slotOf[id].end);
                }
            }
        }
    }

    void everyAlgorithmObeysEveryRuleForEveryObjective() {
        for (int seed = 0; seed < 36; ++seed) {
            const bool plain = seed % 12 == 0;
            const Problem problem = problemOf(randomPlan(seed, {.closedTime = !plain, .lockedStarts = !plain}));
            for (const Algorithm& algorithm : algorithms()) {
                const Result result =
                    solve(problem, repeatable(algorithm.name, {kObjectives[seed % kObjectives.size()]}, 600, seed));
                QVERIFY2(result.schedules.size() == 1, qPrintable(algorithm.name + textOf(result.diagnostics)));
                QCOMPARE(violationsOf(problem, *result.schedules.front()), "");
            }
        }
    }

    void autoFindsTheOptimumAndBreaksTiesAsBruteForceDoes() {
        for (int seed = 0; seed < 72; ++seed) {
            PlanShape shape = kTinyPlan;
            shape.closedTime = shape.lockedStarts = seed % 12 != 0;
            const Problem problem = problemOf(randomPlan(seed, shape));
            const Objective objective = kObjectives[seed % kObjectives.size()];
            const auto rank = [=](const Schedule& schedule) { return rankOf(schedule.objectives, objective); };
            const Rank best = rank(std::ranges::min(everySchedule(problem), {}, rank));
            Settings settings = repeatable("auto", {objective}, 60'000);
            const Result proved = solve(problem, settings);
            QCOMPARE(proved.ending, Ending::Optimal);
            settings.parameters["enumeration"] = 0;
            const Result searched = solve(problem, settings);
            QVERIFY2(rank(*proved.schedules.at(0)) == best && rank(*searched.schedules.at(0)) == best,
                     QByteArray::number(seed));
        }
    }

    void autoFindsTheFrontThatEnumerationFinds() {
        std::size_t points = 0;
        for (int seed = 0; seed < 40; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, {.jobs = 3 + seed % 2, .mostSteps = 2, .machines = 3}));
            std::vector objectives(kObjectives.begin(), std::ranges::find(kObjectives, Objective::LateJobs));
            Random(seed).shuffle(objectives);
            objectives.resize(seed % 4 == 0 ? 2 : 3);
            objectives.back() = seed < 30 ? objectives.back() : Objective::LateJobs;
            // Every other plan is left to the search alone, which is what larger ones get.
            Settings settings = repeatable("auto", objectives, 100'000);
            settings.parameters["enumeration"] = seed % 2 == 0 ? 1 : 0;
            const Result result = solve(problem, settings);
            QVERIFY2(pointsOf(result) == nonDominated(everySchedule(problem), objectives), QByteArray::number(seed));
            QCOMPARE(pointsOf(result).size(), result.schedules.size());
            points += result.schedules.size();
        }
        QVERIFY(points > 80);
    }

    void branchAndBoundFindsEachPointOfAFrontAndNothingBeyond() {
        const std::vector objectives{Objective::Makespan, Objective::Setup, Objective::Transport};
        for (int seed = 0; seed < 30; ++seed) {
            Plan plan = randomPlan(seed, {.jobs = 3, .mostSteps = 2, .machines = 3, .lockedStarts = false});
            plan.changeovers.clear(); // With them, one more operation can shorten a draft, which the search disregards.
            for (PlanJob& job : plan.jobs) {
                job.after.clear();
            }
            const Problem problem = problemOf(plan);
            for (const std::vector<double>& point : nonDominated(everySchedule(problem), objectives)) {
                Run run(problem, algorithms().front(), repeatable("auto", objectives, 1'000'000));
                QVERIFY(suitsRouteSearch(run));
                QCOMPARE(searchRoutes(run, {{point[0] - 1, point[1], point[2], 0, 1e9}}, 100'000),
                         RouteOutcome::Exhausted);
                QCOMPARE(searchRoutes(run, {{point[0], point[1], point[2], 0, 1e9}}, 100'000), RouteOutcome::Found);
                QCOMPARE(violationsOf(problem, *run.best().at(0)), "");
                QVERIFY(pointOf(*run.best().at(0), objectives) == point);
            }
        }
    }

    void autoFindsAProvenFront() {
        Points exact;
        for (const QByteArray& line : contentOf(sourcePath("tests/data/fronts.csv")).split('\n')) {
            if (const QList<QByteArray> cells = line.split(','); line.startsWith("zhang-10x10,exact")) {
                exact.insert({1000 * cells[2].toDouble(), 1000 * cells[3].toDouble(), 1000 * cells[4].toDouble()});
            }
        }
        const Settings settings =
            repeatable("auto", {Objective::Makespan, Objective::Setup, Objective::Transport}, 1'500'000);
        QVERIFY(pointsOf(solve(problemOf(examplePlan("zhang-10x10")), settings)) == exact);
    }

    void autoReachesTheKnownOptimaOfTheExamples() {
        for (const auto& [name, optimum] :
             {std::pair("hu-4x4", 17), {"jiang-8x8", 14}, {"zhang-4x5", 16}, {"zhang-10x10", 11}}) {
            const Problem problem = problemOf(examplePlan(name));
            const Result result = solve(problem, repeatable("auto", {}, 100'000));
            QCOMPARE(problem.timebase.toUnits(result.schedules.at(0)->objectives[Objective::Makespan]), optimum);
        }
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"
