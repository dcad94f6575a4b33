#include "engine/schedule/front.h"
#include "tests/ui/support/made_fronts.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/gantt/gantt_view.h"
#include "ui/pareto/front_view.h"
#include "ui/pareto/trade_off_table.h"
#include "ui/pareto/trade_offs_page.h"

#include <QDateTimeEdit>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTest>

namespace gantry::test {

class TradeOffsTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 120'000;

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { window_ = showTestWindow(); }
    void cleanup() { window_.reset(); }

    void solveTurnClickAndFindThatScheduleInTheChart() {
        QTest::failOnWarning(QRegularExpression("QPainter::begin"));
        open(":/examples/zhang-10x10.gantry");
        QVERIFY(!view().isVisible());
        QVERIFY(tradeOffs().goals() == kThreeGoals);
        // A slower machine needs longer for a front that is worth turning.
        for (const char* time : {"1 s", "10 s", "1 min"}) {
            if (runs().rowCount() == 0 || schedulesOfLatest() < 6) {
                QVERIFY(document().open(document().path()).empty());
                clickTab(pages(), "Trade-offs");
                search(time);
                QTRY_VERIFY_WITH_TIMEOUT(!runs().isRunning() && tradeOffs().count() == schedulesOfLatest(), kPatience);
            }
        }
        const SharedSchedule current = runs().shown().schedule;

        const QPoint middle = view().rect().center();
        QTest::mousePress(&view(), Qt::LeftButton, {}, middle);
        QTest::mouseMove(&view(), middle + QPoint(90, 20));
        QTest::mouseRelease(&view(), Qt::LeftButton, {}, middle + QPoint(90, 20));
        QVERIFY(view().angle().yaw != ViewAngle().yaw && view().angle().pitch > ViewAngle().pitch);

        int point = tradeOffs().count() - 1;
        point -= point == selected() ? 1 : 0;
        const SharedSchedule wanted = runs().latest()->result.schedules[point];
        clickPoint(view(), point);
        QCOMPARE(child<GanttView>(page()).scene()->shown().schedule, wanted);
        QCOMPARE(runs().shown().schedule, current);
        QVERIFY(rendered(child<QLabel>(page(), "changes").text()).contains(" less "));

        click(page(), "Use This Schedule");
        QCOMPARE(runs().shown().schedule, wanted);
        click(page(), "Go to Schedule");
        QCOMPARE(child<GanttView>(*pages().currentWidget()).scene()->shown().schedule, wanted);
        QVERIFY(!page().isVisible());
    }

    void aSearchLeavesTheCurrentScheduleUntilOneIsUsed() {
        openShopWith({});
        const SharedSchedule before = runs().shown().schedule;
        search("30 min");
        QTRY_VERIFY_WITH_TIMEOUT(tradeOffs().series().size() == 2, kPatience);
        QCOMPARE(runs().shown().schedule, before);
        table().scrollToTop();
        clickRow(table(), 0);
        const ObjectiveValues seen = tradeOffs().at(selected()).values;
        click(page(), "Stop and Use This Schedule");
        QTRY_VERIFY_WITH_TIMEOUT(runs().shown().schedule != before, kPatience);
        QVERIFY(!runs().isRunning());
        QVERIFY(covers(runs().shown().schedule->objectives, seen, tradeOffs().goals()));
    }

    void plotsAndTableShareSelectionAndHover() {
        openShopWith({bowlOfValues(6, 1)});
        clickPoint(child<FrontView>(page(), "projection12"), 2);
        QCOMPARE(table().currentIndex().row(), 2);
        clickRow(table(), 1);
        QCOMPARE(selected(), 1);
        QTest::mouseMove(window_->windowHandle(), view().mapTo(window_.get(), view().plot()->positionOf(4).toPoint()));
        QCOMPARE(table().hoveredRow(), 4);

        QHeaderView& header = *table().horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(3) + 20, 8});
        QCOMPARE(table().pointsInOrder().front(), tradeOffs().bestIn(1));
        QCOMPARE(table().pointsInOrder()[table().currentIndex().row()], 1);
        QCOMPARE(selected(), 1);
    }

    void keysTurnZoomStepAndReset() {
        openShopWith({bowlOfValues(20, 1)});
        const GoalRanges whole = scene().ranges;
        const double before = tradeOffs().value(selected(), 0);
        QTest::keyClick(&view(), Qt::Key_Left);
        QVERIFY(view().angle() != ViewAngle());
        for (int press = 0; press < 8; ++press) {
            QTest::keyClick(&view(), Qt::Key_Plus);
        }
        QVERIFY(scene().ranges[0].span() < whole[0].span() / 4);
        QTest::keyClick(&view(), Qt::Key_PageDown);
        QVERIFY(tradeOffs().value(selected(), 0) > before);
        QVERIFY(scene().shows(selected()));
        QTest::keyClick(&view(), Qt::Key_Home);
        QVERIFY(view().angle() == ViewAngle() && scene().ranges == whole);
    }

    void limitsFilterAndGoWithTheirGoal() {
        openShopWith({{{300'000, 72'000, 60}, {400'000, 36'000, 60}, {500'000, 18'000, 60}}});
        auto& setup = child<QDoubleSpinBox>(page(), "limitAmount1");
        setup.setFocus();
        typeInto(setup, "10");
        QTest::keyClick(&setup, Qt::Key_Return);
        QVERIFY(button(page(), "Setup at most").isChecked());
        QCOMPARE(table().pointsInOrder(), std::vector({1, 2}));

        const Time end = tradeOffs().timebase().toLocal(400'000).time_since_epoch().count();
        auto& ends = child<QDateTimeEdit>(page(), "limitMoment0");
        ends.setDateTime(QDateTime::fromSecsSinceEpoch(end - end % 60, Qt::UTC));
        QCOMPARE(table().pointsInOrder(), std::vector({1}));
        QCOMPARE(selected(), 1);
        ends.setDateTime(ends.dateTime().addSecs(-60));
        QCOMPARE(selected(), kNone);
        QVERIFY(!button(page(), "Use This Schedule").isEnabled());

        chooseItem(child<QComboBox>(page(), "goal2"), "nothing else");
        chooseItem(child<QComboBox>(page(), "goal1"), "Least transport");
        QCOMPARE(table().pointsInOrder(), std::vector({0}));
        QVERIFY(!view().isSpatial() && !child<FrontView>(page(), "projection01").isVisible());
    }

    void aLimitThatIsLiftedComesBackWithItsTick() {
        openShopWith({{{300'000, 72'000, 60}, {400'000, 36'000, 60}, {500'000, 18'000, 60}}});
        child<QDoubleSpinBox>(page(), "limitAmount1").setValue(10);
        QTest::keyClick(&button(page(), "Setup at most"), Qt::Key_Space);
        QCOMPARE(table().pointsInOrder().size(), 3U);
        QTest::keyClick(&button(page(), "Setup at most"), Qt::Key_Space);
        QCOMPARE(table().pointsInOrder(), std::vector({1, 2}));
    }

    void longNamesLeaveTheNotesInViewAndLatenessSaysThatItIsWeighted() {
        openShopWith({bowlOfValues(30, 1)});
        runs().rename(runs().latest()->id, "With overtime on Saturday and a second saw");
        chooseItem(child<QComboBox>(page(), "goal2"), "Meet due dates");
        QCoreApplication::processEvents();
        QCOMPARE(table().model()->headerData(4, Qt::Horizontal).toString().simplified(), "Weighted lateness");
        QVERIFY(table().columnWidth(4) < table().fontMetrics().horizontalAdvance("Weighted lateness"));
        QCOMPARE(table().horizontalHeader()->length(), table().viewport()->width());
        QVERIFY(table().columnWidth(6) >= table().fontMetrics().horizontalAdvance(" Balanced "));
    }

    void aShortNameStaysWholeInANarrowTable() {
        openShopWith({bowlOfValues(30, 1)});
        runs().rename(runs().latest()->id, "Lauf 2");
        table().setFixedWidth(300);
        QCoreApplication::processEvents();
        QVERIFY(table().columnWidth(0) >= static_cast<QAbstractItemView&>(table()).sizeHintForColumn(0));
    }

    void theViewMenuZoomsThePlotAndColoursTheChart() {
        openShopWith({bowlOfValues(5, 1)});
        const GoalRanges whole = scene().ranges;
        chooseFromMenu(*window_, {"View", "Zoom In"});
        QVERIFY(scene().ranges[0].span() < whole[0].span());
        QVERIFY(!child<GanttView>(page()).options().legend);
        chooseFromMenu(*window_, {"View", "Colour", "By Family"});
        QCOMPARE(child<GanttView>(page()).options(), GanttOptions{.colouring = Colouring::Family});
    }

    void runsOverlayUntilTheyAreUntickedOrThePlanIsClosed() {
        openShopWith({bowlOfValues(5, 1), bowlOfValues(7, 2)});
        const std::vector<FrontSeries> series = tradeOffs().series();
        QCOMPARE(tradeOffs().count(), 12);
        QVERIFY(series[0].colour != series[1].colour && series[0].shape != series[1].shape);
        chooseFrom("Runs", 0);
        QCOMPARE(tradeOffs().count(), 5);
        QVERIFY(tradeOffs().baseline().has_value());

        QVERIFY(document().open(":/examples/zhang-4x5.gantry").empty());
        clickTab(pages(), "Trade-offs");
        QCOMPARE(tradeOffs().count(), 0);
        QVERIFY(!view().isVisible());
    }

    void aHiddenPageDoesNoWork() {
        openShopWith({bowlOfValues(5, 1)});
        clickTab(pages(), "Plan");
        addRun(bowlOfValues(3, 2));
        QCoreApplication::processEvents();
        QCOMPARE(tradeOffs().count(), 5);
        clickTab(pages(), "Trade-offs");
        QCOMPARE(tradeOffs().count(), 8);
    }

    void exportsAreWritten() {
        openShopWith({bowlOfValues(9, 1)});
        const QStringList names{"front.pdf", "front.png", "front.csv"};
        for (int entry = 0; entry < names.size(); ++entry) {
            whenAskedForFile(folder_.filePath(names[entry]));
            chooseFrom("Export Trade-offs", entry);
        }
        const QByteArray pdf = contentOf(folder_.filePath("front.pdf"));
        QVERIFY(pdf.startsWith("%PDF") && !pdf.contains("/Subtype /Image"));
        QCOMPARE(QImage(folder_.filePath("front.png")).size(), QSize(2560, 1600));
        QCOMPARE(contentOf(folder_.filePath("front.csv")).count('\n'), 10);
    }

private:
    // The tests stand in for the rest of the window, which may change these.
    Document& document() { return const_cast<Document&>(window_->document()); }
    RunList& runs() { return const_cast<RunList&>(window_->runs()); }

    QTabWidget& pages() { return child<QTabWidget>(*window_, "pages"); }
    TradeOffsPage& page() { return child<TradeOffsPage>(*window_); }
    FrontView& view() { return child<FrontView>(page(), "front"); }
    TradeOffTable& table() { return child<TradeOffTable>(page()); }
    const PlotScene& scene() { return page().exploration().scene(); }
    const TradeOffs& tradeOffs() { return *scene().tradeOffs; }
    int selected() { return scene().selected; }
    int schedulesOfLatest() { return static_cast<int>(runs().latest()->result.schedules.size()); }

    void open(const QString& path) {
        window_->openFile(path);
        clickTab(pages(), "Trade-offs");
    }

    /// Without values, it is a dispatching rule's one schedule.
    void addRun(const std::vector<UnitPoint>& values) {
        const ScheduledPlan basis = dispatched(*document().plan());
        runs().add(kMarkupName, document().snapshot(),
                   {.settings = {.objectives = values.empty() ? std::vector{Objective::Makespan} : kThreeGoals},
                    .schedules = values.empty() ? std::vector{basis.schedule} : schedulesClaiming(basis, values),
                    .ending = Ending::Complete});
    }

    void openShopWith(const std::vector<std::vector<UnitPoint>>& fronts) {
        window_->openFile(":/examples/shop-40.gantry");
        for (const std::vector<UnitPoint>& values : fronts.empty() ? std::vector<std::vector<UnitPoint>>(1) : fronts) {
            addRun(values);
        }
        clickTab(pages(), "Trade-offs");
        QCoreApplication::processEvents();
    }

    void search(const QString& time) {
        chooseItem(child<QComboBox>(page(), "searchTime"), time);
        click(page(), "Search");
    }

    static void clickPoint(FrontView& plot, int point) {
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.plot()->positionOf(point).toPoint());
    }

    void chooseFrom(const QString& words, int entry) {
        auto& opener = static_cast<QPushButton&>(button(page(), words));
        QMenu& menu = *opener.menu();
        menu.popup(opener.mapToGlobal(QPoint()));
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions().at(entry)).center());
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::TradeOffsTest)
#include "trade_offs_test.moc"
