#pragma once

#include "engine/schedule/feasibility.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/replan/drag_overlay.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QStatusBar>
#include <QTest>

namespace gantry::test {

inline constexpr Time kShopHour = 3600;
enum Machines : MachineId { Mill, Lathe, Booth };
enum Work : OperationId { MillA, PaintA, MillB, PaintB };

/// From 08:00, the mill works on A for six hours and then on B for two, and each is then painted for an hour. The lathe
/// could take A too, but stops for lunch from 12:00 to 13:00.
inline const QByteArray kSmallShop =
    R"({"format": "gantry-plan", "version": 1, "unit": "hour", "start": "2027-03-22T08:00",
  "calendars": [{"id": "day", "shifts": [{"days": ["mon", "tue"], "from": "08:00", "to": "12:00"},
                                         {"days": ["mon", "tue"], "from": "13:00", "to": "20:00"}]}],
  "machines": [{"id": "Mill"}, {"id": "Lathe", "calendar": "day"}, {"id": "Booth"}],
  "jobs": [{"id": "<b>A&B</b>", "due": 8, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "time": 6}, {"machine": "Lathe", "time": 6}]},
             {"id": "20", "options": [{"machine": "Booth", "time": 1}]}]},
           {"id": "B", "due": 20, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "time": 2}]},
             {"id": "20", "options": [{"machine": "Booth", "time": 1}]}]}]})";

inline QLineEdit& fieldCalled(const QWidget& dialog, const QString& name) {
    const QList<QLineEdit*> fields = dialog.findChildren<QLineEdit*>();
    const auto found = std::ranges::find(fields, name, &QLineEdit::accessibleName);
    if (found == fields.end()) {
        qFatal("There is no field called %s.", qPrintable(name));
    }
    return **found;
}

/// For tests that change the schedule of kSmallShop with mouse and keys.
class SmallShop {
protected:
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
                fieldCalled(dialog, name).setFocus();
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

    void openSmallShop() {
        openShop(kSmallShop, {{{Mill, 0, 0, 6 * kShopHour},
                               {Booth, 6 * kShopHour, 6 * kShopHour, 7 * kShopHour},
                               {Mill, 6 * kShopHour, 6 * kShopHour, 8 * kShopHour},
                               {Booth, 8 * kShopHour, 8 * kShopHour, 9 * kShopHour}},
                              {MillA, PaintA, MillB, PaintB}});
    }

    void openShop(const QByteArray& content, Schedule inTurn) {
        window_ = showTestWindow();
        createFile(folder_.filePath("shop.gantry"), content);
        window_->openFile(folder_.filePath("shop.gantry"));
        const PlanSnapshot& input = window_->document().snapshot();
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

    void checkAndClose() {
        QVERIFY(findViolations(*shown().problem, *shown().schedule).empty());
        window_.reset();
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test
