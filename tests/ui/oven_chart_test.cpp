#include "tests/ui/support/inspection.h"
#include "tests/ui/support/oven_shop.h"
#include "tests/ui/support/small_shop.h"
#include "ui/board/details_pane.h"
#include "ui/board/load_chart.h"
#include "ui/board/order_search.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_tooltips.h"
#include "ui/replan/events.h"
#include "ui/window/bottom_pane.h"

#define VERIFY_SAYS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

namespace gantry::test {

class OvenChartTest : public QObject, SmallShop {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { openShop(kOvenShop, ovenShopSchedule()); }

    void cleanup() {
        chooseItem(child<QComboBox>(*window_, "rows"), "Machines");
        checkAndClose();
    }

    void aLoadIsOneBarThatSaysHowFullItIs() {
        QCOMPARE(chart().scene()->rows()[Oven].operations.size(), 3);
        QCOMPARE(chart().scene()->barOf(HardenB), chart().scene()->barOf(HardenA));
        const QString words = paintedTextsOf(chart()).join('|');
        VERIFY_SAYS(words, "2 orders · 85%");
        VERIFY_SAYS(words, "Load, and how full it is");
        VERIFY_SAYS(tipAt(at(Oven, 1.5)),
                    "Load 1 Filled 85 of 100 (85%) Family hard " + kMarkupName + " / 10 50% B / 10 35% · late");
        VERIFY_SAYS(tipAt(at(Oven, 5.5)), "Load 2 Filled 10 of 100 (10%)");
    }

    void aLoadShowsTheMarksOfAnyOfItsOrders() {
        const QRectF bar = chart().frame().barRect(Oven, chart().scene()->spanOf(HardenA));
        const QImage image = chart().viewport()->grab().toImage();
        QCOMPARE(image.pixelColor(QPointF(bar.center().x(), bar.top() - 1).toPoint()), Theme::light().alarm);
        QCOMPARE(image.pixelColor(bar.bottomRight().toPoint() - QPoint(3, 3)), fillColour(0));
    }

    void aClickOpensALoadAndAnotherClosesIt() {
        selectAt(Oven, 1.5);
        QVERIFY(chart().openLoad());
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, stripOf(HardenB));
        QCOMPARE(chart().selected(), HardenB);
        QVERIFY(tipAt(stripOf(HardenA)).startsWith(kMarkupName + " / 10 Machine Oven"));
        QVERIFY(details().startsWith("B / 10"));
        VERIFY_SAYS(details(), "Load 1 Filled 85 of 100 (85%) Family hard");
        selectAt(Oven, 1.5);
        QVERIFY(!chart().openLoad() && chart().isLoadSelected());
        QVERIFY(details().startsWith("Load 1"));
    }

    void keysReachALoadAndGoThroughItsOrders() {
        selectAt(Oven, 5.5);
        press(Qt::Key_Left);
        QVERIFY(chart().accessibleDescription().startsWith("Load 1 · 2 orders · 85% on Oven"));
        press(Qt::Key_Space);
        press(Qt::Key_Down);
        QVERIFY(chart().accessibleDescription().startsWith("B / 10 on Oven"));
        press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(chart().selected(), PlateB);
        QVERIFY(!chart().openLoad());
        press(Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(chart().selected(), HardenB);
        press(Qt::Key_Space);
        QVERIFY(chart().isLoadSelected());
    }

    void theSearchOpensTheLoadOfAnOrder() {
        typeInto(child<OrderSearch>(*window_), "B");
        QTest::keyClick(&child<OrderSearch>(*window_), Qt::Key_Return);
        QVERIFY(chart().openLoad() && !chart().openLoad()->stripOf(HardenB).isEmpty());
    }

    void everyOrderOfAHugeLoadCanBeReached() {
        GanttView view;
        showCrowd(view, "Oven", 300);
        QCOMPARE(view.scene()->rows()[Oven].operations.size(), 1);
        for (const OperationId id : view.scene()->problem().operationIds()) {
            view.select(id);
            QVERIFY(view.frame().plot.contains(view.openLoad()->bounds()));
            QCOMPARE(view.operationAt(view.openLoad()->stripOf(id).center()), id);
        }
    }

    void aDropOnALoadJoinsIt() {
        hold(at(Oven, 5.5), at(Oven, 1.5));
        VERIFY_SAYS(preview(), "It joins " + kMarkupName + " / 10, B / 10. The load then holds 95 of 100 (95%).");
        VERIFY_SAYS(preview(), "Loads: 2 instead of 3");
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, at(Oven, 1.5));
        QCOMPARE(stayOf(HardenC), "Oven 0-3");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stayOf(HardenC), "Oven 4-7");
    }

    void aDropSaysWhyItCannotJoin() {
        hold(at(Oven, 9.5), at(Oven, 1.5));
        VERIFY_SAYS(preview(), "D / 10 cannot be added: that load is of another family.");
        VERIFY_SAYS(preview(), "drop it before or behind this one");
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, at(Oven, 1.5));
        QCOMPARE(window_->runs().rowCount(), 1);
        drag(at(Oven, 9.5), at(Oven, 4.05));
        QCOMPARE(chart().scene()->loads().numberOf(AnnealD), 2);
    }

    void aLoadMovesWhole() {
        drag(at(Oven, 1.5), at(Oven, 14.5));
        QCOMPARE(stayOf(HardenA), "Oven 13-16");
        QCOMPARE(stayOf(HardenB), "Oven 13-16");
        QVERIFY(chart().isLoadSelected());
        press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(chart().scene()->loads().numberOf(HardenA), 2);
        QCOMPARE(stayOf(HardenB), stayOf(HardenA));
        fillNextForm({{"Start", "2027-03-23 04:00"}});
        press(Qt::Key_M);
        QCOMPARE(stayOf(HardenA), "Oven 20-23");
        QCOMPARE(stayOf(HardenB), "Oven 20-23");
    }

    void aTypedStartJoinsTheLoadThatStartsThen() {
        selectAt(Oven, 5.5);
        fillNextForm({{"Start", "2027-03-22 08:00"}});
        press(Qt::Key_M);
        QCOMPARE(chart().scene()->loadWith(HardenC).size(), 3);
    }

    void aStripIsDraggedOutOfItsLoad() {
        selectAt(Oven, 1.5);
        const QPoint strip = stripOf(HardenB);
        const QPoint sideways(at(Oven, 14.5).x(), strip.y());
        hold(strip, sideways);
        VERIFY_SAYS(preview(), "It leaves its load");
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, sideways);
        QCOMPARE(stayOf(HardenA), "Oven 0-3");
        QCOMPARE(stayOf(HardenB), "Oven 13-16");
    }

    void thirtyAtASupplierAreStackedAndLabelled() {
        GanttView view;
        showCrowd(view, "Plater", 30);
        const GanttScene& scene = *view.scene();
        QCOMPARE(std::ranges::count(scene.rows(), Plater, &GanttRow::machine), 30);
        QVERIFY(scene.height() < 24);
        for (const OperationId id : scene.problem().operationIds()) {
            view.scrollTo(id);
            QCOMPARE(view.operationAt(view.frame().barRect(scene.rowOf(id), scene.spanOf(id)).center()), id);
        }
        const QStringList words = paintedTextsOf(view);
        QVERIFY2(words.contains("Plater") && words.contains("N29 / 10"), qPrintable(words.join('|')));
    }

    void rowsHoldStillWhenADragChangesTheLanes() {
        Schedule apart = *shown().schedule;
        apart.slotOf[PlateA] = {Plater, 20 * kShopHour, 20 * kShopHour, 26 * kShopHour};
        GanttScene outcome({shown().plan, shown().problem, std::make_shared<const Schedule>(apart)});
        QCOMPARE(outcome.rowCount(), chart().scene()->rowCount() - 1);
        outcome.lineUpWith(*chart().scene());
        QCOMPARE(outcome.height(), chart().scene()->height());
    }

    void anUnlimitedMachineHasNoUse() {
        clickTab(child<BottomPane>(*window_), "Load");
        QApplication::processEvents();
        QCOMPARE(child<LoadChart>(*window_).loads().size(), 3);
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, {10, at(Plater, 0).y()});
        QCOMPARE(details(), "Plater Capacity Unlimited Operations 2 Most at once 2");
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, {10, at(Oven, 0).y()});
        VERIFY_SAYS(details(), "Capacity 100 Loads 3 Average fill 35% Busy 50%");
    }

    void detailsTellTheRulesOfAStep() {
        selectAt(Saw, 3);
        VERIFY_SAYS(details(), "Transfer lot 10 of 60 pieces First pieces leave Mon 22 Mar, 09:00");
        selectAt(Drill, 3);
        VERIFY_SAYS(details(), "Not before Mon 22 Mar, 08:30 Conditions Setup needs part");
        VERIFY_SAYS(details(), "Waited for the first pieces from E / 10");
        selectAt(Oven, 5.5);
        VERIFY_SAYS(details(), "Conditions No pause");
    }

    void aTransferLotLeavesWithItsFirstPieces() {
        selectAt(Drill, 3);
        const QImage image = chart().viewport()->grab().toImage();
        const auto isInked = [&](double hours) {
            const QPoint between(at(Drill, hours).x(), qRound(chart().frame().rowRect(Drill).top()) + 1);
            return std::ranges::any_of(std::array{-1, 0, 1}, [&](int x) {
                return image.pixelColor(between + QPoint(x, 0)).lightness() < 150;
            });
        };
        QVERIFY(isInked(1) && !isInked(6));
    }

    void inRowsByOrderEachHasItsOwnBar() {
        chooseItem(child<QComboBox>(*window_, "rows"), "Orders");
        const GanttScene& scene = *chart().scene();
        QVERIFY(scene.rowOf(HardenA) != scene.rowOf(HardenB));
        QCOMPARE(scene.rowOf(DrillE), scene.rowOf(SawE) + 1);
        selectAt(scene.rowOf(HardenB), 1.5);
        QCOMPARE(chart().selected(), HardenB);
        QVERIFY(!chart().openLoad());
    }

    void aBreakdownWarnsOfRunningWorkThatMustNotPause() {
        fillNextForm({{"It is now", "2027-03-22 09:00"}});
        press(Qt::Key_N);
        selectAt(Oven, 1.5);
        QString outcome;
        whenDialogOpens([&](QWidget& form) {
            outcome = rendered(child<QLabel>(form, "outcome").text());
            QTest::keyClick(&form, Qt::Key_Return);
        });
        press(Qt::Key_B);
        VERIFY_SAYS(outcome, "it should run without a pause, but is interrupted on Oven");
        QVERIFY(!proposeDownTime(shown(), {Saw}, {2 * kShopHour, 4 * kShopHour}).remarks.join(' ').contains("pause"));
    }

private:
    [[nodiscard]] QString details() const { return child<DetailsPane>(*window_).toPlainText().simplified(); }
    [[nodiscard]] QPoint stripOf(OperationId id) const { return chart().openLoad()->stripOf(id).center().toPoint(); }

    [[nodiscard]] QString tipAt(QPoint point) const {
        return rendered(factsHtml(factsAt(chart(), point), Theme::light())).simplified();
    }

    /// So many small orders, which are all on that machine at once.
    static void showCrowd(GanttView& view, const std::string& machine, int count) {
        Plan plan = planFrom(kOvenShop);
        PlanJob job = plan.jobs[2];
        job.quantity = 0.25;
        job.operations[0].options[0].machine = machine;
        plan.jobs.clear();
        for (int number = 0; number < count; ++number) {
            job.id = "N" + std::to_string(number);
            plan.jobs.push_back(job);
        }
        view.resize(900, 400);
        view.setSchedule(dispatched(plan));
        view.show();
        QApplication::processEvents();
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::OvenChartTest)
#include "oven_chart_test.moc"
