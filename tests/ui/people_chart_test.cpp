#include "tests/ui/support/small_shop.h"
#include "tests/ui/support/staffed_shop.h"
#include "tests/ui/support/text_recorder.h"
#include "ui/board/details_pane.h"
#include "ui/board/load_chart.h"
#include "ui/board/order_search.h"
#include "ui/board/orders_table.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/gantt/gantt_tooltips.h"
#include "ui/window/bottom_pane.h"

namespace gantry::test {

class PeopleChartTest : public QObject, SmallShop {
    Q_OBJECT

    enum Order : OperationId { A, B };
    enum Staff : ResourceId { Fixture, Sam, Ann, Ben };
    /// With machines and people. Ann and Ben can each tend two machines.
    enum Row : int { Mill1Row, Mill2Row, SamRow, AnnRow, AnnSecondRow, BenRow, BenSecondRow, FixtureRow };

private slots:
    void initTestCase() { isolateFromUser(folder_); }

    void init() {
        window_ = showTestWindow();
        open(kStaffedShop);
        chooseItem(rowChoice(), "Machines and people");
        QApplication::processEvents();
    }

    void cleanup() { checkAndClose(); }

    void dutiesThatOverlapAreStacked() {
        QCOMPARE(rowsText(), "Mill 1: A; Mill 2: B; " + kMarkupName + ": A B; Ann: A; Ann: B; Ben: A; Ben:; FX: A A");
        chooseItem(rowChoice(), "People and tools");
        QCOMPARE(chart().scene()->rowCount(), 6);
    }

    void aCrewGetsAsManyRowsAsItNeeds() {
        Plan plan = planFrom(kStaffedShop);
        plan.resources[Sam].count = 9;
        for (int more = 0; more < 4; ++more) {
            plan.jobs[A].operations[0].needs.push_back({"set", "setup"});
        }
        const GanttScene scene(dispatched(plan), {RowKind::Resources});
        QCOMPARE(std::ranges::count(scene.rows(), Sam, &GanttRow::resource), 6);
        QCOMPARE(scene.rows()[0].remark, "×9");
    }

    void aPlanOfMachinesShowsNothingOfPeople() {
        open(kSmallShop);
        QCOMPARE(rowChoice().count(), 2);
        QCOMPARE(rowChoice().currentText(), "Machines");
        QCOMPARE(chart().scene()->rowCount(), 3);
        QVERIFY(!paintedWords().join(' ').contains("person"));
        press(Qt::Key_A);
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        open(kStaffedShop);
        QCOMPARE(rowChoice().currentText(), "Machines and people");
    }

    void barsSayWhoWorksAndWhoIsWaitedFor() {
        const QStringList words = paintedWords();
        QVERIFY2(words.contains("A / 10 · Ann") && words.contains("B / 10 · Mill 2"), qPrintable(words.join('|')));
        QVERIFY(words.contains("Waiting for a person or tool"));
        QVERIFY(tipAt(Mill1Row, 2).contains("Set up by " + kMarkupName + " Run by Ann, Ben Tools FX"));
        QVERIFY(tipAt(Mill1Row, 2).contains("Item P-1 Customer =Acme"));
        QCOMPARE(tipAt(Mill2Row, 0.5),
                 "B / 10 waits for set From Mon 22 Mar, 08:00 Until Mon 22 Mar, 09:00 Any of " + kMarkupName);
        QVERIFY(tipAt(BenRow, 5).startsWith("Ben Processing Mon 12:00 – 14:00 Share 50% A / 10"));
    }

    void aLargePlanShowsItsWaitingOnceTheScheduleHoldsStill() {
        Plan plan = largePlan(kManyOperations / 5 + 1);
        plan.resources = {{"Sam"}};
        plan.machines[0].needs = plan.machines[1].needs = {{"Sam"}};
        GanttView view;
        view.setSchedule(dispatched(plan));
        QVERIFY(view.scene()->lacksHolds());
        view.show();
        QTRY_VERIFY(!view.scene()->rows()[0].holds.empty() || !view.scene()->rows()[1].holds.empty());
    }

    void detailsListTheStintsAndNameTheSkill() {
        QVERIFY2(details().contains("People and tools waited for set 1 h " + kMarkupName), qPrintable(details()));
        selectAt(BenRow, 5);
        QVERIFY2(details().contains("Processing Ann · FX Mon 09:00 – 12:00 Processing Ben · FX"),
                 qPrintable(details()));
        selectAt(Mill2Row, 3);
        QVERIFY2(details().contains("Waiting for people 1 h for set"), qPrintable(details()));
        clickTab(child<BottomPane>(*window_), "Orders");
        const QString orders = textOf(child<OrdersTable>(*window_));
        QVERIFY2(orders.contains("P-2 | Borg") && orders.contains("(most for set)"), qPrintable(orders));
    }

    void keysGoOnFromTheBarThatWasClicked() {
        selectAt(SamRow, 0.5);
        press(Qt::Key_Right);
        QCOMPARE(chart().selected(), B);
        QCOMPARE(chart().selectedBar().row, SamRow);
        press(Qt::Key_Down);
        QCOMPARE(chart().selected(), A);
        QCOMPARE(chart().selectedBar().row, AnnRow);
    }

    void loadCoversPeopleAndSharesTheSelection() {
        clickTab(child<BottomPane>(*window_), "Load");
        QApplication::processEvents();
        const auto& bars = child<LoadChart>(*window_);
        QCOMPARE(bars.loads().size(), 6);
        QTest::mouseClick(bars.viewport(), Qt::LeftButton, {}, bars.columnAt(2 + Ann).center().toPoint());
        QCOMPARE(chart().selectedAsset().resource, Ann);
        QVERIFY2(details().startsWith("Ann Skills mill Busy 63% of the time present"), qPrintable(details()));
    }

    void theSearchFindsItemsAndCustomers() {
        for (const auto& [words, job] : {std::pair("borg", B), std::pair("P-1", A)}) {
            typeInto(child<OrderSearch>(*window_), words);
            QTest::keyClick(&child<OrderSearch>(*window_), Qt::Key_Return);
            QCOMPARE(chart().selectedOrder(), job);
        }
    }

    void aDropSaysWhoWouldDoTheWork() {
        hold(at(Mill2Row, 2.5), at(Mill2Row, 4.5));
        QVERIFY2(preview().contains("Run by: Ben"), qPrintable(preview()));
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, at(Mill2Row, 4.5));
        QCOMPARE(stayOf(B), "Mill 2 4-6");
    }

    void workMovesAlongAPersonsRowButNotToAnother() {
        drag(at(AnnSecondRow, 3), at(BenRow, 3));
        QVERIFY2(status().startsWith("Work cannot be dragged to a person"), qPrintable(status()));
        drag(at(Mill2Row, 3), at(AnnRow, 3));
        QCOMPARE(window_->runs().rowCount(), 1);
        drag(at(AnnSecondRow, 2.5), at(AnnSecondRow, 3.5));
        QCOMPARE(stayOf(B), "Mill 2 3-5");
    }

    void anAbsenceIsAddedUndoneDrawnAndRemoved() {
        selectAt(BenRow, 5);
        fillNextForm({{"Until", "2027-03-22 13:00"}});
        press(Qt::Key_A);
        QCOMPARE(absencesOf(Ben), (std::vector<PlanPeriod>{{"2027-03-22T12:00", "2027-03-22T13:00"}}));
        QCOMPARE(stayOf(A), "Mill 1 1-7");
        QVERIFY(tipAt(BenRow, 4.5).startsWith("Ben is absent"));
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(absencesOf(Ben).empty());
        QCOMPARE(stayOf(A), "Mill 1 1-6");

        hold(at(BenSecondRow, 4), at(BenSecondRow, 6), Qt::ShiftModifier);
        QVERIFY2(preview().startsWith("Absence of Ben"), qPrintable(preview()));
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, Qt::ShiftModifier, at(BenSecondRow, 6));
        QCOMPARE(stayOf(A), "Mill 1 1-8");
        chooseAt(at(BenRow, 5), "Remove This Absence");
        QVERIFY(absencesOf(Ben).empty());
    }

    void theOtherFormsWorkWithCentresAndPeople() {
        selectAt(Mill2Row, 3);
        fillNextForm({{"Customer", "Cole"}});
        chooseFromMenu(*window_, {"Schedule", "Replan", "Add a Rush Order"});
        const PlanJob rush = window_->document().plan()->jobs.back();
        QCOMPARE(rush.item + rush.customer + rush.operations[0].options[0].centre, "P-2ColeMills");
        press(Qt::Key_Z, Qt::ControlModifier);

        selectAt(Mill2Row, 3);
        press(Qt::Key_L);
        QCOMPARE(shown().problem->operations[B].lockedStart, 2 * kShopHour);
        fillNextForm({{"It is now", "2027-03-22 11:00"}});
        press(Qt::Key_N);
        QCOMPARE(shown().problem->operations[A].progress, Progress::Running);
        QCOMPARE(stayOf(A), "Mill 1 1-6");
        chart().selectAsset({.resource = Ann});
        QVERIFY2(details().contains("Busy 100%"), qPrintable(details()));
        selectAt(Mill1Row, 5);
        fillNextForm({{"Until", "2027-03-22 13:00"}});
        press(Qt::Key_B);
        QCOMPARE(stayOf(A), "Mill 1 1-8");
    }

private:
    void open(const QByteArray& content) {
        createFile(folder_.filePath("shop.gantry"), content);
        if (shown()) {
            whenDialogOpens([](QWidget& question) { click(question, "Don't Save"); });
        }
        window_->openFile(folder_.filePath("shop.gantry"));
        const PlanSnapshot& input = window_->document().snapshot();
        const_cast<RunList&>(window_->runs())
            .add("Monday", input,
                 {.settings = {.objectives = {Objective::Tardiness}},
                  .schedules = {dispatched(*input.plan).schedule},
                  .ending = Ending::Complete});
        child<Workspace>(*window_).showSchedulePage();
        QTRY_VERIFY(chart().scene() != nullptr && chart().frame().plot.width() > 500);
        QApplication::processEvents();
    }

    [[nodiscard]] QComboBox& rowChoice() const { return child<QComboBox>(*window_, "rows"); }
    [[nodiscard]] QString details() const { return child<DetailsPane>(*window_).toPlainText().simplified(); }
    [[nodiscard]] const std::vector<PlanPeriod>& absencesOf(ResourceId id) const {
        return window_->document().plan()->resources[id].down;
    }

    [[nodiscard]] QString tipAt(int row, double hours) const {
        return rendered(factsHtml(factsAt(chart(), at(row, hours)), Theme::light())).simplified();
    }

    [[nodiscard]] QString rowsText() const {
        QStringList rows;
        for (const GanttRow& row : chart().scene()->rows()) {
            rows.push_back(row.label + ':');
            for (const OperationId id : row.operations) {
                rows.back() += id == A ? " A" : " B";
            }
        }
        return rows.join("; ");
    }

    /// In rows so low that a label has one line.
    [[nodiscard]] QStringList paintedWords() const {
        TextRecorder device;
        QPainter painter(&device);
        const QRectF bounds(0, 0, 1200, 340);
        const GanttFrame frame = GanttFrame::fitting(*chart().scene(), bounds, QFontMetricsF(painter.font()));
        paintGantt(painter, {*chart().scene(), frame, Theme::light()}, bounds);
        QStringList words;
        std::ranges::transform(device.labels(), std::back_inserter(words), &TextRecorder::Label::text);
        return words;
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PeopleChartTest)
#include "people_chart_test.moc"
