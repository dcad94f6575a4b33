#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/board/details_pane.h"
#include "ui/board/load_chart.h"
#include "ui/board/load_pane.h"
#include "ui/board/orders_table.h"
#include "ui/board/schedule_page.h"
#include "ui/common/text.h"
#include "ui/window/bottom_pane.h"

#include <QApplication>
#include <QBarSet>
#include <QCompleter>
#include <QGraphicsTextItem>
#include <QHeaderView>
#include <QTest>
#include <QToolTip>

namespace gantry::test {

class BoardTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void cleanup() { window_.reset(); }

    void init() {
        window_ = showTestWindow();
        click(*window_, "Machine shop");
        clickTab(child<QTabWidget>(*window_, "pages"), "Schedule");
        show(dispatched(examplePlan("shop-40"), "edd"));
    }

    void chartKeepsMostOfThePage() {
        QVERIFY(chart().width() > window_->width() * 2 / 3);
        QVERIFY(chart().height() > window_->height() / 2);
        QVERIFY(child<SchedulePage>(*window_).minimumSizeHint().width() < 800);
    }

    void viewChoicesAreSharedByMenuAndControlsAndRemembered() {
        chooseItem(child<QComboBox>(*window_, "rows"), "Orders");
        QCOMPARE(chart().scene()->rowCount(), 40);
        chooseFromMenu(*window_, {"View", "Colour", "By Slack"});
        QCOMPARE(child<QComboBox>(*window_, "colours").currentText(), "Colour by slack");
        click(*window_, "Critical Path");
        QVERIFY(details().contains("Critical path"));
        chooseFromMenu(*window_, {"View", "Legend"});

        window_ = std::make_unique<MainWindow>();
        QCOMPARE(chart().options(), (GanttOptions{RowKind::Orders, Colouring::Slack, {}, true, true, false}));
    }

    void whatMovedIsCountedAndExplained() {
        QVERIFY(!button(*window_, "What Moved").isEnabled());
        ScheduledPlan shown = chart().scene()->shown();
        Schedule earlier = *shown.schedule;
        earlier.slotOf[0].start += 5400;
        earlier.slotOf[0].machine = 0;
        shown.earlier = std::make_shared<Schedule>(earlier);
        show(shown);
        QVERIFY(child<KeyFiguresBar>(*window_).accessibleDescription().contains("Moved: 1 of 211"));
        QVERIFY(details().contains("What moved"));
        chart().select(0);
        QVERIFY2(details().contains("1 h 30 min earlier") && details().contains("From Saw 1"), qPrintable(details()));
        QVERIFY(chart().scene()->isMarkedAsMoved(0));
        click(*window_, "What Moved");
        QVERIFY(!chart().scene()->isMarkedAsMoved(0));
    }

    void searchCompletesAndShowsTheOrder() {
        auto& search = child<OrderSearch>(*window_);
        QTest::keyClick(window_.get(), Qt::Key_F, Qt::ControlModifier);
        QVERIFY(search.hasFocus());
        QTest::keyClicks(&search, "o-102");
        QCOMPARE(search.completer()->completionCount(), 10);
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return}) {
            QTest::keyClick(search.completer()->popup(), key);
        }
        QCOMPARE(chart().selectedOrder(), 21);
        QVERIFY(chart().zoom().has_value());
        QTRY_VERIFY(chart().hasFocus());
        const Span order = chart().scene()->spanOfOrder(21);
        const Span visible = chart().frame().spanUnder(chart().frame().plot);
        QVERIFY(visible.begin <= order.begin && order.end <= visible.end);
    }

    void searchSaysWhenNothingMatches() {
        auto& search = child<OrderSearch>(*window_);
        search.setFocus();
        QTest::keyClicks(&search, kMarkupName);
        QTest::keyClick(&search, Qt::Key_Return);
        QCOMPARE(rendered(QToolTip::text()), "No order matches \"" + kMarkupName + "\".");
        QCOMPARE(chart().selected(), kNone);
        QTest::keyClick(&search, Qt::Key_Escape);
        QVERIFY(chart().hasFocus());
    }

    void planPageKeepsItsOwnFind() {
        clickTab(child<QTabWidget>(*window_, "pages"), "Plan");
        child<QTableView>(*window_, "orders").setFocus();
        QTest::keyClick(window_.get(), Qt::Key_F, Qt::ControlModifier);
        QVERIFY(qobject_cast<QLineEdit*>(QApplication::focusWidget()) != nullptr);
        QVERIFY(QApplication::focusWidget()->isVisible());
    }

    void overviewZoomsPansAndFits() {
        auto& strip = child<OverviewStrip>(*window_);
        const auto drag = [&](double from, double to) {
            QTest::mousePress(&strip, Qt::LeftButton, {}, {qRound(from), 8});
            QTest::mouseMove(&strip, {qRound(to), 8});
            QTest::mouseRelease(&strip, Qt::LeftButton, {}, {qRound(to), 8});
        };
        const auto shownPart = [&] {
            const Span visible = chart().frame().spanUnder(chart().frame().plot);
            return std::pair(qRound(strip.xOf(visible.begin)), qRound(strip.xOf(visible.end)));
        };
        drag(300, 400);
        QCOMPARE(shownPart(), std::pair(300, 400));
        drag(320, 370);
        QCOMPARE(shownPart(), std::pair(350, 450));
        drag(450, 550);
        QCOMPARE(shownPart(), std::pair(350, 550));
        QTest::mouseClick(&strip, Qt::LeftButton, {}, {700, 8});
        QCOMPARE(shownPart(), std::pair(600, 800));
        QTest::mouseDClick(&strip, Qt::LeftButton, {}, {700, 8});
        QVERIFY(!chart().zoom());
    }

    void ordersComeLatestFirstAndSayWhy() {
        const OrdersTable& orders = openOrders();
        QCOMPARE(orders.model()->rowCount(), 40);
        Time before = kNever;
        for (int row = 0; row < 40; ++row) {
            clickInto(orders, row);
            const ScheduledPlan& shown = chart().scene()->shown();
            QCOMPARE(toText(shown.problem->jobs[chart().selectedOrder()].id), cell(orders, row, 0));
            const Time delay = delayOf(*shown.problem, *shown.schedule, chart().selectedOrder());
            QVERIFY(delay <= std::exchange(before, delay));
            QCOMPARE(cell(orders, row, 5).isEmpty(), delay == 0);
        }
        QVERIFY2(cell(orders, 0, 5).contains("(most at "), qPrintable(cell(orders, 0, 5)));
        QTest::keyClick(&child<OrdersTable>(*window_), Qt::Key_Return);
        QVERIFY(chart().zoom().has_value());
    }

    void ordersSortByClickAndKeyAndKeepTheSelection() {
        show(dispatched(largePlan(12)));
        OrdersTable& orders = openOrders();
        chart().selectOrder(2);
        QTest::mouseClick(orders.horizontalHeader()->viewport(), Qt::LeftButton, {}, {20, 5});
        QCOMPARE(cell(orders, 2, 0), "J2");
        QCOMPARE(cell(orders, 11, 0), "J11");
        QTest::keyClick(&orders, Qt::Key_Space);
        QCOMPARE(cell(orders, 0, 0), "J11");
        QCOMPARE(chart().selectedOrder(), 2);
        QCOMPARE(orders.currentIndex().row(), 9);
        QTest::keyClick(&orders, Qt::Key_Down);
        QCOMPARE(chart().selectedOrder(), 1);
    }

    void ordersFollowANewScheduleWithoutChangingTheSelection() {
        const OrdersTable& orders = openOrders();
        const QString before = textOf(orders);
        chart().select(17);
        const ScheduledPlan first = chart().scene()->shown();
        show({first.plan, first.problem, dispatched(*first.plan, "spt").schedule});
        QVERIFY(textOf(orders) != before);
        QCOMPARE(chart().selected(), 17);
        QCOMPARE(cell(orders, orders.selectionModel()->selectedRows().at(0).row(), 0), "WO-1003");
        show({});
        QCOMPARE(textOf(orders), "");
    }

    void panesCatchUpWithALargeSchedule() {
        const ScheduledPlan first = dispatched(largePlan(450));
        show(first);
        const QString before = details();
        show({first.plan, first.problem, dispatched(*first.plan, "spt").schedule});
        QTRY_VERIFY(details() != before);
    }

    void hiddenPanesWaitUntilTheyAreShown() {
        QCOMPARE(child<OrdersTable>(*window_).model()->rowCount(), 0);
        QVERIFY(child<LoadChart>(*window_).loads().empty());
        chart().select(17);
        QCOMPARE(openOrders().selectionModel()->selectedRows().size(), 1);
    }

    void loadSplitsEachMachinesTimeAndKeepsNamesAsTyped() {
        Plan plan = planFrom(markupPlan());
        plan.machines[1].name = plan.machines[0].name;
        show(dispatched(plan));
        const LoadChart& bars = openLoad();
        // Of the saw's 11.5 hours, it works 6, is set up for 1, stands idle for 2.5 and is closed for 2.
        const std::array hours{6.0, 1.0, 2.5, 2.0};
        for (int part = 0; part < 4; ++part) {
            QCOMPARE(bars.parts().at(part)->at(0), 100 * hours[part] / 11.5);
        }
        QCOMPARE(std::ranges::count_if(bars.items(),
                                       [](QGraphicsItem* item) {
                                           const auto* text = qgraphicsitem_cast<QGraphicsTextItem*>(item);
                                           return text != nullptr && text->isVisible() &&
                                                  text->toPlainText() == kMarkupName;
                                       }),
                 2);
    }

    void machinesAreSelectedInLoadAndChart() {
        const LoadChart& bars = openLoad();
        QTest::mouseClick(bars.viewport(), Qt::LeftButton, {}, bars.columnAt(2).center().toPoint());
        QCOMPARE(chart().selectedMachine(), 2);
        QVERIFY2(details().trimmed().startsWith("Lathe 2") && details().contains("Idle"), qPrintable(details()));
        QTest::keyClick(&child<LoadPane>(*window_), Qt::Key_Right);
        QCOMPARE(chart().selectedMachine(), 3);
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {},
                          {20, qRound(chart().frame().rowRect(5).center().y())});
        QCOMPARE(chart().selectedMachine(), 5);
        QTest::keyClick(&chart(), Qt::Key_Right);
        QCOMPARE(chart().selected(), chart().scene()->rows()[5].operations.front());
        QCOMPARE(chart().selectedMachine(), kNone);
    }

    void loadOfManyMachinesScrollsToTheSelectionAndSorts() {
        Plan plan = largePlan(100);
        for (PlanMachine& machine : plan.machines) {
            machine.name = "Machine " + machine.id;
        }
        show(dispatched(plan));
        const LoadChart& bars = openLoad();
        QVERIFY(bars.loads().size() > 4 && bars.loads().size() < 40);
        chart().select(chart().scene()->rows()[39].operations.front());
        QCOMPARE(bars.loads().back().machine, 39);
        QTest::keyClick(&button(*window_, "Busiest first"), Qt::Key_Space);
        QCOMPARE(bars.loads().front().use(),
                 std::ranges::max(chart().scene()->explanation().machines, {}, &MachineLoad::use).use());
        show(dispatched(examplePlan("hu-4x4")));
        QCOMPARE(bars.loads().size(), 4U);
    }

private:
    GanttView& chart() { return child<GanttView>(*window_, "chart"); }
    QString details() { return child<DetailsPane>(*window_).toPlainText(); }

    void show(const ScheduledPlan& shown) {
        chart().setSchedule(shown);
        QCoreApplication::processEvents();
    }

    OrdersTable& openOrders() {
        clickTab(child<BottomPane>(*window_), "Orders");
        return child<OrdersTable>(*window_);
    }

    LoadChart& openLoad() {
        clickTab(child<BottomPane>(*window_), "Load");
        QTest::qWait(10);
        return child<LoadChart>(*window_);
    }

    static QString cell(const QTableView& table, int row, int column) {
        return table.model()->index(row, column).data().toString();
    }

    static void clickInto(const QTableView& table, int row) {
        table.verticalScrollBar()->setValue(row);
        clickRow(table, row);
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::BoardTest)
#include "board_test.moc"
