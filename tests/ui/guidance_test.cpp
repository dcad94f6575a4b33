#include "tests/ui/support/window_user.h"
#include "ui/common/widgets/waiting.h"
#include "ui/runs/convergence_plot.h"
#include "ui/runs/runs_view.h"
#include "ui/window/bottom_pane.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSemaphore>
#include <QSplitter>
#include <QStatusBar>
#include <QTest>

namespace gantry::test {

class GuidanceTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void theFirstCalendarGoesToEveryMachineAndLaterOnesToThoseListed() {
        click(*window, "New plan");
        type("Saw\nMill, large\nBooth\n");
        showTab("Calendars");
        typeAt("calendars", 0, 0, "Day\n");
        QCOMPARE(column("machines", 2), ",,,");
        typeAt("shifts", 0, 0, "6\n");
        QCOMPARE(column("machines", 2), "Day,Day,Day,");
        typeAt("calendars", 1, 0, "Night\n");
        typeAt("shifts", 0, 0, "22\n");
        QCOMPARE(column("machines", 2), "Day,Day,Day,");
        typeAt("calendars", 1, 1, "booth; Mill, large\n");
        QCOMPARE(column("machines", 2), "Day,Night,Night,");
        typeAt("calendars", 1, 1, "Booth, Oven\n");
        QCOMPARE(alarm(), "There is no machine “Oven”.");
        press(Qt::Key_Escape);
        typeAt("calendars", 1, 1, "Mill, large\n");
        QCOMPARE(column("machines", 2), "Day,Night,,");
    }

    void theDetailsOfANewRowStayAfterEnter() {
        openPlan();
        typeAt("orders", 1, 0, "New\n");
        press(Qt::Key_F6);
        type("10\t\tSaw\n");
        QCOMPARE(plan().jobs.at(1).operations.size(), 1U);
    }

    void undoAndRedoShowTheCellThatTheyChange() {
        openPlan();
        typeAt("routing", 1, 4, "5\n");
        typeAt("orders", 1, 0, "Other\n");
        showTab("Settings");
        fillIn("name", "Week");
        showPage("Compare");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(keyboardOwner(), &child<QLineEdit>(*window, "name"));
        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(cellUnderCursor(), "orders: Other");
        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_F, Qt::ControlModifier);
        type("no such order\n");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(cellUnderCursor(), "routing: 120");
        QCOMPARE(window->statusBar()->currentMessage(), "Undone: Change Per lot (min)");
    }

    void aLongMessageIsShownWholeAndMovesNothing() {
        const QRect pages = window->centralWidget()->geometry();
        const auto& label = child<QLabel>(*window, "longMessage");
        window->statusBar()->showMessage(QString("<b>Many</b> words. ").repeated(40));
        QCoreApplication::processEvents();
        QVERIFY(label.isVisible() && window->rect().contains(label.geometry()));
        QCOMPARE(label.text(), window->statusBar()->currentMessage());
        QVERIFY(label.height() >= label.heightForWidth(label.width()));
        QCOMPARE(window->centralWidget()->geometry(), pages);
        window->statusBar()->showMessage("Saved");
        QVERIFY(!label.isVisible());
    }

    void theLayoutIsRememberedUntilItIsReset() {
        openPlan();
        const int first = bottomHeight();
        QWidget* handle = child<QSplitter>(*window, "pagesAndBottomPane").handle(1);
        QTest::mousePress(handle, Qt::LeftButton, {}, {5, 1});
        QTest::mouseMove(handle, {5, -99});
        QTest::mouseRelease(handle, Qt::LeftButton, {}, {5, 1});
        QCOMPARE(bottomHeight(), first + 100);
        chooseFromMenu(*window, {"View", "Runs"});
        restart();
        restart(); // Also through a start in which no plan is opened.
        openPlan();
        QCOMPARE(bottomHeight(), first + 100);
        QVERIFY(!child<RunsView>(*window).isVisible());
        chooseFromMenu(*window, {"View", "Reset Panes"});
        QCOMPARE(bottomHeight(), first);
        QVERIFY(child<RunsView>(*window).isVisible());
    }

    void slowWorkShowsADialogThatCancelsItIfItMay() {
        const auto gate = std::make_shared<QSemaphore>();
        const auto done = std::make_shared<std::atomic<int>>(0);
        const auto work = [gate, done] {
            gate->acquire();
            ++*done;
        };
        whenWaiting([](QWidget& dialog) { click(dialog, "Cancel"); });
        QVERIFY(!waitFor(window.get(), "Reading", work, Cancelling::Possible, {}));
        QCOMPARE(done->load(), 0);
        gate->release();
        QTRY_COMPARE(done->load(), 1);

        whenWaiting([gate](QWidget& dialog) {
            QTest::keyClick(&dialog, Qt::Key_Escape);
            gate->release();
        });
        QVERIFY(waitFor(window.get(), "Writing", work, Cancelling::Impossible, {}));
        QCOMPARE(done->load(), 2);
    }

    void aCurveWithoutRoomIsDrawnWithoutComplaint() {
        click(*window, "Machine shop");
        runBriefly();
        QTest::failOnWarning(QRegularExpression("QCP|QPainter"));
        ConvergencePlot plot(window.get());
        plot.resize(400, 0);
        plot.setRun(window->runs().current());
        plot.show();
        QCoreApplication::processEvents();
        QVERIFY(!plot.curves().series.empty());
    }

private:
    static QString cellUnderCursor() {
        const auto* view = qobject_cast<QTableView*>(keyboardOwner());
        return view == nullptr || !view->isVisible()
                   ? QString()
                   : view->objectName() + ": " + view->currentIndex().data().toString();
    }

    static void whenWaiting(const std::function<void(QWidget&)>& act) {
        QTimer::singleShot(0, qApp, [act] { act(*QApplication::activeModalWidget()); });
    }

    [[nodiscard]] int bottomHeight() const { return child<BottomPane>(*window).height(); }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::GuidanceTest)
#include "guidance_test.moc"
