#include "engine/io/plan/plan_file.h"
#include "tests/ui/support/compared_runs.h"
#include "tests/ui/support/inspection.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/compare/compare_page.h"
#include "ui/compare/linked_charts.h"

#include <QBarCategoryAxis>
#include <QChartView>
#include <QHeaderView>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>
#include <QTest>

namespace gantry::test {
namespace {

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
    void init() { QSettings().clear(); }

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

    void aClickOnATitleSortsAndRowsStillLeadToTheirOperation() {
        const PageWithRuns shown({recordOf("A", largePlan(30)), recordOf("B", largePlan(30), "spt")});
        auto& moves = child<QTableView>(shown.page, "movedOperations");
        child<QTabWidget>(shown.page).setCurrentWidget(&moves);
        QCoreApplication::processEvents();
        QHeaderView& header = *moves.horizontalHeader();
        for (int click = 0; click < 2; ++click) {
            QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(3) + 20, 8}, 600);
        }
        clickRow(moves, 0);
        QTest::keyClick(&moves, Qt::Key_Return);
        const auto delayIn = [&](OperationId id) {
            return shown.view(1).scene()->slot(id).start - shown.view(0).scene()->slot(id).start;
        };
        for (const OperationId id : shown.view(0).scene()->problem().operationIds()) {
            QVERIFY(delayIn(id) <= delayIn(shown.view(0).selected()));
        }
    }

    void chartsWhoseColoursDifferHaveTheirOwnLegends() {
        Plan painted = twoOrders();
        painted.jobs[0].family = "red";
        PageWithRuns shown({recordOf("A", twoOrders()), recordOf("B", painted)});
        QVERIFY(!shown.view(0).options().legend);
        shown.page.setChartOptions({.colouring = Colouring::Family});
        QVERIFY(shown.view(0).options().legend && shown.view(1).options().legend);
    }

    void theSharedLegendHasTheSymbolsOfEveryChart() {
        Plan locked = twoOrders();
        locked.jobs[0].operations[0].lock = {.machine = "Saw"};
        const PageWithRuns shown({recordOf("A", locked), recordOf("B", twoOrders())});
        QVERIFY(paintedTextsOf(shown.charts()).contains("Machine locked"));
    }

    void aLongChangeToThePlanUsesTheRoomThatIsLeft() {
        Plan named = twoOrders();
        named.jobs[0].name = "Brackets for the north gate, galvanised, with the holes drilled as in the second drawing";
        const PageWithRuns shown({recordOf("A", twoOrders()), recordOf("B", named)});
        const auto& changes = child<QTableView>(shown.page, "planChanges");
        QVERIFY(changes.columnWidth(3) > changes.fontMetrics().horizontalAdvance(named.jobs[0].name.c_str()));
    }

    void theMarkingOfMovesIsRemembered() {
        const std::vector runs{recordOf("A", twoOrders()), recordOf("B", twoOrders())};
        QTest::keyClick(&button(PageWithRuns(runs).page, "Mark what moved"), Qt::Key_Space);
        QVERIFY(!PageWithRuns(runs).view(1).options().moves);
    }

    void aRunWithSeveralSchedulesSaysWhichIsShown() {
        RunRecord front = recordOf("Front", twoOrders());
        front.result.schedules.push_back(front.result.schedules.front());
        const PageWithRuns shown({recordOf("A", twoOrders()), front});
        QVERIFY(std::ranges::any_of(shown.charts().chart(1).findChildren<QWidget*>(), [](const QWidget* part) {
            return part->accessibleName() == "Front  ·  Schedule 1";
        }));
    }

    void theViewMenuWorksOnThePageThatIsShown() {
        const auto window = showTestWindow();
        window->openFile(":/examples/shop-40.gantry");
        for (const char* rule : {"fifo", "edd"}) {
            const RunRecord run = recordOf(rule, *window->document().plan(), rule);
            const_cast<RunList&>(window->runs()).add(run.name, run.input, run.result);
        }
        clickTab(child<QTabWidget>(*window, "pages"), "Compare");
        QCoreApplication::processEvents();
        const GanttView& compared = child<LinkedCharts>(*window).chart(1).view();
        chooseFromMenu(*window, {"View", "Zoom In"});
        QVERIFY(compared.zoom() && !child<GanttView>(*window, "chart").zoom());
        chooseFromMenu(*window, {"View", "Rows", "By Order"});
        QCOMPARE(compared.scene()->rowCount(), 40);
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
