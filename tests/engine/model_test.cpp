#include "engine/io/zones.h"
#include "engine/model/decimal.h"
#include "engine/run/random.h"
#include "tests/support/fixtures.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class ModelTest : public QObject {
    Q_OBJECT

    static QByteArray withOneJob(const QByteArray& fields) {
        return fields +
               ", 'jobs': [{'id': 'A', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 1}]}]}]";
    }

    static std::vector<Span> openHours(const QByteArray& fields, int hours) {
        std::vector<Span> spans = problemOf(withOneJob(fields)).hours(0).openWithin({0, Time{3600} * hours});
        for (Span& span : spans) {
            span = {span.begin / 3600, span.end / 3600};
        }
        return spans;
    }

private Q_SLOTS:
    void durationsRoundUpByTheDecimalThatWasWritten() {
        QCOMPARE(ticksRoundedUp(1.1, 0, 1, 60), 66);
        QCOMPARE(ticksRoundedUp(0.001, 0, 1, 60), 1);
        QCOMPARE(ticksRoundedUp(0.1, 0.07, 100, 60), 426);
        QCOMPARE(ticksRoundedUp(0, 0.001, 3, 60), 1); // Once for the lot, not for each piece.
        QCOMPARE(ticksRoundedUp(0, 0, 5, 3600), 0);
        QCOMPARE(ticksRoundedUp(1e-300, 0, 1, 1000), 1);
        for (Time hundredths = 0; hundredths < 3000; ++hundredths) {
            QCOMPARE(ticksRoundedUp(0, static_cast<double>(hundredths) / 100, 7, 60), (hundredths * 7 * 60 + 99) / 100);
        }
    }

    void workingTimeAgreesWithCountingTicks() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<Span> open{{100, 120}};
            std::vector<bool> isOpen(120, false);
            for (int count = random.below(12); count > 0; --count) {
                const Time begin = random.between(-5, 90);
                open.push_back({begin, begin + random.below(12)});
            }
            for (const Span span : open) {
                std::fill(isOpen.begin() + std::max<Time>(0, span.begin), isOpen.begin() + std::max<Time>(0, span.end),
                          true);
            }
            const WorkingTime hours(open);
            Time worked = 0;
            for (Time moment = 0; moment < 120; ++moment) {
                QCOMPARE(hours.worked(moment), worked);
                QCOMPARE(hours.isOpenAt(moment), isOpen[moment]);
                if (isOpen[moment]) {
                    QCOMPARE(hours.beginAt(worked), moment);
                    QCOMPARE(hours.endAt(++worked), moment + 1);
                }
            }
            QCOMPARE(hours.beginAt(worked), kOverrun);
        }
    }

    void aMachineWorksInShiftsLessClosedPlusOvertimeLessDowntime() {
        const auto open = openHours(R"('unit': 'hour', 'start': '2027-03-22T00:00',
            'calendars': [{'id': 'c', 'shifts': [{'days': ['mon', 'tue'], 'from': '06:00', 'to': '14:00'}],
                           'closed': [{'from': 24, 'to': 48}], 'overtime': [{'from': 32, 'to': 40}]}],
            'machines': [{'id': 'M', 'calendar': 'c', 'down': [{'from': '2027-03-23T10:00', 'to': 35}]}])",
                                    72);
        QVERIFY(open == (std::vector<Span>{{6, 14}, {32, 34}, {35, 40}}));
    }

    void aNightShiftBelongsToItsFirstDayAndFollowsTheClocks() {
        const QByteArray fields =
            R"('unit': 'hour', 'zone': 'Europe/Berlin', 'machines': [{'id': 'M', 'calendar': 'c'}],
            'calendars': [{'id': 'c', 'shifts': [{'days': ['sat'], 'from': '22:00', 'to': '06:00'}]}], 'start': )";
        QVERIFY(openHours(fields + "'2027-03-27T00:00'", 72) == (std::vector<Span>{{22, 29}}));
        QVERIFY(openHours(fields + "'2027-10-30T00:00'", 72) == (std::vector<Span>{{22, 31}}));
        QVERIFY(openHours(fields + "'2027-06-06T01:00'", 72) == (std::vector<Span>{{0, 5}}));
    }

    void aMomentMayCarryAnOffset() {
        const QByteArray fields =
            "'unit': 'hour', 'zone': 'Europe/Berlin', 'start': '2027-10-31T00:00', 'machines': [{'id': 'M'}], 'now': ";
        QCOMPARE(problemOf(withOneJob(fields + "'2027-10-31T02:00+02:00'")).now, 2 * 3600);
        QCOMPARE(problemOf(withOneJob(fields + "'2027-10-31T02:00+01:00'")).now, 3 * 3600);
        QCOMPARE(problemOf(withOneJob(fields + "'2027-10-31T02:00Z'")).now, 4 * 3600);
    }

    void changeoversAreLookedUpFromTheMostExactRule() {
        Plan plan = planOf(R"('unit': 'second', 'machines': [{'id': 'M', 'family': 'a'}], 'changeovers': [
            {'machine': 'M', 'from': '*', 'to': '*', 'time': 4}, {'machine': 'M', 'from': 'a', 'to': '*', 'time': 3},
            {'machine': 'M', 'from': '*', 'to': 'b', 'time': 2}, {'machine': 'M', 'from': 'c', 'to': 'b', 'time': 1}])");
        for (const char* family : {"a", "b", "c", "d", "d", "e", ""}) {
            plan.jobs.push_back({.id = std::to_string(plan.jobs.size()),
                                 .operations = {{"1", {{.machine = "M", .setup = 10}}}},
                                 .family = family});
        }
        const Problem problem = problemOf(plan);
        enum { kA, kB, kC, kD, kOtherD, kE, kWithout };
        QCOMPARE(problem.setupTime(kC, kB), 11);
        QCOMPARE(problem.setupTime(kA, kB), 12);
        QCOMPARE(problem.setupTime(kA, kC), 13);
        QCOMPARE(problem.setupTime(kD, kE), 14);
        QCOMPARE(problem.setupTime(kNone, kC), 13);
        QCOMPARE(problem.setupTime(kNone, kA), 10);
        QCOMPARE(problem.setupTime(kD, kOtherD), 10);
        QCOMPARE(problem.setupTime(kWithout, kB), 10);
        QCOMPARE(problem.setupTime(kB, kWithout), 10);
    }

    void validationReportsEveryProblemWithItsPlace() {
        const Compiled compiled = compilePlan(planOf(R"('zone': 'Mars/Olympus',
            'machines': [{'id': 'M', 'calendar': 'none'}, {'id': 'M'}], 'transport': [{'from': 'M', 'to': 'X', 'time': 1}],
            'jobs': [{'id': 'A', 'after': ['Z'], 'operations': [{'id': '10', 'options': [{'machine': 'M', 'time': -1}]},
                                                                {'id': '20', 'options': []}]},
                     {'id': 'B', 'due': 'soon', 'operations': []}])"));
        QVERIFY(!compiled.problem);
        const QString text = textOf(compiled.diagnostics);
        for (const char* place :
             {"plan, zone: ", "machine M, calendar: ", "machine M, id: ", "transport #1 (M to X), to: ",
              "order A, after: ", "order A, operation 10, option M, time: ", "order A, operation 20, options: ",
              "order B, due: ", "order B, operations: "}) {
            QVERIFY2(text.contains(place), qPrintable(place + ("\n" + text)));
        }
        QCOMPARE(compiled.diagnostics.size(), 9);
    }

    void contradictingLocksAreRefused_data() {
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const char* first, const char* second, const char* cause) {
            QTest::newRow(name) << QByteArray(first) << QByteArray(second) << cause;
        };
        row("predecessor free", "null", "{'machine': 'N', 'start': 50}", "that of A / 1 must be locked too");
        row("too close", "{'machine': 'M', 'start': 2}", "{'machine': 'N', 'start': 8}",
            "arrives from A / 1 only at 10");
        row("no time for setup", "{'machine': 'M', 'start': 1}", "null", "before the plan's start");
        row("closed", "{'machine': 'M', 'start': 25}", "null", "when M is closed");
        row("no option", "{'machine': 'N'}", "null", "not one of its machines");
    }

    void contradictingLocksAreRefused() {
        QFETCH(const QByteArray, first);
        QFETCH(const QByteArray, second);
        QFETCH(const QString, cause);
        const Compiled compiled = compilePlan(
            planOf(R"('machines': [{'id': 'M', 'down': [{'from': 20, 'to': 30}]}, {'id': 'N'}],
            'transport': [{'from': 'M', 'to': 'N', 'time': 3}], 'jobs': [{'id': 'A', 'operations': [
            {'id': '1', 'options': [{'machine': 'M', 'time': 5, 'setup': 2}], 'lock': )" +
                   first + "}, {'id': '2', 'options': [{'machine': 'N', 'time': 5}], 'lock': " + second + "}]}]"));
        QVERIFY(!compiled.problem);
        QVERIFY2(textOf(compiled.diagnostics).contains(cause), qPrintable(textOf(compiled.diagnostics)));
    }

    void hugeNumbersAreRefusedRatherThanOverflowing() {
        for (const char* option : {"'time': 1e300", "'per_piece': 1e12", "'setup': 1e17"}) {
            const Compiled compiled = compilePlan(
                planOf(QByteArray("'unit': 'hour', 'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', "
                                  "'quantity': 1e9, 'operations': [{'id': '1', 'options': [{'machine': 'M', ") +
                       option + "}]}]}]"));
            QVERIFY2(textOf(compiled.diagnostics).contains("limit"), option);
        }
    }

    void argumentsOfAMessageStayAsTheyAre() { QCOMPARE(message("%1 and %2", "%2", 1.5).text(), "%2 and 1.5"); }
};

QTEST_GUILESS_MAIN(ModelTest)
#include "model_test.moc"
