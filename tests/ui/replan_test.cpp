#include "engine/schedule/earlier_schedule.h"
#include "engine/schedule/feasibility.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/replan/drag_overlay.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QStatusBar>
#include <QTest>

using namespace gantry;
using namespace gantry::test;

namespace {

constexpr Time kShopHour = 3600;
enum Machines : MachineId { Mill, Lathe, Booth };
enum Work : OperationId { MillA, PaintA, MillB, PaintB };

/// From 08:00, the mill works on A for six hours and then on B for two, and each is then painted for an hour. The lathe
/// could take A too, but stops for lunch from 12:00 to 13:00.
const QByteArray kSmallShop = R"({"format": "gantry-plan", "version": 1, "unit": "hour", "start": "2027-03-22T08:00",
  "calendars": [{"id": "day", "shifts": [{"days": ["mon", "tue"], "from": "08:00", "to": "12:00"},
                                         {"days": ["mon", "tue"], "from": "13:00", "to": "20:00"}]}],
  "machines": [{"id": "Mill"}, {"id": "Lathe", "calendar": "day"}, {"id": "Booth"}],
  "jobs": [{"id": "<b>A&B</b>", "due": 8, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "time": 6}, {"machine": "Lathe", "time": 6}]},
             {"id": "20", "options": [{"machine": "Booth", "time": 1}]}]},
           {"id": "B", "due": 20, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "time": 2}]},
             {"id": "20", "options": [{"machine": "Booth", "time": 1}]}]}]})";

QLineEdit& fieldCalled(const QWidget& dialog, const QString& name) {
    const QList<QLineEdit*> fields = dialog.findChildren<QLineEdit*>();
    const auto found = std::ranges::find(fields, name, &QLineEdit::accessibleName);
    if (found == fields.end()) {
        qFatal("There is no field called %s.", qPrintable(name));
    }
    return **found;
}

} // namespace

class ReplanTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;

    [[nodiscard]] GanttView& chart() const { return child<Workspace>(*window_).chart(); }
    [[nodiscard]] ScheduledPlan shown() const { return window_->runs().shown(); }
    [[nodiscard]] const PlanOperation& written(OperationId id) const {
        return window_->document().plan()->jobs[id / 2].operations[id % 2];
    }
    [[nodiscard]] QString status() const { return window_->statusBar()->currentMessage(); }
    [[nodiscard]] QString preview() const { return child<DragOverlay>(chart()).accessibleDescription(); }

    /// "Mill 0-6", in hours.
    [[nodiscard]] QString stayOf(OperationId id) const {
        const Slot& slot = chart().scene()->slot(id);
        const Timebase& timebase = shown().problem->timebase;
        return QString("%1 %2-%3")
            .arg(shown().problem->machines[slot.machine].id.c_str())
            .arg(timebase.toUnits(slot.start))
            .arg(timebase.toUnits(slot.end));
    }

    [[nodiscard]] QPoint at(int row, double hours) const {
        return QPointF(chart().frame().xOf(static_cast<Time>(hours * kShopHour)),
                       chart().frame().rowRect(row).center().y())
            .toPoint();
    }

    void hold(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) const {
        QTest::mousePress(chart().viewport(), Qt::LeftButton, keys, from);
        QTest::mouseMove(chart().viewport(), (from + to) / 2);
        QTest::mouseMove(chart().viewport(), to);
    }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) const {
        hold(from, to, keys);
        QTest::mouseRelease(chart().viewport(), Qt::LeftButton, keys, to);
    }

    void selectAt(int row, double hours) const {
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, at(row, hours));
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        chart().setFocus();
        QTest::keyClick(&chart(), key, modifiers);
    }

    void chooseAt(QPoint point, const QString& words) const {
        QContextMenuEvent request(QContextMenuEvent::Mouse, point, chart().viewport()->mapToGlobal(point));
        QApplication::sendEvent(chart().viewport(), &request);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        const QList<QAction*> actions = menu->actions();
        const auto found = std::ranges::find_if(
            actions, [&](const QAction* action) { return action->text().remove('&').startsWith(words); });
        QVERIFY(found != actions.end());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    }

    static void fillNextForm(const QList<std::pair<QString, QString>>& entries) {
        whenDialogOpens([entries](QWidget& dialog) {
            for (const auto& [name, text] : entries) {
                typeInto(fieldCalled(dialog, name), text);
            }
            QTest::keyClick(&dialog, Qt::Key_Return);
            if (dialog.isVisible()) {
                const QString why = rendered(child<QLabel>(dialog, "outcome").text());
                dialog.close();
                QFAIL(qPrintable(why));
            }
        });
    }

    void improve() const {
        click(*window_, "Improve");
        QTRY_VERIFY(shown());
        if (window_->runs().isRunning()) {
            click(*window_, "Stop");
        }
        QTRY_VERIFY(!window_->runs().isRunning());
    }

private slots:
    void initTestCase() { isolateFromUser(folder_); }

    void init() {
        window_ = showTestWindow();
        createFile(folder_.filePath("shop.gantry"), kSmallShop);
        window_->openFile(folder_.filePath("shop.gantry"));
        const PlanSnapshot& input = window_->document().snapshot();
        Schedule inTurn{{{Mill, 0, 0, 6 * kShopHour},
                         {Booth, 6 * kShopHour, 6 * kShopHour, 7 * kShopHour},
                         {Mill, 6 * kShopHour, 6 * kShopHour, 8 * kShopHour},
                         {Booth, 8 * kShopHour, 8 * kShopHour, 9 * kShopHour}},
                        {MillA, PaintA, MillB, PaintB}};
        inTurn.objectives = measure(*input.problem, inTurn);
        const_cast<RunList&>(window_->runs())
            .add("Monday", input,
                 {.settings = {.objectives = {Objective::Tardiness}},
                  .schedules = {std::make_shared<Schedule>(inTurn)},
                  .ending = Ending::Complete});
        child<Workspace>(*window_).showSchedulePage();
        QTRY_VERIFY(chart().scene() != nullptr && chart().frame().plot.width() > 500);
        QApplication::processEvents();
    }

    void cleanup() {
        QVERIFY(findViolations(*shown().problem, *shown().schedule).empty());
        window_.reset();
    }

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

    void locksHoldAgainstDragsAndTheOptimiser() {
        drag(at(Booth, 8.5), at(Booth, 9));
        chooseAt(at(Booth, 9), "Lock Start");
        QVERIFY(written(PaintB).lock->start && written(MillB).lock->start && !written(MillA).lock);
        drag(at(Mill, 7), at(Mill, 1));
        QCOMPARE(status(), "B / 10 cannot go there: its start is locked.");
        improve();
        QCOMPARE(stayOf(MillB), "Mill 6-8");
        QCOMPARE(stayOf(PaintB), "Booth 8.5-9.5");
        selectAt(Mill, 7);
        click(*window_, "Unlock");
        QVERIFY(!written(MillB).lock && !written(PaintB).lock);
        chooseFromMenu(*window_, {"Edit", "Undo Unlock"});
        QVERIFY(written(MillB).lock && written(MillB).lock->start);
    }

    void locksEverythingBeforeAMoment() {
        fillNextForm({});
        chooseAt(at(Lathe, 7), "Lock Everything Before Here");
        QCOMPARE(shown().problem->locked.size(), 3U);
        chooseFromMenu(*window_, {"Schedule", "Lock", "Unlock Everything"});
        QVERIFY(shown().problem->locked.empty());
    }

    void replansAfterABreakdownAndARushOrder() {
        fillNextForm({{"It is now", "2027-03-22 10:00"}});
        press(Qt::Key_N);
        QCOMPARE(shown().problem->operations[MillA].progress, Progress::Running);
        drag(at(Mill, 3), at(Mill, 5), Qt::ShiftModifier);
        QCOMPARE(window_->document().plan()->machines[Mill].down.at(0),
                 PlanPeriod({"2027-03-22T11:00", "2027-03-22T13:00"}));
        QCOMPARE(stayOf(MillA), "Mill 0-8");
        QCOMPARE(stayOf(MillB), "Mill 8-10");
        fillNextForm({{"Order", "Hot"}, {"Due", "2027-03-22 19:00"}});
        chooseFromMenu(*window_, {"Schedule", "Replan", "Add a Rush Order"});
        QCOMPARE(stayOf(4), "Lathe 2-9");
        improve();
        QCOMPARE(stayOf(MillA), "Mill 0-8");
        QCOMPARE(window_->runs().current()->startedFrom, "Monday");
        QCOMPARE(shown().earlier->slotOf[MillB].start, 6 * kShopHour);
        QCOMPARE(movedCount(*shown().earlier, *shown().schedule), 3);
        chooseAt(at(Mill, 4), "Remove This Breakdown");
        QCOMPARE(stayOf(MillA), "Mill 0-6");
    }

    void recordsTimesThatDifferFromThePlan() {
        selectAt(Mill, 1);
        fillNextForm({{"Started", "2027-03-22 08:30"}, {"Work left", "7 h"}});
        press(Qt::Key_R);
        QCOMPARE(stayOf(MillA), "Mill 0.5-7.5");
        fillNextForm({{"Ended", "2027-03-22 17:00"}});
        click(*window_, "Done");
        QCOMPARE(written(MillA).actual.value(), PlanActual({"Mill", "2027-03-22T08:30", "2027-03-22T17:00"}));
        QCOMPARE(shown().problem->now, 9 * kShopHour);
        QCOMPARE(stayOf(MillB), "Mill 9-11");
        drag(at(Mill, 2), at(Lathe, 2));
        QVERIFY(status().endsWith("it is done."));
    }

    void anEarlierStartLeavesTheWorkAsPlanned() {
        fillNextForm({{"It is now", "2027-03-22 15:00"}});
        press(Qt::Key_N);
        selectAt(Mill, 7.5);
        fillNextForm({{"Started", "2027-03-22 13:30"}});
        press(Qt::Key_R);
        QCOMPARE(stayOf(MillB), "Mill 5.5-7.5");
        QVERIFY2(status().contains("are cut to fit"), qPrintable(status()));
    }

    void aMoveThatChangesNothingLeavesNoRun() {
        selectAt(Booth, 8.5);
        press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(status(), "B / 20 stays where it is. No sooner: it has to wait for the part from B / 10.");
        QCOMPARE(window_->runs().rowCount(), 1);
    }

    void improvingKeepsTheZoomAndTheSelection() {
        selectAt(Mill, 7);
        press(Qt::Key_Plus);
        improve();
        QVERIFY(chart().zoom());
        QCOMPARE(chart().selected(), MillB);
    }

    void aFormStaysOpenOnWhatIsImpossible() {
        selectAt(Mill, 1);
        whenDialogOpens([](QWidget& dialog) {
            const auto answerTo = [&](const QString& text) {
                typeInto(fieldCalled(dialog, "Ended"), text);
                QTest::keyClick(&dialog, Qt::Key_Return);
                return dialog.isVisible() ? rendered(child<QLabel>(dialog, "outcome").text()) : QString();
            };
            const QStringList answers{answerTo("teatime"), answerTo("2027-03-01 10:00")};
            dialog.close();
            QVERIFY2(answers[0].startsWith("Ended: "), qPrintable(answers[0]));
            QVERIFY2(answers[1].contains("before the plan's start"), qPrintable(answers[1]));
        });
        press(Qt::Key_D);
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

QTEST_MAIN(ReplanTest)
#include "replan_test.moc"
