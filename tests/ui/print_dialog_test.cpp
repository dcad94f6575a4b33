#include "tests/ui/support/printed_text.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/gantt/gantt_view.h"
#include "ui/report/export_actions.h"
#include "ui/report/print_dialog.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QDateTimeEdit>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>
#include <QStatusBar>
#include <QTest>

namespace gantry::test {

class PrintDialogTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }

    void init() {
        window_ = showTestWindow();
        click(*window_, "Machine shop");
    }

    void cleanup() { window_.reset(); }

    void choicesChangeThePreviewAndTheFileAndAreRemembered() {
        QTest::keyClick(window_.get(), Qt::Key_P, Qt::ControlModifier);
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        optimise();
        openDialog();
        QCOMPARE(pages().sectionOf(0), "Summary");
        chooseItem(box("paper"), "A3");
        chooseItem(box("orientation"), "Portrait");
        chooseItem(box("colour"), "Black and white");
        chooseItem(box("period"), "Tomorrow, Tue 23 Mar");
        press("Summary");
        press("Chart");
        click(*dialog_, "None");
        QTRY_VERIFY(!button(*dialog_, "Save as PDF").isEnabled());
        auto& machines = child<QListWidget>(*dialog_);
        machines.setCurrentRow(1);
        QTest::keyClick(&machines, Qt::Key_Space);
        QTRY_VERIFY(preview().document() != nullptr);
        const QString words = wordsOn(pages(), 0);
        QVERIFY2(words.contains("Dispatch list: Lathe 1") && words.contains("1 of 12 machines · Tue 23 Mar 2027"),
                 qPrintable(words));

        whenAskedForFile(folder_.filePath("lathe"));
        click(*dialog_, "Save as PDF");
        const QByteArray pdf = contentOf(folder_.filePath("lathe.pdf"));
        QCOMPARE(pdf.count("/MediaBox [0 0 842.000000 1191.000000]"), 1);
        QCOMPARE(window_->statusBar()->currentMessage(), "Exported lathe.pdf");
        QTRY_VERIFY(dialog_.isNull());

        openDialog();
        QCOMPARE(wordsOn(pages(), 0), words);
        QVERIFY(pages().theme().monochrome);
    }

    void typedDatesAreInThePlansZone() {
        optimise();
        openDialog();
        child<QDateTimeEdit>(*dialog_, "to").setDateTime({{2027, 3, 23}, {14, 0}, Qt::UTC});
        child<QDateTimeEdit>(*dialog_, "from").setDateTime({{2027, 3, 23}, {15, 0}, Qt::UTC});
        QCOMPARE(box("period").currentText(), "Other");
        QTRY_VERIFY(!button(*dialog_, "Print").isEnabled());
        child<QDateTimeEdit>(*dialog_, "from").setDateTime({{2027, 3, 23}, {6, 0}, Qt::UTC});
        QTRY_VERIFY(button(*dialog_, "Print").isEnabled());
        QVERIFY(wordsOn(pages(), 0).contains("Tue 23 Mar 2027, 06:00 – 14:00"));
    }

    void pagesFollowTheChartsRowsAndItsZoom() {
        optimise();
        chart().setOptions({.rows = RowKind::Orders});
        chart().zoomIn();
        openDialog();
        press("Summary");
        chooseItem(box("period"), "What the chart shows");
        QTRY_VERIFY2(pages().sectionOf(0).contains("Mon 22 Mar") && pages().sectionOf(0).contains("Orders 1–"),
                     qPrintable(pages().sectionOf(0)));
    }

    void thePrinterDialogPrintsThePreview() {
        optimise();
        openDialog();
        chooseItem(box("period"), "Today, Mon 22 Mar");
        QTRY_VERIFY(wordsOn(pages(), 0).contains("Mon 22 Mar 2027 · As of"));
        const int count = pages().pageCount();
        whenAskedForPrinter(folder_.filePath("printer.pdf"));
        QTest::keyClick(dialog_, Qt::Key_Return);
        QCOMPARE(contentOf(folder_.filePath("printer.pdf")).count("/MediaBox [0 0 842.000000 595.000000]"), count);
    }

    void aLongJobShowsProgressAndCanBeCancelled() {
        constexpr int kPages = 1000;
        int painted = 0;
        PagedDocument slow({}, "Title");
        for (int page = 0; page < kPages; ++page) {
            slow.addBlock(1e6, [&](QPainter&, const QRectF&) {
                if (painted++ == 0) {
                    whenDialogOpens([](QWidget& progress) { click(progress, "Cancel"); });
                }
                QTest::qSleep(20);
            });
        }
        whenAskedForPrinter(folder_.filePath("slow.pdf"));
        QCOMPARE(chooseAndPrint(window_.get(), slow, 0), QString());
        QVERIFY(painted > 0 && painted < kPages);
        QVERIFY(!QFile::exists(folder_.filePath("slow.pdf")));
    }

    void copyingGivesAnImageAndSvg() {
        optimise();
        chooseFromMenu(*window_, {"File", "Export", "Copy Chart"});
        QVERIFY(QApplication::clipboard()->image().width() >= 1600);
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains(">Lathe 1<"));
    }

    void onlyThePagesInViewArePainted() {
        std::vector<int> painted;
        PagedDocument document({}, "Title");
        for (int page = 0; page < 1000; ++page) {
            document.addBlock(1e6, [&painted, page](QPainter&, const QRectF&) { painted.push_back(page); });
        }
        PagePreview view;
        view.resize(800, 600);
        view.setDocument(document);
        view.show();
        QTRY_COMPARE(painted, std::vector({0, 1}));
        QTest::keyClick(&view, Qt::Key_End);
        QTRY_COMPARE(painted, std::vector({0, 1, 998, 999}));
        QTest::keyClick(&view, Qt::Key_PageUp);
        QCOMPARE(view.currentPage(), 998);
        view.zoomBy(2);
        view.resize(700, 500);
        view.zoomToFit();
        QCOMPARE(view.currentPage(), 998);
    }

private:
    [[nodiscard]] GanttView& chart() const { return child<Workspace>(*window_).chart(); }
    [[nodiscard]] QComboBox& box(const char* name) const { return child<QComboBox>(*dialog_, name); }
    [[nodiscard]] PagePreview& preview() const { return child<PagePreview>(*dialog_); }
    [[nodiscard]] const PagedDocument& pages() const { return *preview().document(); }
    void press(const QString& words) const { QTest::keyClick(&button(*dialog_, words), Qt::Key_Space); }

    static void whenAskedForPrinter(const QString& file) {
        whenDialogOpens([file](QWidget& asking) {
            qobject_cast<QPrintDialog*>(&asking)->printer()->setOutputFileName(file);
            // Accepting it as a user would sends the pages to the computer's real printer, if it has one.
            qobject_cast<QDialog*>(&asking)->QDialog::done(QDialog::Accepted);
        });
    }

    void optimise() {
        click(*window_, "Optimise");
        QTRY_VERIFY_WITH_TIMEOUT(chart().scene() != nullptr, 60'000);
        click(*window_, "Stop");
        QTRY_VERIFY_WITH_TIMEOUT(!window_->runs().isRunning(), 60'000);
    }

    void openDialog() {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        QTest::keyClick(window_.get(), Qt::Key_P, Qt::ControlModifier);
        dialog_ = &child<PrintDialog>(*window_);
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    QPointer<PrintDialog> dialog_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PrintDialogTest)
#include "print_dialog_test.moc"
