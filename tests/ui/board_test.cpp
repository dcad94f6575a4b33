#include "tests/ui/support/shown_board.h"
#include "ui/board/schedule_page.h"

#include <QApplication>
#include <QCompleter>
#include <QTest>
#include <QToolTip>

namespace gantry::test {

class BoardTest : public QObject, ShownBoard {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { openMachineShop(); }
    void cleanup() { window_.reset(); }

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

    void latenessSaysWhenItIsWeighted() {
        const auto& figures = child<KeyFiguresBar>(*window_);
        QVERIFY(figures.accessibleDescription().contains("Weighted lateness: "));
        QVERIFY(figures.toolTip().contains("times its weight"));
        show(dispatched(planFrom(markupPlan())));
        QVERIFY(figures.accessibleDescription().contains("\nLateness: 1 h 30 min"));
    }

    void clicksOnTheLateOrdersGoThroughThem() {
        auto& figures = child<KeyFiguresBar>(*window_);
        const ScheduledPlan shown = chart().scene()->shown();
        QTest::mouseClick(&figures, Qt::LeftButton, {}, figures.places().at(0).center());
        QCOMPARE(chart().selected(), kNone);
        Time before = kNever;
        QSet<JobId> seen;
        for (int late = lateJobCount(*shown.problem, *shown.schedule); late > 0; --late) {
            QTest::mouseClick(&figures, Qt::LeftButton, {}, figures.places().at(1).center());
            const Time delay = delayOf(*shown.problem, *shown.schedule, chart().selectedOrder());
            QVERIFY(delay > 0 && delay <= std::exchange(before, delay));
            seen.insert(chart().selectedOrder());
        }
        QCOMPARE(seen.size(), lateJobCount(*shown.problem, *shown.schedule));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::BoardTest)
#include "board_test.moc"
