#include "engine/schedule/edit/earlier_schedule.h"
#include "tests/ui/support/small_shop.h"

namespace gantry::test {

class MovingTest : public QObject, SmallShop {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { openSmallShop(); }
    void cleanup() { checkAndClose(); }

    void sixHoursStaySixThereAndBack() {
        drag(at(Mill, 1), at(Lathe, 1));
        QCOMPARE(stayOf(MillA), "Lathe 0-7");
        QCOMPARE(processingOf(*shown().problem, shown().schedule->slotOf[MillA]), 6 * kShopHour);
        QCOMPARE(stayOf(MillB), "Mill 0-2");
        drag(at(Lathe, 1), at(Mill, 1));
        QCOMPARE(stayOf(MillA), "Mill 0-6");
        QCOMPARE(*shown().schedule, *window_->runs().at(1).shown().schedule);
    }

    void eachDragIsOneStepAndKeepsTheOriginal() {
        drag(at(Mill, 7), at(Mill, 1));
        QCOMPARE(stayOf(MillB), "Mill 0-2");
        QVERIFY2(status().contains("Late orders: 1 instead of 0"), qPrintable(status()));
        drag(at(Booth, 2.5), at(Booth, 4.5));
        QCOMPARE(stayOf(PaintB), "Booth 4-5");
        QCOMPARE(window_->runs().rowCount(), 2);
        QCOMPARE(movedCount(*shown().earlier, *shown().schedule), 4);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stayOf(PaintB), "Booth 2-3");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window_->runs().rowCount(), 1);
        QCOMPARE(stayOf(MillB), "Mill 6-8");
        press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(stayOf(MillB), "Mill 0-2");
    }

    void previewsADropAndForgetsItOnEscape() {
        hold(at(Mill, 1), at(Lathe, 1));
        QVERIFY(child<DragOverlay>(chart()).isVisible());
        QVERIFY2(preview().startsWith("Lathe, Mon 22 Mar, 08:00\nOperations moved: 3"), qPrintable(preview()));
        QCOMPARE(stayOf(MillA), "Mill 0-6");
        QTest::keyClick(&chart(), Qt::Key_Escape);
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, at(Lathe, 1));
        QVERIFY(!child<DragOverlay>(chart()).isVisible());
        QCOMPARE(window_->runs().rowCount(), 1);
    }

    void saysWhyADropIsImpossible() {
        const QString why = kMarkupName + " / 10 cannot go there: it cannot run on Booth, only on Mill, Lathe.";
        hold(at(Mill, 1), at(Booth, 1));
        QVERIFY2(preview().contains(why), qPrintable(preview()));
        QCOMPARE(rendered(outcomeHtml({}, {why}, false, Theme::light())).trimmed(), why);
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, {}, at(Booth, 1));
        QCOMPARE(status(), why);
        QCOMPARE(window_->runs().rowCount(), 1);
    }

    void aDoubleClickStillZoomsToTheOrder() {
        selectAt(Mill, 7);
        QTest::mouseDClick(chart().viewport(), Qt::LeftButton, {}, at(Mill, 7));
        QVERIFY(chart().zoom());
    }

    void movesByKeys() {
        selectAt(Mill, 1);
        press(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(stayOf(MillA), "Mill 2-8");
        press(Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(stayOf(MillA), "Lathe 2-9");
        fillNextForm({{"Start", "2027-03-22 12:30"}});
        press(Qt::Key_M);
        QCOMPARE(stayOf(MillA), "Lathe 5-11");
        chooseFromMenu(*window_, {"Schedule", "Move", "Close All Gaps"});
        QCOMPARE(stayOf(MillA), "Lathe 0-7");
    }

    void aMoveThatChangesNothingLeavesNoRun() {
        selectAt(Booth, 8.5);
        press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(status(), "B / 20 stays where it is. No sooner: it has to wait for the part from B / 10.");
        QCOMPARE(window_->runs().rowCount(), 1);
    }

    void asksToFitAnOutdatedScheduleFirst() {
        Plan longer = *window_->document().plan();
        longer.jobs[1].operations[0].options[0].time = 3;
        const_cast<Document&>(window_->document()).edit("Longer", longer);
        QApplication::processEvents();
        drag(at(Mill, 1), at(Lathe, 1));
        QVERIFY2(status().startsWith("The plan has changed"), qPrintable(status()));
        click(*window_, "Fit Schedule to Plan");
        QCOMPARE(stayOf(MillB), "Mill 6-9");
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::MovingTest)
#include "moving_test.moc"
