#include "engine/schedule/edit/earlier_schedule.h"
#include "tests/ui/support/compared_runs.h"
#include "tests/ui/support/text_recorder.h"
#include "ui/compare/compared_curves.h"
#include "ui/compare/comparison_report.h"
#include "ui/document/plan_edits.h"

#include <QTest>

namespace gantry::test {
namespace {

SharedComparison comparing(const Plan& first, const Plan& second, const char* secondRule = "fifo") {
    return std::make_shared<const Comparison>(
        compareRuns({recordOf("One", first), recordOf("Two", second, secondRule)}));
}

QString linesOf(const JudgedTable& judged) {
    QStringList lines;
    for (int row = 0; row < judged.table.rowCount; ++row) {
        QStringList cells;
        for (const TableColumn& column : judged.table.columns) {
            cells.push_back(column.text(row));
        }
        lines.push_back(cells.join(" | "));
    }
    return lines.join('\n');
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void workedExample() {
        Plan changed = twoOrders();
        changed.jobs[0].release = 120.0;
        const SharedComparison comparison = comparing(twoOrders(), changed);
        QCOMPARE(linesOf(movesTable(comparison)),
                 "A / 10 | Saw, Mon 22 Mar, 08:00 | Saw, Mon 22 Mar, 10:00 | 2 h later\n"
                 "B / 10 | Saw, Mon 22 Mar, 09:00 | Saw, Mon 22 Mar, 08:00 | 1 h earlier");
        QCOMPARE(linesOf(latenessTable(comparison)),
                 "A | Became late | Mon 22 Mar, 09:40 | Mon 22 Mar, 09:00 | Mon 22 Mar, 11:00 (1 h 20 min late)\n"
                 "B | Became on time | Mon 22 Mar, 10:30 | Mon 22 Mar, 11:00 (30 min late) | Mon 22 Mar, 10:00");
        QCOMPARE(linesOf(planDifferencesTable(comparison)), "Order A | Release | – | Mon 22 Mar 2027, 10:00");
        const JudgedTable figures = figuresTable(comparison);
        QCOMPARE(linesOf(figures).section('\n', 0, 2), "Ends | Mon 22 Mar, 11:00 | Mon 22 Mar, 11:00 | the same\n"
                                                       "Late orders | 1 | 1 | the same\n"
                                                       "Lateness | 30 min | 1 h 20 min | 50 min more");
        QVERIFY(figures.verdict(2, 3) == Verdict::Worse && figures.verdict(1, 3) == Verdict::Neither);
    }

    void differencesAgreeWithTheValuesBesideThem() {
        const auto withFirstTaking = [](double minutes) {
            Plan plan = twoOrders();
            plan.jobs[0].operations[0].options[0].time = minutes;
            return plan;
        };
        const SharedComparison comparison = comparing(withFirstTaking(60.4), withFirstTaking(125.6));
        QCOMPARE(linesOf(movesTable(comparison)),
                 "B / 10 | Saw, Mon 22 Mar, 09:00 | Saw, Mon 22 Mar, 10:05 | 1 h 5 min later");
        QVERIFY(linesOf(figuresTable(comparison)).contains("Machine time | 3 h | 4 h 6 min | 1 h 6 min more"));
        const auto ends = [&](double first, double second) {
            return linesOf(figuresTable(comparing(withFirstTaking(first), withFirstTaking(second))))
                .section('\n', 0, 0);
        };
        QCOMPARE(ends(60.9, 125.1), "Ends | Mon 22 Mar, 11:00 | Mon 22 Mar, 12:05 | 1 h 5 min later");
        QCOMPARE(ends(60, 60.5), "Ends | Mon 22 Mar, 11:00 | Mon 22 Mar, 11:00 | 30 s later");
    }

    void ordersAndMachinesAreMatchedByTheirIds() {
        Plan changed = twoOrders();
        changed.machines.insert(changed.machines.begin(), {.id = "Mill"});
        changed.jobs[1] = {.id = "C", .operations = {{.id = "1", .options = {{"Mill", 5}}}}, .due = 1.0};
        std::swap(changed.jobs[0], changed.jobs[1]);
        QCOMPARE(linesOf(movesTable(comparing(twoOrders(), changed))), "");
        QCOMPARE(linesOf(latenessTable(comparing(twoOrders(), changed))),
                 "C | New, and late | Mon 22 Mar, 08:01 | Not in the plan | Mon 22 Mar, 08:05 (4 min late)\n"
                 "B | Removed | Mon 22 Mar, 10:30 | Mon 22 Mar, 11:00 (30 min late) | Not in the plan");
        changed.jobs[1].operations[0].options[0].machine = "Mill";
        changed.machines.pop_back();
        QVERIFY(linesOf(movesTable(comparing(twoOrders(), changed))).endsWith("another machine"));
    }

    void movesAgreeWithTheEngine() {
        const SharedComparison comparison = comparing(examplePlan("shop-40"), examplePlan("shop-40"), "edd");
        const int moved = movedCount(*comparison->front().shown.schedule, *comparison->back().shown.schedule);
        QVERIFY(moved > 0);
        QCOMPARE(std::ssize(movedOperations(*comparison)), moved);
        QVERIFY(planDifferences(*comparison).empty());
    }

    void anotherUnitChangesNothingElse() {
        Plan inHours = examplePlan("shop-40");
        convertUnit(inHours, Unit::Hour);
        const SharedComparison comparison = comparing(examplePlan("shop-40"), inHours);
        QCOMPARE(linesOf(planDifferencesTable(comparison)), "Plan | Unit | min | h");
        QVERIFY(movedOperations(*comparison).empty());
        for (const ComparedFigure& figure : compareFigures(*comparison)) {
            QCOMPARE(figure.values[1].difference, "the same");
        }
    }

    void anotherStartIsComparedByTheClock() {
        Plan changed = twoOrders();
        changed.start = "2027-03-22T06:00";
        changed.zone = "Europe/London";
        changed.now = 60.0;
        const SharedComparison comparison = comparing(twoOrders(), changed);
        QCOMPARE(comparison->back().shift, -3600);
        QVERIFY(movedOperations(*comparison).empty());
        QCOMPARE(compareFigures(*comparison)[0].values[1].difference, "the same");
        QVERIFY(clockNote(*comparison).contains("different times"));
    }

    void timesWithAndWithoutAUnitAreNotCompared() {
        Plan abstract = twoOrders();
        abstract.unit = Unit::Abstract;
        abstract.start = abstract.zone = "";
        const SharedComparison comparison = comparing(twoOrders(), abstract);
        QCOMPARE(linesOf(figuresTable(comparison)).section('\n', 0, 1),
                 "Ends | Mon 22 Mar, 11:00 | 180 | \nLate orders | 1 | 1 | the same");
        QVERIFY(movedOperations(*comparison).empty());
        QVERIFY(clockNote(*comparison).contains("cannot be compared"));
    }

    void everyKindOfPlanChangeIsPutIntoWords() {
        const Plan plan = planFrom(contentOf(QFINDTESTDATA("../data/formats/plan-1.gantry")));
        const std::vector<std::pair<void (*)(Plan&), const char*>> changes{
            {[](Plan& p) { p.waiveRepeatSetup = false; }, "Plan | Repeated setup | Waived | Needed"},
            {[](Plan& p) { p.calendars[0].shifts[0].to = "16:00"; },
             "Calendar day | Shift | Mon Tue Thu, 07:00 to 15:30 | Mon Tue Thu, 07:00 to 16:00"},
            {[](Plan& p) {
                 p.calendars[0].overtime.push_back({780.0, "2027-03-22T20:00"});
             },
             "Calendar day | Overtime | – | Mon 22 Mar 2027, 19:00 to Mon 22 Mar 2027, 20:00"},
            {[](Plan& p) { p.machines.push_back({.id = "Saw 2", .calendar = "day"}); },
             "Machine Saw 2 | Added | – | Calendar: day"},
            {[](Plan& p) { p.machines[1].down.clear(); },
             "Machine Booth | Downtime | Mon 22 Mar 2027, 07:00 to Mon 22 Mar 2027, 09:00 | –"},
            {[](Plan& p) { p.transport[0].time = 60.5; }, "Transport | Saw 1 to Booth | 10 min | 3630 s"},
            {[](Plan& p) { p.changeovers[0].time = 5; }, "Changeovers | On Booth, any to red | 15 min | 5 min"},
            {[](Plan& p) { p.jobs[0].weight = 2.5; }, "Order WO-1 | Weight | 2 | 2.5"},
            {[](Plan& p) { p.jobs.pop_back(); },
             "Order WO-2 | Removed | Family: white; Quantity: 1; Weight: 1; After: WO-1; Routing: 10 | –"},
            {[](Plan& p) { p.jobs[1].operations[0].options[0].time = 0.02; },
             "Operation WO-2 / 10 | On Saw 1 | 0.6 s | 1.2 s"},
            {[](Plan& p) { p.jobs[0].operations[0].lock.reset(); },
             "Operation WO-1 / 10 | Lock | Saw 1 at Mon 22 Mar 2027, 07:30 | –"},
            {[](Plan& p) { p.jobs[0].due = 300.0; },
             "Plan | Only how it is written, such as the order of rows | – | –"},
        };
        for (const auto& [change, words] : changes) {
            Plan changed = plan;
            change(changed);
            QCOMPARE(linesOf(planDifferencesTable(comparing(plan, changed))), words);
        }
    }

    void peopleCentresAndItemsArePutIntoWords() {
        Plan plan = twoOrders();
        plan.resources = {{.id = "Ann", .skills = {"set"}}};
        plan.machines[0].centre = "Saws";
        plan.machines[0].needs = {{"set", "setup"}};
        plan.jobs[0].operations[0].options = {{.time = 60, .centre = "Saws"}};
        const std::vector<std::pair<void (*)(Plan&), const char*>> changes{
            {[](Plan& p) { p.waiveSameItem = true; }, "Plan | Same item | Needed | Waived"},
            {[](Plan& p) { p.machines[0].speed = 0.8; }, "Machine Saw | Speed | 1 | 0.8"},
            {[](Plan& p) { p.machines[0].needs[0].share = 0.5; },
             "Machine Saw | Needs | set (setup) | set (setup, 50%)"},
            {[](Plan& p) { p.resources.push_back({.id = "FX", .kind = "tool"}); },
             "Person or tool FX | Added | – | Kind: Tool; Count: 1"},
            {[](Plan& p) {
                 p.resources[0].down.push_back({0.0, 60.0});
             },
             "Person or tool Ann | Absences | – | Mon 22 Mar 2027, 08:00 to Mon 22 Mar 2027, 09:00"},
            {[](Plan& p) { p.jobs[0].customer = "C-1"; }, "Order A | Customer | – | C-1"},
            {[](Plan& p) { p.machines[0].kind = "unlimited"; }, "Machine Saw | Kind | – | Outside or unlimited"},
            {[](Plan& p) { p.machines[0].setupNeedsPart = true; }, "Machine Saw | Setup needs part | – | Yes"},
            {[](Plan& p) { p.jobs[0].operations[0].transfer = 5; }, "Operation A / 10 | Transfer lot | – | 5"},
            {[](Plan& p) { p.jobs[0].operations[0].needs = {{"Ann"}}; }, "Operation A / 10 | Needs | – | Ann"},
            {[](Plan& p) {
                 p.jobs[0].operations[0].options[0].needs = {{"Ann", "run"}};
             },
             "Operation A / 10 | On Saws (any) | 1 h | 1 h, Needs here: Ann (run)"},
        };
        for (const auto& [change, words] : changes) {
            Plan changed = plan;
            change(changed);
            QCOMPARE(linesOf(planDifferencesTable(comparing(plan, changed))), words);
        }
        Plan later = plan;
        later.jobs[1].due = 500.0;
        later.jobs[1].item = "P-1";
        QVERIFY(linesOf(latenessTable(comparing(plan, later))).startsWith("B | P-1 | Became on time"));
    }

    void curvesShareAxesOnlyWhereTheyMeasureTheSame() {
        std::vector<RunRecord> runs(4, recordOf("Run", twoOrders()));
        runs[0].result.curve = {{0, 0, 2.0 * kOverrun}, {0, 0, 21'600}, {1, 0, 21'600}, {2, 0, 10'800}};
        runs[0].result.seconds = 5;
        runs[1].result.curve = runs[3].result.curve = {{.seconds = 1, .best = 600}};
        runs[1].result.settings.objectives = {Objective::Setup};
        const Comparison comparison = compareRuns(runs);
        const std::vector<CurveGroup> groups = compareCurves(comparison);
        QCOMPARE(groups.size(), 2U);
        QCOMPARE(groups[0].title + groups[1].title, "Makespan (h)Setup (min)");
        QCOMPARE(groups[0].curves.at(0).steps, (QList<QPointF>{{0.001, 6}, {2, 6}, {2, 3}, {5, 3}}));
        QCOMPARE(groups[0].curves.at(1).run, 3);
        for (const ComparedRun& run : comparison) {
            QCOMPARE(std::ranges::count(comparison, run.colour, &ComparedRun::colour), 1);
        }
    }

    void latenessSaysWhenItIsWeighted() {
        Plan weighted = twoOrders();
        weighted.jobs[1].weight = 3;
        QCOMPARE(linesOf(figuresTable(comparing(twoOrders(), weighted))).section('\n', 2, 2),
                 "Weighted lateness | 30 min | 1 h 30 min | 1 h more");
    }

    void sortingGoesByTimesAndTakesVerdictsAndSubjectsAlong() {
        Plan changed = twoOrders();
        changed.jobs[0].release = 120.0;
        const SharedComparison comparison = comparing(twoOrders(), changed);
        const JudgedTable moves = sortedTable(movesTable(comparison), 3, Qt::DescendingOrder);
        QCOMPARE(moves.table.columns[3].text(0), "2 h later");
        const JudgedTable orders = sortedTable(latenessTable(comparison), 4, Qt::AscendingOrder);
        QCOMPARE(orders.table.columns[0].text(0), "B");
        QVERIFY(orders.verdict(0, 1) == Verdict::Better);
        QCOMPARE(orders.subject(0).second, 1);
    }

    void reportHoldsEveryPart() {
        Plan changed = twoOrders();
        changed.jobs[0].release = 120.0;
        std::vector runs{recordOf(kMarkupName, twoOrders()), recordOf("Two", changed)};
        runs[0].result.curve = {{.seconds = 1, .best = 10'800}};
        const PagedDocument report =
            comparisonReport(std::make_shared<const Comparison>(compareRuns(runs)), "Week", {}, {});
        TextRecorder paper;
        QPainter painter(&paper);
        for (int page = 0; page < report.pageCount(); ++page) {
            report.paintPage(painter, page);
        }
        QStringList texts;
        std::ranges::transform(paper.labels(), std::back_inserter(texts), &TextRecorder::Label::text);
        for (const char* words : {"50 min more", "Lateness (min)", "Seconds of search", "A / 10", "Became on time",
                                  "1 h earlier", "Mon 22 Mar 2027, 10:00", "Two: Ends"}) {
            QVERIFY2(texts.join('\n').contains(words), words);
        }
        QVERIFY(texts.filter("A&B").size() > 8);
        QCOMPARE(texts.filter("A&B"), texts.filter(kMarkupName));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::ComparisonTest)
#include "comparison_test.moc"
