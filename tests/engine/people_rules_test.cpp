#include "engine/io/result_file.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/model/decimal.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/edit/manual_move.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/feasibility.h"
#include "tests/support/worked_examples.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// Orders A and B of one operation each, on M1 and on M2.
QByteArray twoOrders(const QByteArray& resources, const QByteArray& first, const QByteArray& second) {
    return "'resources': [" + resources + "], 'machines': [{'id': 'M1'}, {'id': 'M2'}], 'jobs': [" +
           "{'id': 'A', 'operations': [{'id': '10', 'options': [{'machine': 'M1', 'time': 60}], " + first + "}]}," +
           "{'id': 'B', 'operations': [{'id': '10', 'options': [{'machine': 'M2', 'time': 60}], " + second + "}]}]";
}

const char* const kNeedsAnn = "'needs': [{'skill': 'Ann'}]";

} // namespace

/// Worked examples of the rules for people, tools, work centres and items.
class PeopleRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSpeedDividesExactlyAndRoundsOnce() {
        QCOMPARE(ticksRoundedUp(0, 0.7, 3, 60, 0.7), 180);
        QCOMPARE(ticksRoundedUp(1.1, 0, 0, 60, 1.1), 60);
        QCOMPARE(ticksRoundedUp(0.01, 0, 0, 60, 0.5), 2);
        QCOMPARE(ticksRoundedUp(10, 0, 0, 60, 7), 86);
    }

    void sharesAddUpAsTheirDecimals_data() {
        QTest::addColumn<QByteArray>("share");
        QTest::addColumn<int>("makespan");
        QTest::newRow("exactly one") << QByteArray("0.7") << 60;
        QTest::newRow("a hair more") << QByteArray("0.7000000000000001") << 120;
    }

    void sharesAddUpAsTheirDecimals() {
        QFETCH(const QByteArray, share);
        QFETCH(const int, makespan);
        const Problem problem = floorOf(twoOrders("{'id': 'Ann'}", "'needs': [{'skill': 'Ann', 'share': 0.3}]",
                                                  "'needs': [{'skill': 'Ann', 'share': " + share + "}]"));
        QCOMPARE(shortest(problem).objectives[Objective::Makespan], makespan * kFloorMinute);
    }

    void badInputIsRefusedWithItsCause_data() {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* words, const QByteArray& resources, const QByteArray& first,
                            const QByteArray& second = kNeedsAnn) {
            QTest::newRow(words) << twoOrders(resources, first, second) << words;
        };
        row("cannot share a skill", "{'id': 'Ann'}, {'id': 'Jig', 'kind': 'tool', 'skills': ['Ann']}", kNeedsAnn);
        row("person Ann, count: must be a whole number", "{'id': 'Ann', 'count': 1.5}", kNeedsAnn);
        row("\"robot\" is not a kind", "{'id': 'Ann', 'kind': 'robot'}", kNeedsAnn);
        row("needs #1: its share must be", "{'id': 'Ann'}", "'needs': [{'skill': 'Ann', 'share': 50}]");
        row("\"always\" is not a phase", "{'id': 'Ann'}", "'needs': [{'skill': 'Ann', 'during': 'always'}]");
        row("needs 2 of \"Ann\" at once, but the shop has 1", "{'id': 'Ann'}",
            "'needs': [{'skill': 'Ann'}, {'skill': 'Ann'}]");
        row("too few have those skills", "{'id': 'Ann', 'skills': ['weld']}",
            "'needs': [{'skill': 'Ann'}, {'skill': 'weld'}]");
        row("17 needs", "{'id': 'Ann', 'count': 20}",
            "'needs': [" + QByteArray("{'skill': 'Ann'},").repeated(17).chopped(1) + "]");
        row("share them with the locked A / 10", "{'id': 'Ann'}",
            kNeedsAnn + QByteArray(", 'lock': {'machine': 'M1', 'start': 0}"),
            kNeedsAnn + QByteArray(", 'lock': {'machine': 'M2', 'start': 59}"));
        QTest::newRow("hours that never meet")
            << "'start': '2027-03-01T06:00', 'calendars': [{'id': 'a', 'shifts': [{'days': ['mon'], 'from': '06:00', "
               "'to': '14:00'}]}, "
               "{'id': 'b', 'shifts': [{'days': ['tue'], 'from': '06:00', 'to': '14:00'}]}], " +
                   twoOrders("{'id': 'Ann', 'calendar': 'a'}, {'id': 'Bo', 'calendar': 'b'}",
                             "'needs': [{'skill': 'Ann'}, {'skill': 'Bo'}]", kNeedsAnn)
            << "order A, operation 10, needs: it needs Ann, Bo, but there are not enough hours";
        const QByteArray routing =
            "'jobs': [{'id': 'A', 'operations': [{'id': '10', 'options': [{'centre': 'Mills'}]}]}]";
        QTest::newRow("centre") << "'machines': [{'id': 'M1'}], " + routing
                                << "no machine is in the work centre \"Mills\"";
        QTest::newRow("speed") << "'machines': [{'id': 'M1', 'centre': 'Mills', 'speed': 0}], " + routing
                               << "speed: must be above zero";
    }

    void badInputIsRefusedWithItsCause() {
        QFETCH(const QByteArray, fields);
        QFETCH(const QString, words);
        QVERIFY2(refusalOf(fields).contains(words), qPrintable(refusalOf(fields)));
    }

    void aLockWithAChoiceOfPeopleMayHoldByABridge() {
        const QByteArray option = "{'machine': 'M', 'setup': 30, 'time': 10";
        const Problem problem = floorOf(
            "'waive_same_item': true, 'resources': [{'id': 'Ann'}], 'machines': [{'id': 'M'}], 'jobs': ["
            "{'id': 'A', 'item': 'P', 'operations': [{'id': '10', 'options': [{'machine': 'M', 'time': 5}]}]}, "
            "{'id': 'B', 'item': 'P', 'operations': [{'id': '10', 'lock': {'machine': 'M', 'start': 5}, 'options': [" +
            option + "}, " + option + ", 'needs': [{'skill': 'Ann'}]}]}]}]");
        QCOMPARE(shortest(problem).objectives[Objective::Makespan], 15 * kFloorMinute);
    }

    void aPhaseOfNoLengthNeedsNobody() {
        const Problem problem =
            floorOf(twoOrders("{'id': 'Ann'}", "'needs': [{'skill': 'set', 'during': 'setup'}]", kNeedsAnn));
        QCOMPARE(shortest(problem).objectives[Objective::Makespan], 60 * kFloorMinute);
    }

    void aRunningOperationKeepsItsPeopleAndStoodStillWithoutThem() {
        const QByteArray people = "{'id': 'Ann', 'skills': ['run'], 'down': [{'from': 10, 'to': 30}]}, "
                                  "{'id': 'Bo', 'skills': ['run'], 'down': [{'from': 0, 'to': 30}]}";
        const Problem problem = floorOf(
            "'now': 40, " +
            twoOrders(people,
                      "'needs': [{'skill': 'run'}], 'actual': {'machine': 'M1', 'start': 0, 'resources': ['Bo']}",
                      "'needs': [{'skill': 'Bo'}]"));
        const Schedule schedule = *solve(problem, {.algorithm = "fifo"}).schedules.at(0);
        QCOMPARE(schedule.slotOf[0].end, 80 * kFloorMinute);
        QCOMPARE(resourcesOf(schedule.slotOf[0]), std::vector{1});
        QCOMPARE(schedule.slotOf[1].start, 80 * kFloorMinute);
    }

    void theBoundCountsScarcePeople() {
        QCOMPARE(lowerBounds(caseOf("one-setter"))[Objective::Makespan], 120 * kFloorMinute);
        QCOMPARE(lowerBounds(floorOf(twoOrders("{'id': 'Ann'}", kNeedsAnn, kNeedsAnn)))[Objective::Makespan],
                 120 * kFloorMinute);
    }

    void theCheckFindsEachBrokenRule() {
        const Problem problem = floorOf(twoOrders(
            "{'id': 'Ann', 'skills': ['run']}, {'id': 'Bo', 'skills': ['run'], "
            "'down': [{'from': 30, 'to': 40}]}, {'id': 'Cy'}, "
            "{'id': 'J1', 'kind': 'tool', 'skills': ['jig']}, {'id': 'J2', 'kind': 'tool', 'skills': ['jig']}",
            "'needs': [{'skill': 'run'}, {'skill': 'jig'}]", "'needs': [{'skill': 'Cy'}, {'skill': 'J1'}]"));
        const auto stint = [](Time from, Time to, std::initializer_list<ResourceId> members) {
            Stint made{from * kFloorMinute, to * kFloorMinute};
            std::ranges::for_each(members, [&](ResourceId id) { made.crew.add(id); });
            return made;
        };
        const auto verdict = [&](const Work& first, Time secondStart = 200) {
            const Work second{stint(secondStart, secondStart + 60, {2, 3})};
            Schedule schedule{{{0, 0, 0, first.back().end, kNone, first},
                               {1, second[0].begin, second[0].begin, second[0].end, kNone, second}},
                              {0, 1}};
            schedule.objectives = measure(problem, schedule);
            return violationsOf(problem, schedule);
        };
        QCOMPARE(verdict({stint(0, 30, {1, 3}), stint(100, 130, {0, 3})}), "");
        QVERIFY(
            verdict({stint(0, 30, {1, 3}), stint(100, 130, {0, 3})}, 35).contains("it needs J1 at 35, when A / 10"));
        QVERIFY(verdict({stint(0, 30, {1, 3}), stint(30, 60, {0, 4})}).contains("changes a tool"));
        QVERIFY(verdict({stint(0, 30, {0, 3}), stint(40, 70, {1, 3})}).contains("put down at 30"));
        QVERIFY(verdict({stint(0, 60, {1, 3})}).contains("when Bo is away"));
        QVERIFY(verdict({stint(0, 60, {2, 3})}).contains("without the skill \"run\""));
        QVERIFY(verdict({stint(0, 60, {0})}).contains("one person or tool for each need"));
        QVERIFY(verdict({stint(0, 50, {0, 3})}).contains("runs for 50"));
        QVERIFY(verdict({stint(5, 65, {0, 3})}).contains("do not match"));
    }

    void explanationsNameWhomAnOrderWaitedFor() {
        const Problem problem = caseOf("one-setter");
        const Schedule schedule = *solve(problem, {.algorithm = "fifo"}).schedules.at(0);
        const Explanation explanation = explain(problem, schedule);
        QCOMPARE(reasonText(problem, schedule, explanation, 1).text(),
                 "waited for \"set\", until Setter came from A / 10");
        QCOMPARE(explanation.orders[1].spent[Cause::People], 30 * kFloorMinute);
        QCOMPARE(explanation.resources[0].setup, 60 * kFloorMinute);

        const Problem night = caseOf("nobody-at-night");
        const Explanation paused = explain(night, shortest(night));
        QCOMPARE(paused.operations[0].shortages.size(), 1);
        QCOMPARE(paused.orders[0].spent[Cause::People], 8 * 60 * kFloorMinute);
    }

    void aDropWaitsForItsPeople() {
        const Problem problem = floorOf(twoOrders("{'id': 'Ann'}", kNeedsAnn, kNeedsAnn));
        const Schedule schedule = *solve(problem, {.algorithm = "fifo"}).schedules.at(0);
        const Landing landing = land(problem, schedule, {0, 0, 300 * kFloorMinute});
        QCOMPARE(landing.schedule.value_or(schedule).slotOf[0].start, 300 * kFloorMinute);
        const Landing back = land(problem, landing.schedule.value_or(schedule), {0, 0, 100 * kFloorMinute});
        QCOMPARE(violationsOf(problem, back.schedule.value_or(Schedule())), "");
        QCOMPARE(back.schedule.value_or(schedule).slotOf[0].start, 120 * kFloorMinute);
        QCOMPARE(back.remark.text(), "it has to wait for \"Ann\"");
    }

    void otherProgramsFieldsOutlastTheStepToVersion2() {
        Plan plan = readPlanFile(contentOf(sourcePath("tests/data/cases/own-fields-in-version-1.gantry")))
                        .value.value_or(Plan());
        QVERIFY(writePlanFile(plan).contains("\"version\": 1") && readPlanFile(writePlanFile(plan)).value == plan);
        plan.machines.at(0).speed = 2;
        plan.machines[0].extra["speed_note"] = "1";
        const QByteArray content = writePlanFile(plan);
        const Plan later = readPlanFile(content).value.value_or(Plan());
        QVERIFY(content.contains("\"version\": 2"));
        QCOMPARE(later.machines.at(0).speed, 2);
        QCOMPARE(later.machines[0].extra, (ExtraFields{{"speed_note", "1"},
                                                       {"speed_note_", "0.5"},
                                                       {"kind_note", "\"lathe\""},
                                                       {"capacity_note", "8"},
                                                       {"centre_note", "\"Turning\""}}));
        QCOMPARE(later.extra.at("resources_note"), "\"see the wiki\"");
        QCOMPARE(later.jobs.at(0).extra.at("item_note"), "17");
        QCOMPARE(later.jobs[0].operations.at(0).extra.size(), 3);
    }

    void sampleOfVersion2Opens() {
        const Loaded<PlanAndRuns> loaded = loadPlanAndRuns(sourcePath("tests/data/formats/plan-2.gantry"));
        QCOMPARE(textOf(loaded.diagnostics), "");
        const SavedRuns runs = loaded.value.value_or(PlanAndRuns()).runs;
        QVERIFY(runs.unfit.empty());
        const SavedRun& run = runs.runs.at(0);
        QVERIFY(run.plan->waiveSameItem && run.plan->resources.at(2).isTool() && run.plan->machines.at(1).speed == 0.8);
        const auto schedules =
            readSchedules(*run.problem, contentOf(sourcePath("tests/data/formats/result-1-with-work.json")));
        QVERIFY(schedules.value.value_or(std::vector<Schedule>(1)).front().slotOf ==
                run.result.schedules.at(0)->slotOf);
    }
};

QTEST_GUILESS_MAIN(PeopleRulesTest)
#include "people_rules_test.moc"
