#include "tests/ui/support/window_user.h"

#include <QCheckBox>
#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QTest>
#include <QWindow>

namespace gantry::test {

class PlanFilesTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(folder.filePath("autosave")); }
    void cleanup() { window.reset(); }

    void unfinishedPlanIsSavedOnClosingWithItsUnknownFields() {
        const QString path = openPlan(markupPlan().replace(R"("time": 120)", R"("time": 120, "tool": [7])"));
        typeAt("routing", 1, 4, "5\n");
        typeAt("orders", 1, 1, "Still being typed");
        answer("Cancel");
        chooseFromMenu(*window, {"File", "Quit"});
        QVERIFY(window->isVisible());
        const Plan unfinished = plan();
        answer("Save");
        chooseFromMenu(*window, {"File", "Close"});
        QVERIFY(!window->document().isOpen());
        drop(path);
        QTRY_VERIFY(window->document().isOpen());
        QCOMPARE(plan(), unfinished);
        QCOMPARE(plan().jobs.at(1).name, "Still being typed");
        QCOMPARE(plan().jobs[0].operations[1].options[0].extra.at("tool"), "[7]");
    }

    void changeOnDiskIsAnnouncedAndNotOverwrittenInSilence() {
        const QString path = openPlan();
        typeAt("orders", 0, 1, "Mine\n");
        const QByteArray theirs = markupPlan().replace("Paint", "Varnish");
        createFile(path, theirs);
        QTRY_VERIFY(child<QWidget>(*window, "diskNotice").isVisible());
        answer("Cancel");
        click(*window, "Save");
        QCOMPARE(contentOf(path), theirs);
        click(*window, "Reload");
        QCOMPARE(plan(), planFrom(theirs));
        QVERIFY(!child<QWidget>(*window, "diskNotice").isVisible());
        click(*window, "Undo");
        QCOMPARE(plan().jobs[0].name, "Mine");
    }

    void exportedWorkbookOpensAndASpreadsheetUpdatesThePlanInOneStep() {
        openPlan();
        whenAskedForFile(folder.filePath("book"));
        chooseFromMenu(*window, {"File", "Export Plan", "Excel workbook"});
        chooseFromMenu(*window, {"File", "Close"});
        drop(folder.filePath("book.xlsx"));
        QTRY_VERIFY(window->document().isOpen());
        QCOMPARE(plan(), planFrom(markupPlan()));
        QVERIFY(window->isWindowModified() && !window->document().canSaveInPlace());

        const QString today = folder.filePath("today.csv");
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
        click(*window, "Undo");
        QCOMPARE(plan(), planFrom(markupPlan()));
    }

    void theFileMenuExportsAndImportsSpreadsheets() {
        whenAskedForFile(folder.filePath("template"));
        chooseFromMenu(*window, {"File", "Import", "Save an Empty Template"});
        QVERIFY(contentOf(folder.filePath("template.xlsx")).startsWith("PK"));

        openPlan();
        whenAskedForFile(folder.filePath("routings.csv"));
        dismissWarningAfterFileDialog();
        chooseFromMenu(*window, {"File", "Export Plan", "Routings as CSV"});
        QVERIFY(contentOf(folder.filePath("routings.csv")).contains("Saw"));

        whenAskedForFile(folder.filePath("whole"));
        chooseFromMenu(*window, {"File", "Export Plan", "Excel workbook"});
        chooseFromMenu(*window, {"File", "Close"});
        whenAskedForFile(folder.filePath("whole.xlsx"));
        chooseFromMenu(*window, {"File", "Import", "As a New Plan"});
        QCOMPARE(plan(), planFrom(markupPlan()));
    }

    void draftOfACrashIsOffered() {
        QDir(folder.path()).mkdir("autosave");
        createFile(folder.filePath("autosave/left.gantry"), markupPlan());
        answer("Recover");
        window->offerRecovery();
        QCOMPARE(plan(), planFrom(markupPlan()));
        QVERIFY(window->isWindowModified());
    }

private:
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
        QCoreApplication::sendEvent(window->windowHandle(), &enter);
        QCoreApplication::sendEvent(window->windowHandle(), &release);
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PlanFilesTest)
#include "plan_files_test.moc"
