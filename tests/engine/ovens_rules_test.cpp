#include "engine/run/encoding.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/edit/manual_move.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/feasibility.h"
#include "tests/support/random_plan.h"
#include "tests/support/worked_examples.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// An order of one operation on the machine M.
QByteArray orderOnM(const QByteArray& id, const QByteArray& times, const QByteArray& ofOrder = {},
                    const QByteArray& ofStep = {}) {
    const auto more = [](const QByteArray& fields) { return fields.isEmpty() ? fields : ", " + fields; };
    return "{'id': '" + id + "', 'operations': [{'id': '10', 'options': [{'machine': 'M', " + times + "}]" +
           more(ofStep) + "}]" + more(ofOrder) + "}";
}

QByteArray shopOfM(const QByteArray& machine, const QByteArrayList& orders) {
    return "'machines': [{'id': 'M', " + machine + "}], 'jobs': [" + orders.join(", ") + "]";
}

QByteArray ovenShop(const QByteArrayList& orders) {
    return shopOfM("'kind': 'batch', 'capacity': 2", orders);
}

/// Ten pieces, of which one at a time goes from M to N. The steps take 100 and 50 minutes.
QByteArray transferShop(const QByteArray& first, const QByteArray& second, const QByteArray& machine = "'id': 'N'") {
    return "'machines': [{'id': 'M'}, {" + machine + "}], 'jobs': [{'id': 'A', 'quantity': 10, 'operations': [" +
           "{'id': '10', 'transfer': 1, 'options': [{'machine': 'M', 'per_piece': 10}]" + first + "}, " +
           "{'id': '20', 'options': [{'machine': 'N', 'per_piece': 5}]" + second + "}]}]";
}

QString lineOf(const Message& text) {
    return textOf({{{Section::Result}, text}});
}

/// A and B are each sawn for 20 minutes, and then baked: A for 50 and B for 80, after a setup of 30.
Plan sawAndOven() {
    const auto order = [](const QByteArray& id, const QByteArray& time) {
        return "{'id': '" + id + "', 'operations': [{'id': '10', 'options': [{'machine': 'Saw', 'time': 20}]}, " +
               "{'id': '20', 'options': [{'machine': 'Oven', 'setup': 30, 'time': " + time + "}]}]}";
    };
    return floorPlanOf("'machines': [{'id': 'Saw'}, {'id': 'Oven', 'kind': 'batch', 'capacity': 2}], 'jobs': [" +
                       order("A", "50") + ", " + order("B", "80") + "]");
}

/// One load, from 40 to 120.
Schedule bakedTogether(const Problem& problem) {
    return timeSequence(problem, {{0, 2, 1, 3}, {0, 1, 2, 3}, {false, false, false, true}});
}

const char* const kAnHour = "'time': 60";
const char* const kLockedAtTen = "'lock': {'machine': 'M', 'start': 10}";

} // namespace

/// Worked examples of the rules for batch and unlimited machines, transfer lots, pauses and releases.
class OvensRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theShortestMakespan_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<int>("makespan");
        QTest::newRow("a load takes the longest setup and the longest run")
            << ovenShop({orderOnM("A", "'setup': 30, 'time': 60"), orderOnM("B", "'setup': 10, 'time': 100")}) << 130;
        QTest::newRow("waiting for a part pays")
            << ovenShop({orderOnM("A", "'time': 100"), orderOnM("B", kAnHour, "'release': 20")}) << 120;
        QTest::newRow("waiting for a part does not pay")
            << ovenShop({orderOnM("A", "'time': 100"), orderOnM("B", kAnHour, "'release': 70")}) << 160;
        QTest::newRow("sizes add up as their decimals")
            << shopOfM("'kind': 'batch', 'capacity': 0.3",
                       {orderOnM("A", kAnHour, {}, "'size': 0.1"), orderOnM("B", kAnHour, {}, "'size': 0.2")})
            << 60;
        QTest::newRow("no family is not any family")
            << ovenShop({orderOnM("A", kAnHour, "'family': 'red'"), orderOnM("B", kAnHour)}) << 120;
        QTest::newRow("work rides with a locked load")
            << ovenShop({orderOnM("A", kAnHour, {}, kLockedAtTen), orderOnM("B", "'time': 50")}) << 70;
        QTest::newRow("locks at one start are one load")
            << ovenShop({orderOnM("A", kAnHour, {}, kLockedAtTen), orderOnM("B", "'time': 80", {}, kLockedAtTen)})
            << 90;
        QTest::newRow("one that must not pause holds up its load")
            << shopOfM("'kind': 'batch', 'capacity': 2, 'down': [{'from': 50, 'to': 55}]",
                       {orderOnM("A", "'time': 100"), orderOnM("B", "'time': 90", {}, "'no_pause': true")})
            << 155;
        QTest::newRow("one person serves a whole load")
            << "'resources': [{'id': 'Ann'}], " + shopOfM("'kind': 'batch', 'capacity': 2, 'needs': [{'skill': 'Ann'}]",
                                                          {orderOnM("A", kAnHour), orderOnM("B", kAnHour)})
            << 60;
        QTest::newRow("an unlimited machine has no changeovers")
            << "'changeovers': [{'machine': 'M', 'from': '*', 'to': '*', 'time': 9}], " +
                   shopOfM("'kind': 'unlimited', 'family': 'red'",
                           {orderOnM("A", kAnHour, "'family': 'blue'"), orderOnM("B", kAnHour)})
            << 60;
        QTest::newRow("an unlimited machine still waits for people")
            << "'resources': [{'id': 'Ann'}], " +
                   shopOfM("'kind': 'unlimited', 'needs': [{'skill': 'Ann', 'during': 'setup'}]",
                           {orderOnM("A", "'setup': 10, 'time': 60"), orderOnM("B", "'setup': 10, 'time': 60")})
            << 80;
        QTest::newRow("work without a pause changes hands")
            << "'resources': [{'id': 'Ann', 'skills': ['run'], 'down': [{'from': 30, 'to': 999}]}, {'id': 'Bo', "
               "'skills': ['run'], 'down': [{'from': 0, 'to': 30}]}], " +
                   shopOfM("'no_pause': true, 'needs': [{'skill': 'run'}]", {orderOnM("A", kAnHour)})
            << 60;
        QTest::newRow("work without a pause waits until nobody has to leave")
            << "'resources': [{'id': 'Ann', 'down': [{'from': 30, 'to': 35}]}], " +
                   shopOfM("'no_pause': true, 'needs': [{'skill': 'Ann'}]", {orderOnM("A", kAnHour)})
            << 95;
        QTest::newRow("a run that pauses for its person uses up its pieces later")
            << "'resources': [{'id': 'Ann', 'down': [{'from': 60, 'to': 95}]}], " +
                   transferShop({}, ", 'needs': [{'skill': 'Ann'}]")
            << 105;
        QTest::newRow("nothing goes ahead to a batch machine")
            << transferShop({}, {}, "'id': 'N', 'kind': 'batch', 'capacity': 10") << 150;
        QTest::newRow("running work ends after its last piece")
            << "'now': 60, " + transferShop(", 'actual': {'machine': 'M', 'start': 0, 'time': 200}",
                                            ", 'actual': {'machine': 'N', 'start': 55}")
            << 205;
        QTest::newRow("a lock waits at a handover for its last piece")
            << "'resources': [{'id': 'Ann', 'down': [{'from': 30, 'to': 40}]}], " +
                   transferShop(", 'lock': {'machine': 'M', 'start': 0}",
                                ", 'needs': [{'skill': 'Ann'}], 'lock': {'machine': 'N', 'start': 10}")
            << 105;
        QTest::newRow("overdue work does not end before now")
            << "'now': 90, " + shopOfM("'down': [{'from': 70, 'to': 100}]",
                                       {orderOnM("A", kAnHour, {}, "'actual': {'machine': 'M', 'start': 0}")})
            << 90;
    }

    void theShortestMakespan() {
        QFETCH(const QByteArray, fields);
        QFETCH(const int, makespan);
        QCOMPARE(shortest(floorOf(fields)).objectives[Objective::Makespan], makespan * kFloorMinute);
    }

    void badInputIsRefusedWithItsCause_data() {
        QTest::addColumn<QByteArray>("fields");
        const auto row = [](const char* words, const QByteArray& fields) { QTest::newRow(words) << fields; };
        const QByteArray plain = orderOnM("A", kAnHour);
        const QByteArray locked = orderOnM("A", kAnHour, {}, kLockedAtTen);
        row("kind: \"oven\" is not a kind", shopOfM("'kind': 'oven'", {plain}));
        row("capacity: a batch machine needs a capacity", shopOfM("'kind': 'batch'", {plain}));
        row("capacity: must be above zero", shopOfM("'kind': 'batch', 'capacity': 0", {plain}));
        row("above the limit", shopOfM("'kind': 'batch', 'capacity': 1e13", {plain}));
        row("split the order into lots", ovenShop({orderOnM("A", kAnHour, {}, "'size': 1e300")}));
        row("size: must be zero or more", ovenShop({orderOnM("A", kAnHour, {}, "'size': -1")}));
        row("transfer: must be zero or more", ovenShop({orderOnM("A", kAnHour, {}, "'transfer': -1")}));
        row("only the machine itself can have needs",
            "'resources': [{'id': 'Ann'}], " + ovenShop({orderOnM("A", kAnHour, {}, "'needs': [{'skill': 'Ann'}]")}));
        row("together with A / 10, but they are of different families",
            ovenShop({locked, orderOnM("B", kAnHour, "'family': 'red'", kLockedAtTen)}));
        row("no room for it in that load", ovenShop({locked, orderOnM("B", kAnHour, "'quantity': 2", kLockedAtTen)}));
        row("one load and must end together",
            "'now': 90, " +
                ovenShop({orderOnM("A", kAnHour, {}, "'actual': {'machine': 'M', 'start': 0, 'end': 60}"),
                          orderOnM("B", kAnHour, {}, "'actual': {'machine': 'M', 'start': 0, 'end': 50}")}));
        row("must run without a pause, but M closes at 50",
            shopOfM("'no_pause': true, 'down': [{'from': 50, 'to': 55}]", {locked}));
        row("does not have Ann for that long", "'resources': [{'id': 'Ann', 'down': [{'from': 30, 'to': 35}]}], " +
                                                   shopOfM("'no_pause': true, 'needs': [{'skill': 'Ann'}]", {locked}));
        row("needs the part, which is there only at 8",
            shopOfM("'setup_needs_part': true", {orderOnM("A", "'setup': 5", "'release': 8", kLockedAtTen)}));
        row("would run out of pieces",
            transferShop(", 'lock': {'machine': 'M', 'start': 0}", ", 'lock': {'machine': 'N', 'start': 54}"));
        row("before its release at 20",
            ovenShop({orderOnM("A", kAnHour, {}, kLockedAtTen + QByteArray(", 'release': 20"))}));
    }

    void badInputIsRefusedWithItsCause() {
        QFETCH(const QByteArray, fields);
        QVERIFY2(refusalOf(fields).contains(QTest::currentDataTag()), qPrintable(refusalOf(fields)));
    }

    void theCheckKnowsEachRule_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<QList<int>>("times"); // Setup, start and end of each operation.
        const auto row = [](const char* words, const QByteArray& fields, const QList<int>& times) {
            QTest::newRow(words) << fields << times;
        };
        const QByteArray first = orderOnM("A", kAnHour);
        row("of another family", ovenShop({first, orderOnM("B", kAnHour, "'family': 'red'")}), {0, 0, 60, 0, 0, 60});
        row("no room for it", ovenShop({first, orderOnM("B", kAnHour, "'quantity': 2")}), {0, 0, 60, 0, 0, 60});
        row("but needs 70", ovenShop({first, orderOnM("B", "'time': 70")}), {0, 0, 60, 0, 0, 60});
        row("overlaps", ovenShop({first, orderOnM("B", "'time': 50")}), {0, 0, 60, 0, 0, 50});
        row("without a pause", shopOfM("'no_pause': true, 'down': [{'from': 50, 'to': 55}]", {first}), {0, 0, 65});
        row("before its release",
            shopOfM("'setup_needs_part': true", {orderOnM("A", "'setup': 5, 'time': 1", "'release': 5")}), {0, 5, 6});
        row("before the first pieces", transferShop({}, {}), {0, 0, 100, 9, 9, 59});
        row("runs out of pieces", transferShop({}, {}), {0, 0, 100, 54, 54, 104});
    }

    void theCheckKnowsEachRule() {
        QFETCH(const QByteArray, fields);
        QFETCH(const QList<int>, times);
        const Problem problem = floorOf(fields);
        Schedule schedule;
        for (const OperationId id : problem.operationIds()) {
            const auto moment = [&](int column) { return times[3 * id + column] * kFloorMinute; };
            schedule.slotOf.push_back({problem.options[id].machine, moment(0), moment(1), moment(2)});
            schedule.order.push_back(id);
        }
        schedule.objectives = measure(problem, schedule);
        QVERIFY2(violationsOf(problem, schedule).contains(QTest::currentDataTag()),
                 qPrintable(violationsOf(problem, schedule)));
    }

    void aLoadCountsOnceAndASupplierIsNeverTheBusiest() {
        const QByteArrayList orders{orderOnM("A", "'setup': 30, 'time': 60"),
                                    orderOnM("B", "'setup': 10, 'time': 100")};
        const ObjectiveValues load = shortest(floorOf(ovenShop(orders))).objectives;
        QCOMPARE(load[Objective::Setup], 30 * kFloorMinute);
        QCOMPARE(load[Objective::Workload], 100 * kFloorMinute);
        const ObjectiveValues outside = shortest(floorOf(shopOfM("'kind': 'unlimited'", orders))).objectives;
        QCOMPARE(outside[Objective::Workload], 160 * kFloorMinute);
        QCOMPARE(outside[Objective::MaxWorkload], 0);
    }

    void dispatchingFillsALoad() {
        const Problem problem = floorOf(ovenShop({orderOnM("A", kAnHour), orderOnM("B", "'time': 100")}));
        QCOMPARE(solve(problem, {.algorithm = "spt"}).schedules.at(0)->objectives[Objective::Makespan],
                 100 * kFloorMinute);
    }

    void annealingFormsTheLoads() {
        // In each pair the longer comes first, so neither can simply ride with the other.
        QByteArrayList orders;
        for (int pair = 0; pair < 6; ++pair) {
            const auto release = [=](int later) { return "'release': " + QByteArray::number(120 * pair + later); };
            orders << orderOnM("A" + QByteArray::number(pair), "'time': 100", release(0))
                   << orderOnM("B" + QByteArray::number(pair), "'time': 90", release(20));
        }
        QCOMPARE(shortest(floorOf(ovenShop(orders))).objectives[Objective::Makespan], 720 * kFloorMinute);
    }

    void downtimeInRunningWorkIsReported() {
        const Compiled compiled = compilePlan(floorPlanOf(
            "'now': 30, " + shopOfM("'no_pause': true, 'down': [{'from': 30, 'to': 40}]",
                                    {orderOnM("A", kAnHour, {}, "'actual': {'machine': 'M', 'start': 0}")})));
        QVERIFY(textOf(compiled.diagnostics)
                    .contains("should run without a pause, but is interrupted on M and ends only at 70"));
        QCOMPARE(shortest(*compiled.problem).objectives[Objective::Makespan], 70 * kFloorMinute);
    }

    void aDropOntoALoadJoinsItOrSaysWhyNot() {
        const Problem problem = floorOf(ovenShop({orderOnM("A", kAnHour), orderOnM("B", kAnHour, "'release': 70"),
                                                  orderOnM("C", kAnHour, "'family': 'red', 'release': 200"),
                                                  orderOnM("D", kAnHour, "'quantity': 2, 'release': 300")}));
        const Schedule apart = timeSequence(problem, {{0, 1, 2, 3}, {0, 1, 2, 3}});
        const auto dropOnA = [&](OperationId id) {
            return land(problem, apart, {.operation = id, .machine = 0, .onto = 0});
        };
        QVERIFY(lineOf(dropOnA(2).remark).contains("another family"));
        QVERIFY(lineOf(dropOnA(3).remark).contains("together they take 3"));
        const Schedule joined = dropOnA(1).schedule.value();
        QCOMPARE(joined.slotOf[0].start, 70 * kFloorMinute);
        QVERIFY(joined.slotOf[0] == joined.slotOf[1]);

        const Drop later{.operation = 1, .machine = 0, .start = 135 * kFloorMinute};
        const Schedule split = land(problem, joined, later).schedule.value();
        QCOMPARE(split.slotOf[1].start, later.start);
        QVERIFY(split.slotOf[0].end <= later.start);
        const Schedule moved =
            land(problem, joined, {.operation = 1, .machine = 0, .start = later.start, .withLoad = true})
                .schedule.value();
        QCOMPARE(moved.slotOf[0].start, later.start);
        QCOMPARE(moved.slotOf[1].start, later.start);
    }

    void locksAndReportsHoldForTheWholeLoad() {
        const Plan plan = floorPlanOf(ovenShop({orderOnM("A", kAnHour), orderOnM("B", "'time': 50")}));
        const Problem problem = problemOf(plan);
        const Schedule schedule = shortest(problem);
        Plan locked = plan;
        lockStarts(locked, problem, schedule, {1});
        QCOMPARE(problemOf(locked).locked.size(), 2U);

        Plan reported = plan;
        ProgressLog log(problem, schedule);
        log.add(1, {Progress::Done, 0, 5 * kFloorMinute, 75 * kFloorMinute});
        log.writeTo(reported);
        QVERIFY(reported.jobs[0].operations[0].actual.value().end == Moment(75.0));
        QCOMPARE(shortest(problemOf(reported)).objectives[Objective::Workload], 70 * kFloorMinute);
    }

    void aReportOnTheNextStepLeavesATransferLotRunning() {
        Plan plan = floorPlanOf(transferShop({}, {}));
        const Problem problem = problemOf(plan);
        const Schedule schedule = shortest(problem);
        ProgressLog log(problem, schedule);
        log.add(1, {Progress::Running, 1, 58 * kFloorMinute});
        log.writeTo(plan);
        QCOMPARE(log.reportOn(0).progress, Progress::Running);
        QCOMPARE(shortest(problemOf(plan)).objectives[Objective::Makespan], 108 * kFloorMinute);
    }

    void aLoadWaitsForAPartThatIsALittleLate() {
        const Problem problem = problemOf(sawAndOven());
        const Landing nudged = land(problem, bakedTogether(problem), {2, 0, 21 * kFloorMinute});
        QCOMPARE(nudged.schedule.value().objectives[Objective::Makespan], 121 * kFloorMinute);
    }

    void aReportLeavesOutThoseWhosePartsCannotBeThere() {
        const Problem problem = problemOf(sawAndOven());
        const Schedule schedule = bakedTogether(problem);
        ProgressLog early(problem, schedule);
        early.add(1, {Progress::Running, 1, 15 * kFloorMinute});
        QCOMPARE(early.reportOn(3).progress, Progress::Planned);
        ProgressLog denied(problem, schedule);
        denied.add(3, {});
        denied.add(1, {Progress::Running, 1, 45 * kFloorMinute});
        QCOMPARE(denied.reportOn(3).progress, Progress::Planned);
    }

    void aLoadThatIsBeingSetUpIsLockedWholeOrNotAtAll() {
        for (const auto& [now, locks] : {std::pair(15, 0), {25, 2}}) {
            Plan plan = sawAndOven();
            const Problem problem = problemOf(plan);
            const Schedule schedule = bakedTogether(problem);
            ProgressLog log(problem, schedule);
            log.setNow(now * kFloorMinute);
            log.assumeAsScheduled();
            log.writeTo(plan);
            QCOMPARE(problemOf(plan).locksAhead(), locks);
        }
    }

    void overdueWorkKeepsItsPersonForTheLastPieces() {
        const Problem problem =
            floorOf("'now': 90, 'resources': [{'id': 'Ann'}], " +
                    transferShop(", 'actual': {'machine': 'M', 'start': 0, 'time': 200}",
                                 ", 'needs': [{'skill': 'Ann'}], 'actual': {'machine': 'N', 'start': 10}"));
        QCOMPARE(shortest(problem).slotOf[1].work.at(0).end, 205 * kFloorMinute);
    }

    void endingAReceiverEndsItsSender() {
        Plan plan = floorPlanOf(transferShop({}, {}));
        plan.jobs.push_back({"B", {{"10", {{"N", 10}}}}});
        const Problem problem = problemOf(plan);
        const Schedule schedule = timeSequence(problem, {{0, 1, 2}, {0, 1, 2}});
        ProgressLog log(problem, schedule);
        log.setNow(60 * kFloorMinute);
        log.assumeAsScheduled();
        QCOMPARE(log.add(2, {Progress::Running, 1, 90 * kFloorMinute}), Operations({0, 1}));
    }

    // What the floor reports need not be what was scheduled.
    void anyReportLeavesAPlanThatCompiles() {
        for (int seed = 1; seed <= 150; ++seed) {
            Plan plan = randomPlan(seed, {.lockedStarts = false, .floor = true});
            const Problem problem = problemOf(plan);
            Random random(seed);
            const Schedule schedule = timeSequence(problem, randomDecisions(problem, random));
            const OperationId id = random.pick(schedule.order);
            const Slot& slot = schedule.slotOf[id];
            const Time start = slot.start + kFloorMinute * random.below(6);
            const Time end = start + kFloorMinute * random.between(1, 15);
            ProgressLog log(problem, schedule);
            log.setNow(std::max(problem.now, end + kFloorMinute * random.below(10)));
            if (seed % 2 == 0) {
                log.assumeAsScheduled();
            }
            log.add(id, {seed % 3 == 0 ? Progress::Running : Progress::Done, slot.machine, start, end});
            log.writeTo(plan);
            const Compiled later = compileReleasingLocks(plan, findZone);
            QVERIFY2(later.problem, qPrintable(QString::number(seed) + textOf(later.diagnostics)));
            QCOMPARE(
                violationsOf(*later.problem, pushedBack(*later.problem, carryOver(problem, schedule, *later.problem))),
                "");
        }
    }

    void anExplanationNamesTheRule_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<int>("operation");
        const auto row = [](const char* words, const QByteArray& fields, int id) {
            QTest::newRow(words) << fields << id;
        };
        row("B / 10, which is in the same load",
            ovenShop({orderOnM("A", kAnHour), orderOnM("B", kAnHour, "'release': 20")}), 0);
        row("without a pause", shopOfM("'no_pause': true, 'down': [{'from': 50, 'to': 55}]", {orderOnM("A", kAnHour)}),
            0);
        row("its own release", transferShop({}, ", 'release': 200"), 1);
        row("run out of pieces from A / 10", transferShop({}, {}), 1);
        row("the first pieces from A / 10", transferShop({}, {}, "'id': 'N', 'speed': 0.1"), 1);
    }

    void anExplanationNamesTheRule() {
        QFETCH(const QByteArray, fields);
        QFETCH(const int, operation);
        const Problem problem = floorOf(fields);
        const Schedule schedule = shortest(problem);
        const Explanation explanation = explain(problem, schedule);
        const QString reason = lineOf(reasonText(problem, schedule, explanation, operation));
        QVERIFY2(reason.contains(QTest::currentDataTag()), qPrintable(reason));
        QCOMPARE(explanation.orders[0].spent[Cause::Idle], 0);
    }
};

QTEST_GUILESS_MAIN(OvensRulesTest)
#include "ovens_rules_test.moc"
