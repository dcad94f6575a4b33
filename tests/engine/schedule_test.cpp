#include "engine/run/encoding.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/schedule_builder.h"
#include "engine/schedule/feasibility.h"
#include "engine/schedule/front.h"
#include "tests/support/brute_force.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class ScheduleTest : public QObject {
    Q_OBJECT

    /// Options 0 and 1 are A's, and 2 is B's.
    static Problem twoJobs() {
        return problemOf(
            R"('unit': 'second', 'waive_repeat_setup': true, 'machines': [{'id': 'M', 'down': [{'from': 10, 'to': 20}]}],
            'jobs': [{'id': 'A', 'due': 20, 'weight': 1.5, 'operations': [
                {'id': '1', 'wait': 4, 'options': [{'machine': 'M', 'setup': 2, 'time': 3}]},
                {'id': '2', 'options': [{'machine': 'M', 'setup': 4, 'time': 3}]}]},
            {'id': 'B', 'release': 3, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 2}]}]}])");
    }

    static SharedSchedule withValues(double makespan, double setup, double transport = 0) {
        return std::make_shared<const Schedule>(Schedule{.objectives = {{makespan, setup, transport}}});
    }

private Q_SLOTS:
    void workPausesWhileClosedAndARepeatedSetupIsWaived() {
        const Schedule schedule = timeSequence(twoJobs(), {{0, 1, 2}, {0, 1, 2}});
        QVERIFY(schedule.slotOf == (std::vector<Slot>{{0, 0, 2, 5}, {0, 9, 9, 22}, {0, 22, 22, 24}}));
        QVERIFY(schedule.objectives == (ObjectiveValues{{24, 2, 0, 3, 8, 8, 1.5 * kWholeJob}}));
    }

    void comingBetweenTwoOperationsBringsTheSetupBack() {
        const Problem problem = twoJobs();
        QVERIFY(timeSequence(problem, {{0, 2, 1}, {0, 1, 2}}).slotOf[1] == (Slot{0, 7, 21, 24}));
        // B would fit into A's wait, were it not for that setup.
        ScheduleBuilder builder(problem);
        for (const OptionId option : {0, 1, 2}) {
            builder.book(option);
        }
        QCOMPARE(builder.schedule().slotOf[2].start, 22);
    }

    void theCheckNamesEachBrokenRule_data() {
        QTest::addColumn<int>("operation");
        QTest::addColumn<QList<int>>("times");
        QTest::addColumn<QString>("cause");
        QTest::newRow("overlap") << 2 << QList{21, 21, 23} << "overlaps A / 2";
        QTest::newRow("short setup") << 0 << QList{1, 2, 5} << "setup takes 1";
        QTest::newRow("short work") << 1 << QList{9, 9, 12} << "runs for 1";
        QTest::newRow("starts closed") << 1 << QList{15, 15, 23} << "closed";
        QTest::newRow("no wait") << 1 << QList{5, 5, 8} << "only at 9";
        QTest::newRow("before release") << 2 << QList{0, 0, 2} << "release";
        QTest::newRow("false figure") << 2 << QList{30, 30, 32} << "reports makespan 24, but has 32";
    }

    void theCheckNamesEachBrokenRule() {
        QFETCH(const int, operation);
        QFETCH(const QList<int>, times);
        QFETCH(const QString, cause);
        const Problem problem = twoJobs();
        Schedule schedule = timeSequence(problem, {{0, 1, 2}, {0, 1, 2}});
        schedule.slotOf[operation] = {0, times[0], times[1], times[2]};
        sortIntoRunningOrder(schedule);
        QVERIFY2(violationsOf(problem, schedule).contains(cause), qPrintable(violationsOf(problem, schedule)));
    }

    void timingAndTheCheckAgreeWithBruteForce() {
        for (int seed = 0; seed < 60; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, kTinyPlan));
            const std::vector<Schedule> all = everySchedule(problem);
            QVERIFY(!all.empty());
            for (const Schedule& schedule : all) {
                QCOMPARE(violationsOf(problem, schedule), "");
                QVERIFY2(timeSequence(problem, sequenceOf(problem, schedule)) == schedule, QByteArray::number(seed));
            }
        }
    }

    void noScheduleGoesBelowTheBounds() {
        int tight = 0;
        for (int seed = 0; seed < 200; ++seed) {
            const PlanShape shape{.jobs = 3, .mostSteps = 2, .machines = 1 + seed % 3, .closedTime = seed % 2 == 0};
            const Problem problem = problemOf(randomPlan(seed, shape));
            const ObjectiveValues bounds = lowerBounds(problem);
            const std::vector<Schedule> all = everySchedule(problem);
            for (const Schedule& schedule : all) {
                QVERIFY2(covers(bounds, schedule.objectives, kObjectives), QByteArray::number(seed));
            }
            tight += nonDominated(all, {Objective::Makespan}).contains({bounds[Objective::Makespan]}) ? 1 : 0;
        }
        QVERIFY(tight > 20);
    }

    void aGroupOfMachinesBoundsTheMakespan() {
        Plan plan = planOf("'unit': 'second', 'machines': [{'id': 'M'}, {'id': 'N'}, {'id': 'idle'}]");
        for (const char* id : {"A", "B", "C", "D"}) {
            plan.jobs.push_back({id, {{"1", {{"M", 5}, {"N", 5}}}}});
        }
        QCOMPARE(lowerBounds(problemOf(plan))[Objective::Makespan], 10);
    }

    void everySequenceHasAFeasibleTimingAppendedOrInserted() {
        for (int seed = 0; seed < 150; ++seed) {
            const Problem problem = problemOf(randomPlan(seed));
            Random random(seed);
            ScheduleBuilder builder(problem);
            for (int round = 0; round < 20; ++round) {
                const Sequence sequence = randomDecisions(problem, random);
                QCOMPARE(violationsOf(problem, timeSequence(problem, sequence)), "");
                builder.clear();
                for (const OperationId id : sequence.order) {
                    builder.book(sequence.options[id]);
                }
                QCOMPARE(violationsOf(problem, builder.schedule()), "");
                QVERIFY(builder.objectives() == builder.schedule().objectives);
            }
        }
    }

    void hypervolumeEqualsCountingCells() {
        Random random(1);
        for (int round = 0; round < 50; ++round) {
            const std::span objectives = std::span(kObjectives).first(2 + round % 2);
            const auto digit = [&] { return static_cast<double>(random.below(10)); };
            std::vector<ObjectiveValues> points(1 + random.below(8));
            std::ranges::generate(points, [&] { return ObjectiveValues{{digit(), digit(), digit()}}; });
            int covered = 0;
            for (int cell = 0; cell < 512; ++cell) {
                const ObjectiveValues corner{{cell % 8 * 1.0, (cell >> 3) % 8 * 1.0, (cell >> 6) * 1.0}};
                covered +=
                    std::ranges::any_of(points, [&](const auto& point) { return covers(point, corner, objectives); })
                        ? 1
                        : 0;
            }
            QCOMPARE(hypervolume(points, objectives, {}, {{8, 8, 8}}), covered / 512.0);
        }
    }

    void whatNoPointCoversLiesBelowAnOpenCorner() {
        Random random(2);
        const auto somePoint = [&] {
            return ObjectiveValues{{random.below(6) * 1.0, random.below(6) * 1.0, random.below(6) * 1.0}};
        };
        for (int round = 0; round < 200; ++round) {
            const std::span objectives = std::span(kObjectives).first(2 + round % 2);
            std::vector<ObjectiveValues> points(1 + random.below(8));
            std::ranges::generate(points, somePoint);
            const ObjectiveValues probe = somePoint();
            const auto liesAbove = [&](const ObjectiveValues& corner) {
                return std::ranges::all_of(objectives, [&](Objective in) { return probe[in] < corner[in]; });
            };
            QCOMPARE(std::ranges::any_of(openCorners(points, objectives), liesAbove),
                     std::ranges::none_of(points, [&](const auto& point) { return covers(point, probe, objectives); }));
        }
    }

    void aFrontKeepsWhatNothingBeatsAndBreaksTies() {
        Front front({Objective::Transport, Objective::Setup}, 10);
        QVERIFY(front.add(withValues(9, 5, 5)));
        QVERIFY(!front.add(withValues(1, 6, 5)));
        QVERIFY(!front.add(withValues(9, 5, 5)));
        QVERIFY(front.add(withValues(8, 5, 5)));
        QVERIFY(front.add(withValues(9, 7, 1)));
        QVERIFY(front.points() == (std::vector<ObjectiveValues>{{{9, 7, 1}}, {{8, 5, 5}}}));
    }

    void aFullFrontStaysSpreadAndKeepsItsEnds() {
        std::vector<double> makespans(200);
        std::iota(makespans.begin(), makespans.end(), 0);
        Random(1).shuffle(makespans);
        Front front({Objective::Makespan, Objective::Setup}, 11);
        for (const double makespan : makespans) {
            front.add(withValues(makespan, 199 - makespan));
        }
        const std::vector<ObjectiveValues>& points = front.points();
        QCOMPARE(points.size(), 11);
        QCOMPARE(points.front()[Objective::Makespan], 0);
        QCOMPARE(points.back()[Objective::Makespan], 199);
        for (std::size_t i = 1; i < points.size(); ++i) {
            QVERIFY(points[i][Objective::Makespan] - points[i - 1][Objective::Makespan] < 35);
        }
    }
};

QTEST_GUILESS_MAIN(ScheduleTest)
#include "schedule_test.moc"
