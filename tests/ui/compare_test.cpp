#include "engine/io/plan_file.h"
#include "engine/schedule/earlier_schedule.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/text_recorder.h"
#include "tests/ui/support/user.h"
#include "ui/compare/compare_page.h"
#include "ui/compare/compared_curves.h"
#include "ui/compare/comparison_report.h"
#include "ui/compare/linked_charts.h"
#include "ui/document/plan_edits.h"

#include <QBarCategoryAxis>
#include <QChartView>
#include <QLabel>
#include <QSpinBox>
#include <QTest>

namespace gantry::test {
namespace {

/// On Monday 22 March 2027 from 08:00, A takes an hour and then B two, so that B is late by half an hour.
Plan twoOrders() {
    return planFrom(R"({"format": "gantry-plan", "version": 1, "unit": "minute", "start": "2027-03-22T08:00",
        "zone": "Europe/Berlin", "machines": [{"id": "Saw"}], "jobs": [
        {"id": "A", "due": 100, "operations": [{"id": "10", "options": [{"machine": "Saw", "time": 60}]}]},
        {"id": "B", "due": 150, "operations": [{"id": "10", "options": [{"machine": "Saw", "time": 120}]}]}]})");
}

RunRecord recordOf(const QString& name, const Plan& plan, const char* rule = "fifo") {
    const ScheduledPlan shown = dispatched(plan, rule);
    return {.name = name,
            .input = {shown.plan, shown.problem},
            .result = {.settings = {.algorithm = rule, .objectives = {Objective::Makespan}},
                       .schedules = {shown.schedule},
                       .ending = Ending::Complete}};
}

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

/// The page by itself, over runs that are there at once.
struct PageWithRuns {
    explicit PageWithRuns(const std::vector<RunRecord>& records) {
        document.adopt(*records.front().input.plan, {}, {});
        for (const RunRecord& run : records) {
            runs.add(run.name, run.input, run.result);
        }
        page.resize(1180, 650);
        page.show();
        QCoreApplication::processEvents();
    }

    [[nodiscard]] QComboBox& box(int place) const {
        return child<QComboBox>(page, QString("comparedRun%1").arg(place));
    }
    [[nodiscard]] LinkedCharts& charts() const { return child<LinkedCharts>(page); }
    [[nodiscard]] GanttView& view(int run) const { return charts().chart(run).view(); }
    [[nodiscard]] QString chosen() const {
        return QStringList{box(1).currentText(), box(2).currentText(), box(3).currentText(), box(4).currentText()}.join(
            ", ");
    }

    Document document;
    RunList runs{document};
    ComparePage page{document, runs};
};

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }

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

    void choiceFollowsTheCurrentRunUntilTheUserPicks() {
        PageWithRuns shown({recordOf("A", twoOrders())});
        QVERIFY(!shown.box(1).isVisible());
        for (const char* name : {"B", "C", "D"}) {
            shown.runs.add(name, shown.runs.at(0).input, shown.runs.at(0).result);
        }
        QTRY_COMPARE(shown.chosen(), "C, D, no other, no other");
        shown.runs.setCurrentRow(3);
        QTRY_COMPARE(shown.chosen(), "A, B, no other, no other");
        shown.runs.editByHand("Move", shown.runs.shown());
        QTRY_COMPARE(shown.chosen(), "A, By hand, no other, no other");

        chooseItem(shown.box(3), "D");
        QTest::keyClick(&shown.box(1), Qt::Key_Home);
        shown.runs.setCurrentRow(2);
        QCOMPARE(shown.chosen(), "By hand, A, D, no other");
        shown.runs.remove(shown.runs.at(4).id);
        QTRY_COMPARE(shown.chosen(), "By hand, D, no other, no other");
        shown.document.undoStack().undo();
        QTRY_COMPARE(shown.charts().count(), 3);
        shown.document.close();
        QVERIFY(!shown.box(1).isVisible());
    }

    void chartsZoomScrollAndSelectAsOne() {
        Plan reversed = largePlan(30);
        std::ranges::reverse(reversed.jobs);
        reversed.now = 1.0;
        const PageWithRuns shown({recordOf("A", largePlan(30)), recordOf("B", reversed, "spt")});
        const auto agree = [&] {
            return shown.view(0).frame().scale == shown.view(1).frame().scale &&
                   shown.view(0).frame().scroll == shown.view(1).frame().scroll;
        };
        QVERIFY(agree());
        click(shown.page, "Zoom In");
        QTest::keyClick(&shown.view(1), Qt::Key_Plus, Qt::ControlModifier);
        shown.view(1).panBy({200, 90});
        QVERIFY(agree() && shown.view(0).frame().scale.origin > 0 && shown.view(0).frame().scroll == 90);

        QTest::keyClick(&shown.view(1), Qt::Key_Right);
        const auto selectedIn = [&](int run) {
            return shown.view(run).scene()->problem().label(shown.view(run).selected());
        };
        QCOMPARE(selectedIn(0), selectedIn(1));

        auto& moves = child<QTableView>(shown.page, "movedOperations");
        child<QTabWidget>(shown.page).setCurrentWidget(&moves);
        QCoreApplication::processEvents();
        clickRow(moves, 5);
        QCOMPARE(moves.currentIndex().row(), 5);
        QTest::keyClick(&moves, Qt::Key_Return);
        QVERIFY(shown.view(0).isVisible());
        QCOMPARE(shown.view(0).frame().scale, shown.view(1).frame().scale);
        // The charts may differ in height by a pixel, and so in how far they can scroll.
        QVERIFY(std::abs(shown.view(0).frame().scroll - shown.view(1).frame().scroll) <= 1);
        QCOMPARE(QString::fromStdString(selectedIn(0)), moves.model()->index(5, 0).data().toString());
        QVERIFY(shown.charts().chart(1).caption().contains(moves.model()->index(5, 3).data().toString()));
    }

    void chartsWithOtherStartsLineUpByTheClock() {
        Plan earlier = twoOrders();
        earlier.start = "2027-03-22T07:30";
        const PageWithRuns shown({recordOf("A", twoOrders()), recordOf("B", earlier)});
        QVERIFY(child<QLabel>(shown.page, "clockNote").isVisible());
        shown.view(0).setZoom(TimeScale{600, 1});
        QCOMPARE(shown.view(1).frame().scale, (TimeScale{600 + 1800, 1}));
    }

    void namesStayTextInQtCharts() {
        const QString longName = "A long name that differs %1 only in its middle";
        const PageWithRuns shown({recordOf(kMarkupName, twoOrders()), recordOf(longName.arg(1), twoOrders()),
                                  recordOf(longName.arg(2), twoOrders())});
        chooseItem(shown.box(3), kMarkupName);
        clickTab(child<QTabWidget>(shown.page), "Figures");
        const auto* names =
            qobject_cast<QBarCategoryAxis*>(child<QChartView>(shown.page).chart()->axes(Qt::Vertical).at(0));
        QCOMPARE(names->count(), 3);
        QCOMPARE(rendered(names->at(0)), kMarkupName);
    }

    void reportHoldsEveryPart() {
        Plan changed = twoOrders();
        changed.jobs[0].release = 120.0;
        std::vector runs{recordOf(kMarkupName, twoOrders()), recordOf("Two", changed)};
        runs[0].result.curve = {{.seconds = 1, .best = 10'800}};
        const PagedDocument report =
            comparisonReport(std::make_shared<const Comparison>(compareRuns(runs)), "Week", {}, true);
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

    void runsAreMadeComparedSavedAndFoundWhole() {
        const QString path = folder_.filePath("shop.gantry");
        createFile(path, writePlanFile(examplePlan("shop-40")));
        auto window = showTestWindow();
        window->openFile(path);
        optimiseWith(*window, "ga");
        optimiseWith(*window, "jiang2023");
        QCOMPARE(window->runs().rowCount(), 2);
        const auto& pages = child<QTabWidget>(*window, "pages");
        clickTab(pages, "Plan");
        typeQuantity(*window, "77");
        optimiseWith(*window, "ga");
        QCOMPARE(window->runs().rowCount(), 3);
        clickTab(pages, "Compare");
        QCOMPARE(child<QComboBox>(*window, "comparedRun1").currentText(), "Run 2");
        chooseItem(child<QComboBox>(*window, "comparedRun3"), "Run 1");
        QCOMPARE(textOf(child<QTableView>(*window, "planChanges")), "Run 3 | Order WO-1000 | Quantity | 25 | 77");
        const QString figures = textOf(child<QTableView>(*window, "comparedFigures"));
        whenAskedForFile(folder_.filePath("comparison.pdf"));
        click(*window, "Export as PDF");
        QVERIFY(contentOf(folder_.filePath("comparison.pdf")).startsWith("%PDF"));
        click(*window, "Save");

        const auto again = showTestWindow();
        again->openFile(path);
        QCOMPARE(again->runs().rowCount(), 3);
        for (int row = 0; row < 3; ++row) {
            const RunRecord& made = window->runs().at(row);
            const RunRecord& read = again->runs().at(row);
            QVERIFY(read.name == made.name && read.result.settings == made.result.settings);
            QVERIFY(*read.input.plan == *made.input.plan && *read.shown().schedule == *made.shown().schedule);
            QVERIFY(std::ranges::equal(read.result.curve, made.result.curve, {}, &CurvePoint::best, &CurvePoint::best));
            QCOMPARE(again->runs().isOutdated(read), row > 0);
        }
        clickTab(child<QTabWidget>(*again, "pages"), "Compare");
        QCOMPARE(child<QComboBox>(*again, "comparedRun1").currentText(), "Run 2");
        chooseItem(child<QComboBox>(*again, "comparedRun3"), "Run 1");
        QCOMPARE(textOf(child<QTableView>(*again, "comparedFigures")), figures);
        click(child<LinkedCharts>(*again).chart(2), "Show");
        QCOMPARE(again->runs().current()->name, "Run 1");
        QVERIFY(!child<ComparePage>(*again).isVisible());
    }

private:
    static void optimiseWith(MainWindow& window, const QString& algorithm) {
        whenDialogOpens([&](QWidget& dialog) {
            auto& algorithms = child<QComboBox>(dialog, "algorithm");
            chooseItem(algorithms, algorithms.itemText(algorithms.findData(algorithm)));
            typeInto(child<QSpinBox>(dialog, "generations"), "1");
            click(dialog, "OK");
        });
        click(window, "Advanced");
        click(window, "Optimise");
        QTRY_VERIFY_WITH_TIMEOUT(!window.runs().isRunning(), 60'000);
    }

    static void typeQuantity(MainWindow& window, const char* quantity) {
        constexpr int kQuantityColumn = 2;
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        auto& orders = child<QTableView>(window, "orders");
        const QRect cell = orders.visualRect(orders.model()->index(0, kQuantityColumn));
        QTest::mouseClick(orders.viewport(), Qt::LeftButton, {}, cell.center());
        QTest::keyClick(&orders, Qt::Key_F2);
        typeInto(*window.focusWidget(), quantity);
        QTest::keyClick(window.focusWidget(), Qt::Key_Return);
        QTRY_COMPARE(window.document().plan()->jobs[0].quantity, QString(quantity).toDouble());
    }

    QTemporaryDir folder_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::CompareTest)
#include "compare_test.moc"
