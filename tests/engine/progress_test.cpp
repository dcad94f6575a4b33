#include "engine/genetic/chromosome.h"
#include "engine/io/export/export.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/schedule/explain/explanation.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr Time kMinute = 60;

/// One order, cut on A from 07:00 to 15:00 and then carried to B. The arguments are further fields of its operations.
QByteArray cutAndPaint(int now, const QByteArray& cut, const QByteArray& paint = {}) {
    return "'unit': 'minute', 'start': '2027-03-22T06:00', 'now': " + QByteArray::number(now) +
           ", 'calendars': [{'id': 'day', 'shifts': [{'days': ['mon', 'tue'], 'from': '07:00', 'to': '15:00'}]}],"
           "'machines': [{'id': 'A', 'calendar': 'day'}, {'id': 'B'}], 'transport': [{'from': 'A', 'to': 'B', 'time': "
           "30}],"
           "'jobs': [{'id': 'J', 'release': 90, 'operations': ["
           "{'id': '1', 'wait': 20, 'options': [{'machine': 'A', 'setup': 15, 'time': 100}]" +
           cut +
           "},"
           "{'id': '2', 'options': [{'machine': 'B', 'time': 10}]" +
           paint + "}]}]";
}

QByteArray actual(const QByteArray& fields) {
    return ", 'actual': {" + fields + "}";
}

/// A plan with a feasible schedule, which edits take forward together.
struct Shop {
    Plan plan;
    Problem problem;
    Schedule schedule;

    explicit Shop(std::uint64_t seed, const PlanShape& shape = {})
        : plan(randomPlan(seed, shape)), problem(problemOf(plan)) {
        Random random(seed);
        schedule = timeSequence(problem, randomDecisions(problem, random));
    }

    /// Returns why not, if it cannot.
    QString takeUp(Plan edited) {
        const Compiled compiled = compileReleasingLocks(edited, findZone);
        if (!compiled.problem) {
            return textOf(compiled.diagnostics);
        }
        schedule = pushedBack(*compiled.problem, carryOver(problem, schedule, *compiled.problem));
        problem = *compiled.problem;
        plan = std::move(edited);
        return {};
    }

    QString takeUp(const ProgressLog& log) {
        Plan edited = plan;
        log.writeTo(edited);
        return takeUp(std::move(edited));
    }

    QString workFor(Time duration) {
        ProgressLog log(problem, schedule);
        log.setNow(problem.now + duration);
        log.assumeAsScheduled();
        return takeUp(log);
    }

    /// Returns whether the report was taken.
    bool reportAtRandom(Random& random) {
        const OperationId id =
            schedule.order[random.below(std::min<int>(problem.operationCount(), std::ssize(problem.locked) + 2))];
        const Slot& slot = schedule.slotOf[id];
        const Time start = std::max<Time>(0, slot.start + kMinute * random.between(-4, 4));
        ProgressLog log(problem, schedule);
        log.add(id, {static_cast<Progress>(random.below(3)),
                     random.chance(0.8) ? slot.machine : random.below(problem.machineCount()), start,
                     start + kMinute * random.below(12), kMinute * random.below(9)});
        return takeUp(log).isEmpty();
    }
};

} // namespace

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void keepsWhatHappened_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<QList<Time>>("minutes"); // Setup start, start and end of the first; start of the second.
        QTest::newRow("done late") << cutAndPaint(300, actual("'machine': 'A', 'start': 100, 'end': 290"))
                                   << QList<Time>{85, 100, 290, 340};
        QTest::newRow("before its release, with a quick setup")
            << cutAndPaint(300, actual("'machine': 'A', 'start': 65, 'end': 70")) << QList<Time>{60, 65, 70, 300};
        QTest::newRow("into overtime") << cutAndPaint(600, actual("'machine': 'A', 'start': 450, 'end': 580"))
                                       << QList<Time>{435, 450, 580, 630};
        QTest::newRow("before the shift")
            << cutAndPaint(50, actual("'machine': 'A', 'start': 40")) << QList<Time>{40, 40, 159, 209};
        QTest::newRow("on another machine")
            << cutAndPaint(300, actual("'machine': 'B', 'start': 100, 'end': 290")) << QList<Time>{100, 100, 290, 310};
        QTest::newRow("running") << cutAndPaint(120, actual("'machine': 'A', 'start': 100"))
                                 << QList<Time>{85, 100, 200, 250};
        QTest::newRow("running longer than planned")
            << cutAndPaint(260, actual("'machine': 'A', 'start': 100")) << QList<Time>{85, 100, 260, 310};
        QTest::newRow("running into the next day")
            << cutAndPaint(120, actual("'machine': 'A', 'start': 100, 'time': 450"))
            << QList<Time>{85, 100, 1510, 1560};
        QTest::newRow("carried faster than planned")
            << cutAndPaint(300, actual("'machine': 'A', 'start': 100, 'end': 200"),
                           actual("'machine': 'B', 'start': 205, 'end': 206"))
            << QList<Time>{85, 100, 200, 205};
        QTest::newRow("after now") << cutAndPaint(0, actual("'machine': 'A', 'start': 100, 'end': 110") +
                                                         ", 'lock': {'machine': 'A', 'start': 400}")
                                   << QList<Time>{85, 100, 110, 160};
    }

    void keepsWhatHappened() {
        QFETCH(QByteArray, fields);
        const Problem problem = problemOf(fields);
        const std::vector<Slot> slotOf = solve(problem, repeatable("auto", {}, 100)).schedules.at(0)->slotOf;
        QTEST(QList<Time>({slotOf[0].setupStart / kMinute, slotOf[0].start / kMinute, slotOf[0].end / kMinute,
                           slotOf[1].start / kMinute}),
              "minutes");
    }

    void refusesWhatCannotHaveHappened_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<QString>("words");
        const QByteArray cut = actual("'machine': 'A', 'start': 100, 'end': 200");
        QTest::newRow("backwards") << cutAndPaint(300, actual("'machine': 'A', 'start': 100, 'end': 90"))
                                   << "operation 1, actual: it ended before it started";
        QTest::newRow("too early") << cutAndPaint(300, actual("'machine': 'A', 'start': -1"))
                                   << "before the plan's start";
        QTest::newRow("nowhere") << cutAndPaint(300, actual("'machine': 'Z', 'start': 100")) << "there is no machine";
        QTest::newRow("for an unknown time")
            << cutAndPaint(300, actual("'machine': 'B', 'start': 100")) << "its time must be given";
        QTest::newRow("without its part")
            << cutAndPaint(300, "", actual("'machine': 'B', 'start': 100")) << "J / 1 must be done";
        QTest::newRow("before its part") << cutAndPaint(300, cut, actual("'machine': 'B', 'start': 150"))
                                         << "J / 1 ended only at 2027-03-22T09:20";
        QTest::newRow("two at once") << cutAndPaint(300, cut, actual("'machine': 'A', 'start': 150, 'end': 210"))
                                     << "J / 1 runs there until";
    }

    void refusesWhatCannotHaveHappened() {
        QFETCH(QByteArray, fields);
        QFETCH(QString, words);
        const Compiled compiled = compilePlan(planOf(fields));
        QVERIFY(!compiled.problem);
        QVERIFY2(textOf(compiled.diagnostics).contains(words), qPrintable(textOf(compiled.diagnostics)));
    }

    void theSampleFileOpens() {
        const Loaded<Plan> loaded =
            readPlanFile(contentOf(sourcePath("tests/data/formats/plan-1-with-progress.gantry")));
        QCOMPARE(textOf(loaded.diagnostics), "");
        const Schedule schedule = *solve(problemOf(loaded.value.value()), repeatable("fifo", {}, 1)).schedules.at(0);
        QCOMPARE(schedule.objectives[Objective::Workload], (50 + 45) * kMinute);
        QCOMPARE(schedule.objectives[Objective::Makespan], 135 * kMinute);
    }

    void keepsAFieldOfTheSameNameThatHoldsNotes() {
        Plan plan = planOf(cutAndPaint(0, ", 'actual': 'ask the foreman'", actual("'start': 'noon'")));
        QVERIFY(compilePlan(plan).problem);
        QCOMPARE(readPlanFile(writePlanFile(plan)).value.value(), plan);
        plan.jobs[0].operations[0].actual = {"A", 100.0};
        const PlanOperation saved = readPlanFile(writePlanFile(plan)).value.value().jobs[0].operations[0];
        QVERIFY(saved.actual);
        QCOMPARE(saved.extra.at("actual_note"), "\"ask the foreman\"");
    }

    void writesTheRepeatedHourWithItsOffset() {
        const Timebase timebase(Unit::Minute, findZone("Europe/Berlin").value(),
                                parseIsoDateTime("2027-10-31T02:30")->local);
        QCOMPARE(std::get<std::string>(writtenMoment(timebase, 0)), "2027-10-31T02:30");
        QCOMPARE(std::get<std::string>(writtenMoment(timebase, 3600)), "2027-10-31T02:30+01:00");
    }

    void workingAsScheduledMovesNothingThatHasBegun() {
        int unchanged = 0;
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            Shop shop(seed);
            const Schedule before = shop.schedule;
            QCOMPARE(shop.workFor(25 * kMinute), "");
            QCOMPARE(violationsOf(shop.problem, shop.schedule), "");
            for (const OperationId id : startingBefore(before, shop.problem.now)) {
                QVERIFY(shop.problem.operations[id].hasBegun());
                QCOMPARE(shop.schedule.slotOf[id].start, before.slotOf[id].start);
                QCOMPARE(shop.schedule.slotOf[id].end, before.slotOf[id].end);
            }
            unchanged += movedCount(before, shop.schedule) == 0 ? 1 : 0;
        }
        QVERIFY2(unchanged > 80, qPrintable(QString::number(unchanged)));
    }

    void aReportCorrectsThoseThatContradictIt() {
        const Plan plan = planOf(cutAndPaint(300, actual("'machine': 'A', 'start': 100, 'end': 200"),
                                             actual("'machine': 'B', 'start': 250, 'end': 260")));
        const Problem problem = problemOf(plan);
        const Schedule schedule = *solve(problem, repeatable("fifo", {}, 1)).schedules.at(0);
        ProgressLog log(problem, schedule);
        QCOMPARE(log.add(0, {Progress::Done, 0, 100 * kMinute, 255 * kMinute}), Operations{1});
        QCOMPARE(log.reportOn(1).start, 255 * kMinute);
        QCOMPARE(log.add(0, {Progress::Running, 0, 100 * kMinute, 0, 7 * kMinute}), Operations{1});
        Plan edited = plan;
        log.writeTo(edited);
        QCOMPARE(edited.jobs[0].operations[0].actual.value(), PlanActual({"A", "2027-03-22T07:40", std::nullopt, 207}));
        QVERIFY(!edited.jobs[0].operations[1].actual);
    }

    void everyAlgorithmPlansAroundRandomReports() {
        int taken = 0;
        for (std::uint64_t seed = 1; seed <= 60; ++seed) {
            Shop shop(seed);
            Random random(seed);
            QCOMPARE(shop.workFor(20 * kMinute), "");
            for (int report = 0; report < 6; ++report) {
                taken += shop.reportAtRandom(random) ? 1 : 0;
                QCOMPARE(violationsOf(shop.problem, shop.schedule), "");
            }
            const std::string algorithm = algorithms()[seed % algorithms().size()].name;
            for (const std::string& name : {algorithm, std::string("auto")}) {
                const Result result = solve(shop.problem, repeatable(name, {Objective::Makespan}, 2000));
                QVERIFY2(!result.schedules.empty(), qPrintable(textOf(result.diagnostics)));
                for (const Objective objective : kObjectives) {
                    QVERIFY(lowerBounds(shop.problem)[objective] <= result.schedules[0]->objectives[objective]);
                }
            }
            const Explanation explanation = explain(shop.problem, shop.schedule);
            for (const JobId job : shop.problem.jobIds()) {
                QCOMPARE(explanation.orders[job].spent.total(),
                         explanation.orders[job].completion - shop.problem.jobs[job].release);
            }
            QCOMPARE(readPlanFile(writePlanFile(shop.plan)).value.value(), shop.plan);
            if (seed <= 10) {
                QCOMPARE(textOf(tables::writePlanWorkbook(shop.plan).diagnostics), "");
            }
        }
        QVERIFY2(taken > 250, qPrintable(QString::number(taken)));
    }

    void lockingTakesPredecessorsAndUnlockingSuccessors() {
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            Shop shop(seed, {.lockedStarts = false});
            const Schedule before = shop.schedule;
            const Operations early = startingBefore(before, before.slotOf[before.order[before.order.size() / 2]].start);
            Plan edited = shop.plan;
            lockStarts(edited, shop.problem, before, early);
            QCOMPARE(shop.takeUp(edited), "");
            if (shop.plan != edited || early.empty()) {
                continue; // Operations of no length at one moment may come in another order, with other changeovers.
            }
            const Schedule best = *solve(shop.problem, repeatable("auto", {}, 500)).schedules.at(0);
            for (const OperationId id : early) {
                QVERIFY(!hasMoved(before.slotOf[id], best.slotOf[id]));
            }
            unlock(edited, shop.problem, {early.front()});
            const Problem freed = problemOf(edited);
            QVERIFY(!freed.operations[early.front()].machineLocked);
            QVERIFY(freed.locked.size() < shop.problem.locked.size());
        }
    }

    void aBreakdownReleasesTheLocksThatItBreaks() {
        Plan plan = planOf(
            cutAndPaint(0, ", 'lock': {'machine': 'A', 'start': 100}", ", 'lock': {'machine': 'B', 'start': 250}"));
        plan.machines[0].down.push_back({150.0, 160.0});
        QVERIFY(compileReleasingLocks(plan, findZone).problem);
        QVERIFY(plan.jobs[0].operations[0].lock && !plan.jobs[0].operations[1].lock);
    }

    void aRunningOperationDoesNotWorkThroughABreakdownAsNowMoves() {
        for (const int now : {120, 200, 290}) {
            Plan plan = planOf(cutAndPaint(now, actual("'machine': 'A', 'start': 100")));
            plan.machines[0].down.push_back({90.0, 300.0});
            QCOMPARE(solve(problemOf(plan), repeatable("fifo", {}, 1)).schedules.at(0)->slotOf[0].end,
                     400 * kMinute - 1);
        }
    }

    void theLockOfASetupLastsOnlyUntilItsStart() {
        const auto atMinute = [](const Plan& plan, int now, bool asScheduled) {
            const Problem problem = problemOf(plan);
            const SharedSchedule schedule = solve(problem, repeatable("fifo", {}, 1)).schedules.at(0);
            ProgressLog log(problem, *schedule);
            log.setNow(now * kMinute);
            if (asScheduled) {
                log.assumeAsScheduled();
            }
            Plan edited = plan;
            log.writeTo(edited);
            return edited;
        };
        const Plan settingUp = atMinute(planOf(cutAndPaint(0, "")), 80, true);
        QCOMPARE(settingUp.jobs[0].operations[0].lock.value(), PlanLock({"A", "2027-03-22T07:30"}));
        for (const bool asScheduled : {false, true}) {
            const PlanOperation later = atMinute(settingUp, 100, asScheduled).jobs[0].operations[0];
            QVERIFY(!later.lock);
            QCOMPARE(later.actual.has_value(), asScheduled);
        }
    }
};

QTEST_GUILESS_MAIN(ProgressTest)
#include "progress_test.moc"
