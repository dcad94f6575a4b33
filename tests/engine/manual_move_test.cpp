#include "engine/genetic/chromosome.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/manual_move.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// In abstract units, which have a thousand ticks.
Drop dropAt(OperationId id, MachineId machine, double start) {
    return {id, machine, static_cast<Time>(start * 1000)};
}

Schedule inListedOrder(const Problem& problem) {
    Sequence sequence{problem.precedenceOrder, {}};
    std::ranges::sort(sequence.order);
    for (const Operation& operation : problem.operations) {
        sequence.options.push_back(operation.options.first);
    }
    return timeSequence(problem, sequence);
}

/// "A 0-2, B 2-5", by operation.
QString layoutOf(const Problem& problem, const Schedule& schedule) {
    QStringList stays;
    for (const Slot& slot : schedule.slotOf) {
        stays.push_back(QString("%1 %2-%3")
                            .arg(problem.machines[slot.machine].id.c_str())
                            .arg(problem.timebase.toUnits(slot.start))
                            .arg(problem.timebase.toUnits(slot.end)));
    }
    return stays.join(", ");
}

/// Three orders of 2, 4 and 6 on A. The first may also run on B, and goes on to C.
const QByteArray kThreeInARow =
    "'machines': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}], 'jobs': ["
    "{'id': 'J1', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 2}, {'machine': 'B', 'time': 3}]},"
    "                            {'id': '2', 'options': [{'machine': 'C', 'time': 1}]}]},"
    "{'id': 'J2', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 4}]},"
    "                            {'id': '2', 'options': [{'machine': 'C', 'time': 1}]}]},"
    "{'id': 'J3', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 6}]}]}]";

} // namespace

class ManualMoveTest : public QObject {
    Q_OBJECT

private slots:
    void repairsAroundTheDrop_data() {
        QTest::addColumn<int>("operation");
        QTest::addColumn<int>("machine");
        QTest::addColumn<double>("start");
        QTest::addColumn<QString>("layout");
        QTest::addColumn<QString>("remark");
        QTest::newRow("a little later") << 0 << 0 << 1.0 << "A 1-3, C 3-4, A 3-7, C 7-8, A 7-13"
                                        << "";
        QTest::newRow("past the next") << 0 << 0 << 3.0 << "A 4-6, C 6-7, A 0-4, C 7-8, A 6-12"
                                       << "";
        QTest::newRow("far away, and its order lets others pass")
            << 0 << 0 << 20.0 << "A 20-22, C 22-23, A 0-4, C 4-5, A 4-10"
            << "";
        QTest::newRow("to another machine") << 0 << 1 << 0.0 << "B 0-3, C 3-4, A 0-4, C 4-5, A 4-10"
                                            << "";
        QTest::newRow("onto the front of another") << 4 << 0 << 3.0 << "A 0-2, C 2-3, A 8-12, C 12-13, A 2-8"
                                                   << "";
        QTest::newRow("before its part") << 3 << 2 << 0.0 << "A 0-2, C 2-3, A 2-6, C 6-7, A 6-12"
                                         << "it has to wait for the part from J2 / 1";
        QTest::newRow("before time zero") << 2 << 0 << -5.0 << "A 4-6, C 6-7, A 0-4, C 4-5, A 6-12"
                                          << "it cannot start before now";
    }

    void repairsAroundTheDrop() {
        QFETCH(int, operation);
        QFETCH(int, machine);
        QFETCH(double, start);
        const Problem problem = problemOf(kThreeInARow);
        const Landing landing = land(problem, inListedOrder(problem), dropAt(operation, machine, start));
        QTEST(layoutOf(problem, landing.schedule.value()), "layout");
        QTEST(QString::fromStdString(landing.remark.text()), "remark");
    }

    void workThatIsHeldUpLetsOtherWorkPass() {
        const Problem problem =
            problemOf("'machines': [{'id': 'A'}, {'id': 'B'}], 'jobs': ["
                      "{'id': 'J1', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 1}]},"
                      "                            {'id': '2', 'options': [{'machine': 'B', 'time': 1}]}]},"
                      "{'id': 'J2', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 9}]}]},"
                      "{'id': 'J3', 'operations': [{'id': '1', 'options': [{'machine': 'B', 'time': 5}]}]}]");
        const Schedule schedule = inListedOrder(problem);
        QCOMPARE(layoutOf(problem, land(problem, schedule, dropAt(2, 0, 0)).schedule.value()),
                 "A 9-10, B 10-11, A 0-9, B 0-5");

        Problem brokenDown = problem;
        brokenDown.machines[0].hours = std::make_shared<WorkingTime>(std::vector<Span>{{7000, kNever}});
        brokenDown.jobs[2].due = 7000;
        QCOMPARE(layoutOf(problem, pushedBack(brokenDown, schedule)), "A 7-8, B 8-9, A 8-17, B 2-7");
    }

    void leavesAGapThatThePlannerMade() {
        const Problem problem = problemOf(kThreeInARow);
        const Schedule held = land(problem, inListedOrder(problem), dropAt(4, 0, 30)).schedule.value();
        QCOMPARE(layoutOf(problem, land(problem, held, dropAt(0, 1, 0)).schedule.value()),
                 "B 0-3, C 3-4, A 0-4, C 4-5, A 30-36");
    }

    void snapsWithinItsReach() {
        const Problem problem = problemOf(kThreeInARow);
        const Schedule schedule = inListedOrder(problem);
        QCOMPARE(land(problem, schedule, {2, 0, 2300, 400}).schedule.value(), schedule);
        QCOMPARE(land(problem, schedule, {0, 1, 300, 400}).schedule.value().slotOf[0].start, 0);
    }

    void changesPlacesWithANeighbour() {
        const Problem problem = problemOf(kThreeInARow);
        const Schedule schedule = inListedOrder(problem);
        const Schedule later =
            land(problem, schedule, dropPastNeighbour(problem, schedule, 2, 1).value()).schedule.value();
        QCOMPARE(layoutOf(problem, later), "A 0-2, C 2-3, A 8-12, C 12-13, A 2-8");
        QVERIFY(!dropPastNeighbour(problem, later, 2, 1));
        QCOMPARE(land(problem, later, dropPastNeighbour(problem, later, 2, -1).value()).schedule.value(), schedule);
    }

    void saysWhyADropIsImpossible() {
        const Problem problem = problemOf(
            "'now': 1, 'machines': [{'id': 'A'}, {'id': 'B'}], 'jobs': ["
            "{'id': 'J1', 'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 2}], 'actual': {'machine': "
            "'A', 'start': 0}},"
            " {'id': '2', 'options': [{'machine': 'A', 'time': 2}], 'lock': {'machine': 'A', 'start': 5}},"
            " {'id': '3', 'options': [{'machine': 'A', 'time': 2}, {'machine': 'B'}], 'lock': {'machine': 'A'}},"
            " {'id': '4', 'options': [{'machine': 'A', 'time': 2}]}]}]");
        const std::array reasons{"it is running", "its start is locked", "it is locked to A",
                                 "it cannot run on B, only on A"};
        for (const OperationId id : problem.operationIds()) {
            const Landing landing = land(problem, inListedOrder(problem), dropAt(id, 1, 20));
            QVERIFY(!landing.schedule);
            QCOMPARE(landing.remark.text(), reasons.at(id));
        }
    }

    void refusesADropBeyondTheCalendar() {
        const Problem problem = problemOf("'unit': 'hour', 'start': '2027-03-22T00:00', 'calendars': [{'id': 'once', "
                                          "'overtime': [{'from': 0, 'to': 8}]}],"
                                          "'machines': [{'id': 'A', 'calendar': 'once'}], 'jobs': [{'id': 'J', "
                                          "'operations': [{'id': '1', 'options': [{'machine': 'A', 'time': 6}]}]}]");
        const Landing landing = land(problem, inListedOrder(problem), {0, 0, Time{3} * 3600});
        QVERIFY(!landing.schedule);
        QVERIFY(landing.remark.text().starts_with("a machine would have no working time left"));
    }

    void sixHoursStaySixAcrossALunchBreak() {
        constexpr Time kHour = 3600;
        const Problem problem = problemOf(
            "'unit': 'hour', 'start': '2027-03-22T08:00', 'calendars': [{'id': 'day', 'shifts': ["
            "{'days': ['mon'], 'from': '08:00', 'to': '12:00'}, {'days': ['mon'], 'from': '13:00', 'to': '18:00'}]}],"
            "'machines': [{'id': 'A'}, {'id': 'B', 'calendar': 'day'}], 'jobs': [{'id': 'J', 'operations': ["
            "{'id': '1', 'options': [{'machine': 'A', 'time': 6}, {'machine': 'B', 'time': 6}]}]}]");
        const Schedule there = land(problem, inListedOrder(problem), {0, 1, kHour}).schedule.value();
        QCOMPARE(layoutOf(problem, there), "B 1-8");
        QCOMPARE(processingOf(problem, there.slotOf[0]), 6 * kHour);
        QCOMPARE(layoutOf(problem, land(problem, there, {0, 0, kHour}).schedule.value()), "A 1-7");
    }

    void aThousandRandomMovesStayFeasible() {
        int landed = 0;
        int asAsked = 0;
        for (std::uint64_t seed = 1; landed < 1000; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, {.jobs = 8}));
            Random random(seed);
            Schedule schedule = timeSequence(problem, randomDecisions(problem, random));
            for (int move = 0; move < 25; ++move) {
                const OperationId id = random.below(problem.operationCount());
                const IdRange options = problem.operations[id].options;
                const MachineId machine = problem.options[options.first + random.below(options.count)].machine;
                const Drop drop{id, machine, random.between(-600, 12000), random.below(3) * 40};
                const Landing landing = land(problem, schedule, drop);
                QCOMPARE(landing.schedule.has_value(), !problem.operations[id].lockedStart);
                if (!landing.schedule) {
                    continue;
                }
                QCOMPARE(violationsOf(problem, *landing.schedule), "");
                for (const OperationId other : problem.operationIds()) {
                    QCOMPARE(landing.schedule->slotOf[other].machine,
                             other == id ? machine : schedule.slotOf[other].machine);
                }
                schedule = *landing.schedule;
                ++landed;
                asAsked += schedule.slotOf[id].start == drop.start ? 1 : 0;
            }
        }
        QVERIFY(asAsked > 100);
    }

    void pushingBackLeavesAFittingScheduleAlone() {
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            const Problem problem = problemOf(randomPlan(seed));
            Random random(seed);
            const Schedule schedule = timeSequence(problem, randomDecisions(problem, random));
            QCOMPARE(layoutOf(problem, pushedBack(problem, schedule)), layoutOf(problem, schedule));
        }
    }
};

QTEST_GUILESS_MAIN(ManualMoveTest)
#include "manual_move_test.moc"
