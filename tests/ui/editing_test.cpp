#include "engine/io/plan/plan_file.h"
#include "tests/ui/support/window_user.h"
#include "ui/common/theme/problem_mark.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

namespace gantry::test {

class EditingTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void planIsBuiltFromNothingSolvedUndoneAndRedone() {
        click(*window, "New plan");
        const Plan empty = plan();
        type("Saw\t\tday\nBooth\t\t\twhite\n");
        showTab("Settings");
        fillIn("name", "Week 12");
        fillIn("start", "22.3.2027 6:00");
        fillIn("zone", "europe/berlin");
        fillIn("now", "+30");
        QTest::mouseClick(&child<QCheckBox>(*window, "waive_repeat_setup"), Qt::LeftButton, {}, {8, 8});
        showTab("Calendars");
        typeAt("calendars", 0, 0, "day\n");
        clickCell("calendars", 0, 0);
        typeAt("shifts", 0, 0, "7\t3:30 pm\t\t\t\t\t ");
        typeAt("holidays", 0, 0, "2027-03-23\n");
        typeAt("overtime", 0, 0, "2027-03-22 15:30\t2027-03-22 17:00\n");
        showTab("Machines");
        clickCell("machines", 1, 0);
        typeAt("downtime", 0, 0, "+1h\t+3h\n");
        showTab("Changeovers");
        typeAt("changeovers", 0, 0, "b\t\tred\t0:15\n");
        showTab("Transport");
        typeAt("transport", 0, 1, "10\n");
        showTab("Orders");
        typeAt("orders", 0, 0, "WO-1\tFrame\t40\t2027-03-25 15:00\t\t2\nWO-2\t\t\t\t+1:00\t\tred\two-1\n");
        clickCell("orders", 0, 0);
        press(Qt::Key_F6);
        type("10\tCut\tsaw\t10\t\t1.5\n20\tPaint\tBooth\t\t0.5h\t\t2h\tred\n");
        clickCell("orders", 1, 0);
        typeAt("routing", 0, 2, "Saw\t\t5\t\t\t\tSaw\n");

        const Plan expected = planFrom(R"({"format": "gantry-plan", "version": 1, "name": "Week 12", "unit": "minute",
          "start": "2027-03-22T06:00", "zone": "Europe/Berlin", "now": 30, "waive_repeat_setup": true,
          "calendars": [{"id": "day", "shifts": [{"days": ["mon", "tue", "wed", "thu"], "from": "07:00", "to": "15:30"}],
                         "closed": [{"from": "2027-03-23T00:00", "to": "2027-03-24T00:00"}],
                         "overtime": [{"from": "2027-03-22T15:30", "to": "2027-03-22T17:00"}]}],
          "machines": [{"id": "Saw", "calendar": "day"},
                       {"id": "Booth", "family": "white", "down": [{"from": 60, "to": 180}]}],
          "transport": [{"from": "Saw", "to": "Booth", "time": 10}],
          "changeovers": [{"machine": "Booth", "from": "*", "to": "red", "time": 15}],
          "jobs": [{"id": "WO-1", "name": "Frame", "quantity": 40, "due": "2027-03-25T15:00", "weight": 2, "operations": [
              {"id": "10", "name": "Cut", "options": [{"machine": "Saw", "setup": 10, "per_piece": 1.5}]},
              {"id": "20", "name": "Paint", "family": "red", "wait": 120, "options": [{"machine": "Booth", "time": 30}]}]},
            {"id": "WO-2", "release": 60, "family": "red", "after": ["WO-1"], "operations": [
              {"id": "10", "options": [{"machine": "Saw", "time": 5}], "lock": {"machine": "Saw"}}]}]})");
        QCOMPARE(writePlanFile(plan()).constData(), writePlanFile(expected).constData());

        runBriefly();
        QCOMPARE(window->runs().shown().schedule->slotOf.size(), 3U);

        while (button(*window, "Undo").isEnabled()) {
            click(*window, "Undo");
        }
        QCOMPARE(plan(), empty);
        QVERIFY(window->isWindowModified()); // By the run.
        showPage("Schedule");
        QVERIFY(child<QLabel>(*window, "outdated").isVisible());
        while (button(*window, "Redo").isEnabled()) {
            press(Qt::Key_Y, Qt::ControlModifier);
        }
        QCOMPARE(plan(), expected);
        QVERIFY(window->isWindowModified());
        showPage("Schedule");
        QVERIFY(!child<QLabel>(*window, "outdated").isVisible());
    }

    void refusedTextStaysInItsEditorWithTheCause() {
        openPlan();
        typeAt("routing", 0, 3, "1:7x\n");
        QCOMPARE(qobject_cast<QLineEdit*>(keyboardOwner())->text(), "1:7x");
        QVERIFY(alarm().startsWith("“1:7x” is not a duration"));
        QVERIFY(!window->isWindowModified());
        press(Qt::Key_Backspace);
        press(Qt::Key_Backspace);
        type("07\n");
        QCOMPARE(plan().jobs[0].operations[0].options[0].setup, 67);
        QCOMPARE(alarm(), "");
        type("soon");
        click(*window, "Optimise");
        QCOMPARE(window->runs().rowCount(), 0);
        QVERIFY(alarm().startsWith("“soon”"));
    }

    void blocksArePastedWholeOrNotAtAll() {
        openPlan();
        clickCell("orders", 1, 0);
        paste("A\t\t3\r\nB\t\tmany\r\n");
        QVERIFY2(alarm().contains("Row 3, Quantity: “many”"), qPrintable(alarm()));
        QCOMPARE(plan().jobs.size(), 1U);
        const QString block = "007\t\"two\nlines\"\t3\nB\t2\" pipe\t4.5\n";
        paste(block);
        QCOMPARE(plan().jobs.at(1).name, "two\nlines");
        clickCell("orders", 2, 2, Qt::ShiftModifier);
        QGuiApplication::clipboard()->clear();
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), block);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(plan(), planFrom(markupPlan()));
    }

    void sortedAndFilteredRowsAreTheOnesThatChange() {
        openPlan();
        clickCell("orders", 1, 0);
        paste("WO-10\t\t5\nWO-9\t\t6\nWO-100\t\t7\n");
        press(Qt::Key_F, Qt::ControlModifier);
        type("wo-\n");
        const QHeaderView& header = *table("orders").horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {20, header.height() / 2});
        QCOMPARE(column("orders", 0), "WO-9,WO-10,WO-100,");
        clickCell("orders", 0, 2);
        clickCell("orders", 1, 2, Qt::ShiftModifier);
        chooseFromMenu(*window, {"Edit", "Fill Down"});
        QCOMPARE(plan().jobs[1].quantity, 6);
        clickCell("orders", 0, 0);
        clickCell("orders", 2, 0, Qt::ControlModifier);
        press(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(plan().jobs.size(), 2U);
        QCOMPARE(plan().jobs[1].id, "WO-10");
    }

    void routingRowsJoinSplitAndMove() {
        openPlan();
        typeAt("routing", 2, 0, "10\t\tBooth\t\t400\n");
        typeAt("routing", 3, 0, "15\tDeburr\tSaw\n");
        QCOMPARE(column("routing", 0), "10,10,15,20,");
        QCOMPARE(column("routing", 2), "Saw,Booth,Saw,Booth,");
        QCOMPARE(plan().jobs[0].operations[0].options.at(1).time, 400);
        clickCell("routing", 0, 0);
        click(*window, "Move Down");
        QCOMPARE(column("routing", 0), "15,10,10,20,");
        typeAt("routing", 2, 0, "12\n");
        QCOMPARE(plan().jobs[0].operations.size(), 4U);
        clickCell("orders", 0, 0);
        press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(plan().jobs.at(1).id, "<b>A&B</b> (2)");
        QCOMPARE(plan().jobs[1].operations, plan().jobs[0].operations);
        clickCell("orders", 1, 0);
        press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(plan().jobs.at(2).id, "<b>A&B</b> (3)");
    }

    void listsAndCalendarsFillCells() {
        openPlan();
        clickCell("routing", 0, 2);
        press(Qt::Key_Down, Qt::AltModifier);
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QCOMPARE(plan().jobs[0].operations[0].options[0].machine, "Booth");
        clickCell("orders", 0, 3);
        const QRect due = table("orders").visualRect(table("orders").currentIndex());
        QTest::mouseClick(table("orders").viewport(), Qt::LeftButton, {}, {due.right() - 8, due.center().y()});
        press(Qt::Key_Right);
        press(Qt::Key_Return);
        QCOMPARE(column("orders", 3), "Tue 23 Mar 2027, 16:00,");
    }

    void renamesCarryThroughAndDeletingSaysWhatUsesIt() {
        openPlan();
        showTab("Calendars");
        typeAt("calendars", 0, 0, "early\n");
        showTab("Machines");
        typeAt("machines", 0, 0, "Booth\n");
        QCOMPARE(alarm(), "There is a “Booth” already.");
        type("s\n");
        QCOMPARE(plan(), planFrom(markupPlan().replace("\"Saw\"", "\"Booths\"").replace("\"day\"", "\"early\"")));

        clickCell("machines", 0, 0);
        answer("Cancel");
        click(*table("machines").parentWidget(), "Delete");
        QVERIFY2(asked.contains("without a machine (1): <b>A&B</b> / 10"), qPrintable(asked));
        QCOMPARE(plan().machines.size(), 2U);
        answer("Delete");
        click(*table("machines").parentWidget(), "Delete");
        QVERIFY(plan().transport.empty() && plan().jobs[0].operations[0].options.empty());
    }

    void problemsAreMarkedAsTypedAndLeadToTheirCell() {
        openPlan();
        typeAt("routing", 1, 2, "<i>Oven\n");
        const QModelIndex cell = table("routing").model()->index(1, 2);
        QCOMPARE(rendered(cell.data(Qt::ToolTipRole).toString()), "there is no machine \"<i>Oven\"");
        QVERIFY(!cell.siblingAtRow(0).data(kSeverityRole).isValid());
        QVERIFY(table("routing").hasFocus());
        typeAt("orders", 1, 0, "Other\n");
        showTab("Transport");
        clickRow(table("problems"), 0);
        QVERIFY(table("routing").hasFocus());
        QCOMPARE(table("routing").currentIndex(), table("routing").model()->index(1, 2));
    }

    void settingsRefuseUnreadableTextAndAreUndoneByKey() {
        openPlan();
        showTab("Settings");
        QTest::mouseClick(&child<QLineEdit>(*window, "start"), Qt::LeftButton);
        fillIn("start", "Monday");
        QVERIFY(alarm().startsWith("“Monday” is not a date"));
        fillIn("start", "2027-03-15");
        QCOMPARE(plan().start, "2027-03-15T00:00");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(child<QLineEdit>(*window, "start").text(), "2027-03-22 06:00");
        fillIn("zone", "Atlantis");
        QVERIFY(alarm().contains("not a known time zone"));
    }

    void lockedStartAndTransportBlockAreEntered() {
        openPlan();
        typeAt("routing", 0, 9, "2027-03-22 09:00\n");
        QCOMPARE(plan().jobs[0].operations[0].lock, (PlanLock{"Saw", "2027-03-22T09:00"}));
        showTab("Transport");
        clickCell("transport", 0, 0);
        paste("\t1\t2\n");
        QVERIFY(alarm().contains("no room for “2”"));
        paste("\t\n1h\t\n");
        QCOMPARE(plan().transport, (std::vector<PlanTransport>{{"Booth", "Saw", 60}}));
    }

    void changingTheUnitAsks() {
        openPlan();
        showTab("Settings");
        auto& unit = child<QComboBox>(*window, "unit");
        answer("Cancel");
        chooseItem(unit, "Hours");
        QCOMPARE(unit.currentText(), "Minutes");
        answer("Convert");
        chooseItem(unit, "Hours");
        QCOMPARE(plan().transport[0].time, 0.5);
        answer("Keep the Numbers");
        chooseItem(unit, "Minutes");
        QCOMPARE(plan().transport[0].time, 0.5);
    }

    void aDueDateWithoutATimeLeavesTheWholeDay() {
        openPlan();
        typeAt("orders", 0, 3, "2027-03-24\t2027-03-23\n");
        QVERIFY(plan().jobs[0].due == Moment("2027-03-24T23:59"));
        QVERIFY(plan().jobs[0].release == Moment("2027-03-23T00:00"));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::EditingTest)
#include "editing_test.moc"
