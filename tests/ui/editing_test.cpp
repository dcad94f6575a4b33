#include "engine/io/plan_file.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/plan/plan_page.h"
#include "ui/plan/sheet_model.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDir>
#include <QDropEvent>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QTest>
#include <QWindow>

namespace gantry::test {
namespace {

QWidget* keyboardOwner() {
    QWidget* popup = QApplication::activePopupWidget();
    return popup != nullptr ? popup->focusWidget() : QApplication::focusWidget();
}

void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(keyboardOwner(), key, modifiers);
}

/// With \t for Tab and \n for Enter.
void type(const QByteArray& keys) {
    for (const char key : keys) {
        if (key == '\t' || key == '\n') {
            press(key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        } else {
            QTest::keyClick(keyboardOwner(), key);
        }
    }
}

void paste(const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { window_ = showTestWindow(folder_.filePath("autosave")); }
    void cleanup() { window_.reset(); }

    void planIsBuiltFromNothingSolvedUndoneAndRedone() {
        click(*window_, "New plan");
        const Plan empty = plan();
        type("Saw\t\tday\nBooth\t\t\twhite\n");
        showTab("Settings");
        fillIn("name", "Week 12");
        fillIn("start", "22.3.2027 6:00");
        fillIn("zone", "europe/berlin");
        fillIn("now", "+30");
        QTest::mouseClick(&child<QCheckBox>(*window_, "waiver"), Qt::LeftButton, {}, {8, 8});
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

        chooseItem(child<QComboBox>(*window_, "duration"), "1 s");
        click(*window_, "Optimise");
        QTRY_VERIFY_WITH_TIMEOUT(!window_->runs().isRunning(), 60'000);
        QCOMPARE(window_->runs().shown().schedule->slotOf.size(), 3U);

        while (button(*window_, "Undo").isEnabled()) {
            click(*window_, "Undo");
        }
        QCOMPARE(plan(), empty);
        QVERIFY(window_->isWindowModified()); // By the run.
        QVERIFY(child<QLabel>(*window_, "outdated").isVisible());
        while (button(*window_, "Redo").isEnabled()) {
            press(Qt::Key_Y, Qt::ControlModifier);
        }
        QCOMPARE(plan(), expected);
        QVERIFY(window_->isWindowModified());
        QVERIFY(!child<QLabel>(*window_, "outdated").isVisible());
    }

    void refusedTextStaysInItsEditorWithTheCause() {
        openPlan();
        typeAt("routing", 0, 3, "1:7x\n");
        QCOMPARE(qobject_cast<QLineEdit*>(keyboardOwner())->text(), "1:7x");
        QVERIFY(alarm().startsWith("“1:7x” is not a duration"));
        QVERIFY(!window_->isWindowModified());
        press(Qt::Key_Backspace);
        press(Qt::Key_Backspace);
        type("07\n");
        QCOMPARE(plan().jobs[0].operations[0].options[0].setup, 67);
        QCOMPARE(alarm(), "");
        type("soon");
        click(*window_, "Optimise");
        QCOMPARE(window_->runs().rowCount(), 0);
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
        chooseFromMenu(*window_, {"Edit", "Fill Down"});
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
        click(*window_, "Move Down");
        QCOMPARE(column("routing", 0), "15,10,10,20,");
        typeAt("routing", 2, 0, "12\n");
        QCOMPARE(plan().jobs[0].operations.size(), 4U);
        clickCell("orders", 0, 0);
        press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(plan().jobs.at(1).id, "<b>A&B</b> (2)");
        QCOMPARE(plan().jobs[1].operations, plan().jobs[0].operations);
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
        QVERIFY2(asked_.contains("without a machine (1): <b>A&B</b> / 10"), qPrintable(asked_));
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
        QVERIFY(!cell.siblingAtRow(0).data(SheetModel::kSeverityRole).isValid());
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
        QTest::mouseClick(&child<QLineEdit>(*window_, "start"), Qt::LeftButton);
        fillIn("start", "Monday");
        QVERIFY(alarm().startsWith("“Monday” is not a date"));
        fillIn("start", "2027-03-15");
        QCOMPARE(plan().start, "2027-03-15T00:00");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(child<QLineEdit>(*window_, "start").text(), "2027-03-22 06:00");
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
        auto& unit = child<QComboBox>(*window_, "unit");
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

    void unfinishedPlanIsSavedOnClosingWithItsUnknownFields() {
        const QString path = openPlan(markupPlan().replace(R"("time": 120)", R"("time": 120, "tool": [7])"));
        typeAt("routing", 1, 4, "5\n");
        typeAt("orders", 1, 1, "Still being typed");
        answer("Cancel");
        chooseFromMenu(*window_, {"File", "Quit"});
        QVERIFY(window_->isVisible());
        const Plan unfinished = plan();
        answer("Save");
        chooseFromMenu(*window_, {"File", "Close"});
        QVERIFY(!window_->document().isOpen());
        drop(path);
        QTRY_VERIFY(window_->document().isOpen());
        QCOMPARE(plan(), unfinished);
        QCOMPARE(plan().jobs.at(1).name, "Still being typed");
        QCOMPARE(plan().jobs[0].operations[1].options[0].extra.at("tool"), "[7]");
    }

    void changeOnDiskIsAnnouncedAndNotOverwrittenInSilence() {
        const QString path = openPlan();
        typeAt("orders", 0, 1, "Mine\n");
        const QByteArray theirs = markupPlan().replace("Paint", "Varnish");
        createFile(path, theirs);
        QTRY_VERIFY(child<QWidget>(*window_, "diskNotice").isVisible());
        answer("Cancel");
        click(*window_, "Save");
        QCOMPARE(contentOf(path), theirs);
        click(*window_, "Reload");
        QCOMPARE(plan(), planFrom(theirs));
        QVERIFY(!child<QWidget>(*window_, "diskNotice").isVisible());
        click(*window_, "Undo");
        QCOMPARE(plan().jobs[0].name, "Mine");
    }

    void exportedWorkbookOpensAndASpreadsheetUpdatesThePlanInOneStep() {
        openPlan();
        whenAskedForFile(folder_.filePath("book"));
        chooseFromMenu(*window_, {"File", "Export Plan", "Excel workbook"});
        chooseFromMenu(*window_, {"File", "Close"});
        drop(folder_.filePath("book.xlsx"));
        QTRY_VERIFY(window_->document().isOpen());
        QCOMPARE(plan(), planFrom(markupPlan()));
        QVERIFY(window_->isWindowModified() && !window_->document().canSaveInPlace());

        const QString today = folder_.filePath("today.csv");
        createFile(today, "Order,Operation,Machine,Time per lot (min)\nRush,10,Saw,25\n");
        whenDialogOpens([](QWidget& question) {
            whenDialogOpens([](QWidget& wizard) {
                click(wizard, "Next");
                for (QCheckBox* box : wizard.findChildren<QCheckBox*>()) {
                    if (box->isVisible() && !box->isChecked()) {
                        QTest::keyClick(box, Qt::Key_Space);
                    }
                }
                click(wizard, "Update Plan");
            });
            click(question, "Update Orders");
        });
        drop(today);
        QTRY_COMPARE(plan().jobs.back().id, "Rush");
        QCOMPARE(plan().calendars.size(), 1U);
        click(*window_, "Undo");
        QCOMPARE(plan(), planFrom(markupPlan()));
    }

    void aDueDateWithoutATimeLeavesTheWholeDay() {
        openPlan();
        typeAt("orders", 0, 3, "2027-03-24\t2027-03-23\n");
        QVERIFY(plan().jobs[0].due == Moment("2027-03-24T23:59"));
        QVERIFY(plan().jobs[0].release == Moment("2027-03-23T00:00"));
    }

    void theFileMenuExportsAndImportsSpreadsheets() {
        whenAskedForFile(folder_.filePath("template"));
        chooseFromMenu(*window_, {"File", "Import", "Save an Empty Template"});
        QVERIFY(contentOf(folder_.filePath("template.xlsx")).startsWith("PK"));

        openPlan();
        whenAskedForFile(folder_.filePath("routings.csv"));
        dismissWarningAfterFileDialog();
        chooseFromMenu(*window_, {"File", "Export Plan", "Routings as CSV"});
        QVERIFY(contentOf(folder_.filePath("routings.csv")).contains("Saw"));

        whenAskedForFile(folder_.filePath("whole"));
        chooseFromMenu(*window_, {"File", "Export Plan", "Excel workbook"});
        chooseFromMenu(*window_, {"File", "Close"});
        whenAskedForFile(folder_.filePath("whole.xlsx"));
        chooseFromMenu(*window_, {"File", "Import", "As a New Plan"});
        QCOMPARE(plan(), planFrom(markupPlan()));
    }

    void draftOfACrashIsOffered() {
        QDir(folder_.path()).mkdir("autosave");
        createFile(folder_.filePath("autosave/left.gantry"), markupPlan());
        answer("Recover");
        window_->offerRecovery();
        QCOMPARE(plan(), planFrom(markupPlan()));
        QVERIFY(window_->isWindowModified());
    }

private:
    const Plan& plan() { return *window_->document().plan(); }
    QTableView& table(const char* name) { return child<QTableView>(*window_, name); }
    void showTab(const QString& words) { clickTab(child<PlanPage>(*window_), words); }

    QString openPlan(const QByteArray& content = markupPlan()) {
        QString path = folder_.filePath("plan.gantry");
        createFile(path, content);
        window_->openFile(path);
        QCoreApplication::processEvents();
        return path;
    }

    void clickCell(const char* name, int row, int column, Qt::KeyboardModifiers modifiers = {}) {
        // Without a window manager, nothing gives the focus back after a menu or a dialog.
        QCoreApplication::processEvents();
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        const QRect cell = table(name).visualRect(table(name).model()->index(row, column));
        QTest::mouseClick(table(name).viewport(), Qt::LeftButton, modifiers, cell.center());
    }

    void typeAt(const char* name, int row, int column, const QByteArray& keys) {
        clickCell(name, row, column);
        type(keys);
    }

    void fillIn(const char* name, const QString& text) {
        typeInto(child<QLineEdit>(*window_, name), text);
        QTest::keyClick(&child<QLineEdit>(*window_, name), Qt::Key_Return);
    }

    QString column(const char* name, int position) {
        QStringList cells;
        for (int row = 0; row < table(name).model()->rowCount(); ++row) {
            cells.push_back(table(name).model()->index(row, position).data().toString());
        }
        return cells.join(',');
    }

    QString alarm() {
        QString shown;
        for (const QLabel* label : window_->findChildren<QLabel*>("alarm")) {
            shown += label->isVisible() ? label->text() : QString();
        }
        return shown;
    }

    void answer(const QString& words) {
        whenDialogOpens([this, words](QWidget& dialog) {
            asked_ = rendered(qobject_cast<QMessageBox*>(&dialog)->text());
            click(dialog, words);
        });
    }

    static void dismissWarningAfterFileDialog() {
        whenDialogOpens([](QWidget& dialog) {
            if (dialog.inherits("QFileDialog")) {
                dismissWarningAfterFileDialog();
            } else {
                dialog.close();
            }
        });
    }

    void drop(const QString& path) {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent release({600, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window_->windowHandle(), &enter);
        QCoreApplication::sendEvent(window_->windowHandle(), &release);
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    QString asked_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::EditingTest)
#include "editing_test.moc"
