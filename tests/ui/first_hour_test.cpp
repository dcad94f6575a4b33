#include "engine/schedule/feasibility.h"
#include "tests/ui/support/window_user.h"
#include "ui/board/details_pane.h"
#include "ui/gantt/gantt_view.h"
#include "ui/window/bottom_pane.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QStatusBar>
#include <QTest>

namespace gantry::test {

/// The steps of docs/guide.md, in one window and in its order.
class FirstHourTest : public WindowUser {
    Q_OBJECT

private slots:
    void initTestCase() { window = showTestWindow(); }
    void cleanupTestCase() { window.reset(); }

    void fromASpreadsheetToTheFloorAndBack() {
        using Step = void (FirstHourTest::*)();
        for (const Step step :
             {&FirstHourTest::importTheSample, &FirstHourTest::addShifts, &FirstHourTest::optimise,
              &FirstHourTest::askWhyAnOrderIsLate, &FirstHourTest::dragAndLock, &FirstHourTest::replanAfterABreakdown,
              &FirstHourTest::compare, &FirstHourTest::print, &FirstHourTest::quitAndReopen}) {
            (this->*step)();
            if (QTest::currentTestFailed()) {
                return;
            }
        }
    }

private:
    static constexpr MachineId kLathe1 = 1;
    static constexpr MachineId kLathe2 = 2;
    static constexpr MachineId kMill = 3;

    [[nodiscard]] GanttView& chart() const { return child<GanttView>(*window, "chart"); }
    [[nodiscard]] ScheduledPlan shown() const { return window->runs().shown(); }

    static void mendAndImport(QWidget& wizard) {
        QVERIFY(QTest::qWaitForWindowActive(&wizard));
        const auto& problems = child<QListWidget>(wizard, "importProblems");
        QCOMPARE(problems.count(), 5);
        clickRow(problems, 0);
        for (const char* value : {"7\n", "2027-03-23\n", "Mill\n"}) {
            const int before = problems.count();
            type(value);
            QTRY_COMPARE(problems.count(), before - 1);
        }
        QVERIFY(problems.item(1)->text().endsWith(R"("Mil" becomes a machine of its own; is "Mill" meant?)"));
        clickRow(problems, 1);
        type("Mill\n");
        QTRY_COMPARE(problems.count(), 1);
        click(wizard, "Next");
        typeInto(child<QLineEdit>(wizard, "start"), "2027-03-22 06:00");
        QTest::keyClick(&child<QLineEdit>(wizard, "start"), Qt::Key_Return);
        QTest::keyClick(&button(wizard, "The unit and the meaning of the times are right"), Qt::Key_Space);
        click(wizard, "Import");
    }

    void importTheSample() {
        whenDialogOpens([](QWidget& wizard) {
            mendAndImport(wizard);
            wizard.hide(); // After a failure it would still be open.
        });
        chooseFromMenu(*window, {"File", "Import", "The Sample Spreadsheet"});
        QVERIFY(window->document().isOpen());
        QCOMPARE(column("machines", 0), "Saw,Lathe 1,Lathe 2,Mill,Grinder,Bench,");
        QCOMPARE(plan().jobs.size(), 12U);
        QVERIFY(window->statusBar()->currentMessage().endsWith("until you add shifts under Calendars."));
    }

    void addShifts() {
        showTab("Calendars");
        typeAt("calendars", 0, 0, "Day\n");
        QCOMPARE(textOf(table("problems")), "");
        press(Qt::Key_F6);
        type("6\t18\n");
        QCOMPARE(plan().calendars.at(0).shifts,
                 (std::vector<PlanShift>{{{true, true, true, true, true}, "06:00", "18:00"}}));
        QCOMPARE(column("machines", 2), "Day,Day,Day,Day,Day,Day,");
        QCOMPARE(textOf(table("problems")), "");
    }

    void optimise() {
        runBriefly();
        QVERIFY(chart().isVisible());
        // The mill has over 51 hours of work for the 48 until the last due date.
        QVERIFY(lateJobCount(*shown().problem, *shown().schedule) > 0);
    }

    void askWhyAnOrderIsLate() {
        clickTab(child<BottomPane>(*window), "Orders");
        clickRow(table("scheduledOrders"), 0);
        QVERIFY(delayOf(*shown().problem, *shown().schedule, shown().problem->operations.at(chart().selected()).job) >
                0);
        QTRY_VERIFY(child<DetailsPane>(*window).toPlainText().contains("Where the order's time went"));
    }

    void dragAndLock() {
        const Schedule before = *shown().schedule;
        const auto length = [&](OperationId id) {
            const Slot& slot = before.slotOf[id];
            return slot.machine == kLathe1 && slot.end - slot.start < 12 * 3600 ? slot.end - slot.start : 0;
        };
        const auto onLathe = [&](OperationId id) {
            return std::pair(before.slotOf[id].machine == kLathe1, length(id));
        };
        dragged_ = *std::ranges::max_element(before.order, {}, onLathe);
        click(*window, "Fit to Window");
        const auto at = [&](MachineId row) {
            const GanttFrame& frame = chart().frame();
            return QPointF(frame.xOf(before.slotOf[dragged_].start) + 1, frame.rowRect(row).center().y()).toPoint();
        };
        const QPoint from = at(kLathe1);
        const QPoint to = at(kLathe2);
        QTest::mousePress(chart().viewport(), Qt::LeftButton, {}, from);
        dragged_ = chart().selected();
        QTest::mouseMove(chart().viewport(), (from + to) / 2);
        QTest::mouseMove(chart().viewport(), to);
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, to);
        QCOMPARE(window->runs().current()->name, "By hand");
        QCOMPARE(shown().schedule->slotOf.at(dragged_).machine, kLathe2);
        activate();
        press(Qt::Key_L, Qt::ShiftModifier);
        QVERIFY(shown().problem->operations[dragged_].machineLocked);
    }

    void replanAfterABreakdown() {
        whenDialogOpens([](QWidget& form) {
            chooseItem(child<QComboBox>(form), "Mill");
            for (QLineEdit* field : form.findChildren<QLineEdit*>()) {
                typeInto(*field, field->accessibleName() == "From" ? "2027-03-23 06:00" : "2027-03-23 12:00");
            }
            click(form, "Add");
            form.close();
        });
        press(Qt::Key_B);
        QCOMPARE(plan().machines[kMill].down, (std::vector<PlanPeriod>{{"2027-03-23T06:00", "2027-03-23T12:00"}}));
        const double pushedBack = shown().schedule->objectives[Objective::Tardiness];
        runBriefly("Improve");
        QVERIFY(shown().schedule->objectives[Objective::Tardiness] <= pushedBack);
        QCOMPARE(shown().schedule->slotOf[dragged_].machine, kLathe2);
        QVERIFY(findViolations(*shown().problem, *shown().schedule).empty());
    }

    void compare() {
        showPage("Compare");
        QTRY_COMPARE(child<QComboBox>(*window, "comparedRun1").currentText(), "Run 1");
        QCOMPARE(child<QComboBox>(*window, "comparedRun2").currentText(), "Run 2");
        clickTab(child<QTabWidget>(*window, "comparison"), "Plan changes (2)");
        QTRY_VERIFY(textOf(table("planChanges")).contains("Mill"));
    }

    void print() {
        activate();
        QTest::keyClick(window.get(), Qt::Key_P, Qt::ControlModifier);
        QWidget* preview = QApplication::activeModalWidget();
        QVERIFY(preview != nullptr);
        QTRY_VERIFY(button(*preview, "Save as PDF").isEnabled());
        whenAskedForFile(folder.filePath("floor"));
        click(*preview, "Save as PDF");
        QVERIFY(contentOf(folder.filePath("floor.pdf")).startsWith("%PDF"));
    }

    void quitAndReopen() {
        const Plan left = plan();
        const Schedule schedule = *shown().schedule;
        whenDialogOpens([this](QWidget& question) {
            whenAskedForFile(folder.filePath("week-12"));
            click(question, "Save");
        });
        restart();
        click(*window, "week-12.gantry");
        QCOMPARE(plan(), left);
        QCOMPARE(window->runs().rowCount(), 3);
        QVERIFY(shown().schedule->slotOf == schedule.slotOf);
        QVERIFY(chart().isVisible() && table("scheduledOrders").isVisible());
    }

    OperationId dragged_ = kNone;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::FirstHourTest)
#include "first_hour_test.moc"
