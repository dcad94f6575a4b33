#include "tests/ui/support/compared_runs.h"
#include "tests/ui/support/shown_board.h"
#include "ui/board/load_chart.h"
#include "ui/board/load_pane.h"
#include "ui/board/orders_table.h"
#include "ui/common/text/text.h"
#include "ui/runs/convergence_plot.h"
#include "ui/window/bottom_pane.h"

#include <QBarSet>
#include <QGraphicsTextItem>
#include <QHeaderView>
#include <QHelpEvent>
#include <QTest>
#include <QToolTip>
#include <qcustomplot.h>

namespace gantry::test {

class BoardPanesTest : public QObject, ShownBoard {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { openMachineShop(); }
    void cleanup() { window_.reset(); }

    void detailsLeadsToALateOrderAndBeginsWithWhatWasAskedAbout() {
        show(dispatched(planFrom(markupPlan())));
        QVERIFY2(details().simplified().startsWith("Late orders " + kMarkupName + " 1 h 30 min"),
                 qPrintable(details()));
        auto& pane = child<DetailsPane>(*window_);
        pane.setFocus();
        QTest::keyClick(&pane, Qt::Key_Tab);
        QTest::keyClick(&pane, Qt::Key_Return);
        QCOMPARE(chart().selectedOrder(), 0);
        QVERIFY(details().startsWith("Order " + kMarkupName));
        QVERIFY(details().indexOf("Where the order's time went") < details().indexOf("Why then"));
        chart().select(0);
        QVERIFY(details().startsWith(kMarkupName + " / 10"));
    }

    void bottlenecksShowWhatTheyAreRankedBy() {
        const Explanation& explanation = chart().scene()->explanation();
        const Time worst = explanation.machines[explanation.bottlenecks.at(0)].lateQueueing;
        QVERIFY(
            details().contains("Late orders queue for " + durationLabel(chart().scene()->problem().timebase, worst)));
    }

    void detailsKeepsANumberWithItsUnit() {
        const QString text = child<DetailsPane>(*window_).document()->toRawText();
        QVERIFY(text.contains("\u00a0min of queueing") && !text.contains(" min of queueing"));
        QVERIFY(text.contains("\u00a0h\u00a0") && !text.contains(QRegularExpression("\u00a0h \\d")));
    }

    void theTitleOfTheConvergenceCurveFitsItsLowPane() {
        clickTab(child<BottomPane>(*window_), "Convergence");
        RunRecord run = recordOf("Run", *chart().scene()->shown().plan);
        run.result.settings.objectives = {Objective::Tardiness};
        run.result.curve = {{.seconds = 1, .best = 36'000}};
        child<ConvergencePlot>(*window_).setRun(&run);
        QCoreApplication::processEvents();
        auto& plot = child<QCustomPlot>(child<ConvergencePlot>(*window_));
        plot.replot();
        const auto& title = child<QCPTextElement>(plot);
        QCOMPARE(title.text(), "Weighted\nlateness (h)");
        QVERIFY(plot.rect().contains(title.outerRect()));
        QVERIFY(plot.axisRect()->outerRect().height() > plot.height() - 10);
    }

    void whyLateLeadsWithWhatCanBeChangedAndIsWholeInItsToolTip() {
        const OrdersTable& orders = openOrders();
        QVERIFY(!textOf(orders).contains("| Machine closed"));
        const QPoint at = orders.visualRect(orders.model()->index(0, 5)).center();
        QHelpEvent event(QEvent::ToolTip, at, orders.viewport()->mapToGlobal(at));
        QCoreApplication::sendEvent(orders.viewport(), &event);
        QCOMPARE(rendered(QToolTip::text()).split('\n'), cell(orders, 0, 5).split("; "));
    }

    void theSelectedOrderStaysInViewUnlessItWasScrolledAway() {
        const OrdersTable& orders = openOrders();
        const auto inView = [&] {
            return orders.viewport()->rect().contains(orders.visualRect(orders.currentIndex()).center());
        };
        const ScheduledPlan first = chart().scene()->shown();
        const ScheduledPlan second{first.plan, first.problem, dispatched(*first.plan, "spt").schedule};
        for (const JobId job : {3, 11, 25}) {
            chart().selectOrder(job);
            for (const ScheduledPlan& shown : {second, first}) {
                show(shown);
                QVERIFY(inView());
            }
        }
        const int away = orders.currentIndex().row() < 20 ? 30 : 0;
        orders.verticalScrollBar()->setValue(away);
        show(second);
        QCOMPARE(orders.verticalScrollBar()->value(), away);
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
        orders.setFocus();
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
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::BoardPanesTest)
#include "board_panes_test.moc"
