#include "engine/genetic/chromosome.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/explain/slack.h"
#include "engine/schedule/feasibility.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class ExplanationTest : public QObject {
    Q_OBJECT

    /// Every second one has needless gaps, as a schedule made by hand may.
    static Schedule someSchedule(const Problem& problem, int seed) {
        Random random(seed);
        const Schedule tight = timeSequence(problem, randomDecisions(problem, random));
        const std::vector<Time> deadlines(problem.jobs.size(),
                                          static_cast<Time>(tight.objectives[Objective::Makespan]));
        Schedule loose = postponed(problem, tight, deadlines, [&](OperationId id, Time latest) {
            return seed % 2 == 1 && random.chance(0.7) ? latest : tight.slotOf[id].start;
        });
        loose.objectives = measure(problem, loose);
        return loose;
    }

private Q_SLOTS:
    void aWorkedExampleNamesEachReason() {
        const Problem problem = problemOf(R"('unit': 'second', 'transport': [{'from': 'Saw', 'to': 'Mill', 'time': 2}],
            'machines': [{'id': 'Saw'}, {'id': 'Mill', 'down': [{'from': 20, 'to': 30}]}], 'jobs': [
            {'id': 'A', 'operations': [{'id': '1', 'options': [{'machine': 'Saw', 'setup': 1, 'time': 5}]},
                                       {'id': '2', 'options': [{'machine': 'Mill', 'time': 12}]}]},
            {'id': 'B', 'release': 2, 'due': 12, 'operations': [{'id': '1', 'wait': 1, 'options': [{'machine': 'Saw', 'time': 4}]},
                {'id': '2', 'options': [{'machine': 'Mill', 'time': 3}]}, {'id': '3', 'options': [{'machine': 'Mill', 'time': 1}]}]},
            {'id': 'C', 'release': 15, 'operations': [{'id': '1', 'options': [{'machine': 'Saw', 'time': 1}]},
                {'id': '2', 'options': [{'machine': 'Saw', 'time': 1}], 'lock': {'machine': 'Saw'}}]}])");
        const std::vector ids{0, 1, 2, 3, 4, 5, 6};
        const Schedule schedule = timeSequence(problem, {ids, ids});
        const Explanation explanation = explain(problem, schedule);
        QStringList reasons;
        for (const OperationId id : ids) {
            reasons << QString::fromStdString(reasonText(problem, schedule, explanation, id).text());
        }
        QCOMPARE(reasons, QStringList({"waited for its setup", "waited for A / 1 and its transport from Saw",
                                       "waited for A / 1 to leave Saw", "waited for A / 2, and then for Mill to open",
                                       "waited for B / 2 to finish", "waited for its order's release",
                                       "waited for C / 1 to finish"}));
        QVERIFY(explanation.chainTo(4) == (std::vector{0, 1, 3, 4}));
        const OrderExplanation& late = explanation.orders[1];
        QCOMPARE(late.delay, 22);
        QCOMPARE(late.earliestCompletion, 13);
        QVERIFY(late.spent.times == (TimeByCause{{8, 0, 1, 2, 0, 11, 0, 10}}).times);
        QVERIFY(explanation.bottlenecks == (std::vector{1, 0}));
        QCOMPARE(explanation.operations[1].slack, 0);
        QCOMPARE(explanation.operations[2].latestStart, 23);
        QCOMPARE(explanation.machines[1].idle, 8);
    }

    void theHoursByCauseAddUpToTheTimeFromReleaseToCompletion() {
        int lateOrders = 0;
        TimeByCause all;
        for (int seed = 0; seed < 200; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, {.people = seed % 4 == 0, .floor = seed % 3 == 0}));
            const Schedule schedule = someSchedule(problem, seed);
            QCOMPARE(violationsOf(problem, schedule), "");
            const Explanation explanation = explain(problem, schedule);
            for (const JobId job : problem.jobIds()) {
                const OrderExplanation& order = explanation.orders[job];
                QCOMPARE(order.spent.total(), completionOf(problem, schedule, job) - problem.jobs[job].release);
                QVERIFY(std::ranges::min(order.spent.times) >= 0);
                QVERIFY(order.earliestCompletion <= order.completion);
                lateOrders += order.delay > 0 ? 1 : 0;
                all += order.spent;
            }
        }
        QVERIFY(lateOrders > 200);
        QCOMPARE(causesByTime(all).size(), kCauses.size());
    }

    void inAScheduleWithoutGapsEverythingHasAReasonThatEndedBeforeIt() {
        for (int seed = 0; seed < 120; seed += 2) {
            const Problem problem = problemOf(randomPlan(seed));
            const Schedule schedule = someSchedule(problem, seed);
            const Explanation explanation = explain(problem, schedule);
            for (const OperationId id : problem.operationIds()) {
                const OperationExplanation& own = explanation.operations[id];
                QVERIFY(own.reason != Reason::Nothing);
                QCOMPARE(own.waited[Cause::Idle], 0);
                QCOMPARE(own.reason == Reason::Lock, problem.operations[id].lockedStart.has_value());
                QVERIFY(own.blocker == kNone || schedule.slotOf[own.blocker].end <= schedule.slotOf[id].start);
            }
        }
    }

    void anOperationCanUseAllItsSlackAndNoMore() {
        for (int seed = 0; seed < 100; seed += 2) {
            const Problem problem = problemOf(randomPlan(seed, {.lockedStarts = false}));
            const Schedule schedule = someSchedule(problem, seed);
            const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
            const auto harms = [&](OperationId id, Time start) {
                Problem held = problem;
                held.operations[id].release = start;
                const Schedule later = timeSequence(held, sequenceOf(problem, schedule));
                return std::ranges::any_of(problem.operations, [&](const Operation& operation) {
                    const JobId job = operation.job;
                    return completionOf(problem, later, job) >
                           std::max(completionOf(problem, schedule, job), problem.jobs[job].due.value_or(makespan));
                });
            };
            const Explanation explanation = explain(problem, schedule);
            for (const OperationId id : problem.operationIds()) {
                QVERIFY(!harms(id, explanation.operations[id].latestStart));
                QVERIFY(harms(id, explanation.operations[id].latestStart + 1));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ExplanationTest)
#include "explanation_test.moc"
