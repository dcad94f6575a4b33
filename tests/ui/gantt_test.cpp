#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/text_recorder.h"
#include "tests/ui/support/user.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/gantt/gantt_tooltips.h"
#include "ui/gantt/gantt_view.h"

#include <QApplication>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTest>
#include <QToolTip>

namespace gantry::test {
namespace {

constexpr Time kOneHour = 3600;

std::unique_ptr<GanttView> viewOf(const ScheduledPlan& shown) {
    auto view = std::make_unique<GanttView>();
    view->resize(1000, 500);
    view->setSchedule(shown);
    view->show();
    QCoreApplication::processEvents();
    return view;
}

QPoint pointAt(const GanttView& view, int row, double hours) {
    return QPointF(view.frame().xOf(static_cast<Time>(hours * kOneHour)), view.frame().rowRect(row).center().y())
        .toPoint();
}

void turnWheel(GanttView& view, QPoint at, int notches, Qt::KeyboardModifiers keys) {
    QWheelEvent event(at, view.mapToGlobal(at), {}, {0, 120 * notches}, {}, keys, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view.viewport(), &event);
    QCoreApplication::processEvents();
}

std::vector<TextRecorder::Label> labelsPainted(const GanttScene& scene, double zoom, const QRectF& exposed) {
    TextRecorder recorder;
    QPainter painter(&recorder);
    GanttFrame frame = GanttFrame::fitting(scene, {0, 0, 1200, 1300}, QFontMetricsF(painter.font(), &recorder));
    frame.scale = frame.scale.zoomedAround(130, zoom);
    paintGantt(painter, {scene, frame, Theme::light()}, exposed);
    return recorder.labels();
}

} // namespace

class GanttTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void workPausesAcrossClosedTime() {
        const auto view = viewOf(dispatched(planFrom(markupPlan())));
        const QImage image = view->viewport()->grab().toImage();
        const Theme& theme = Theme::of(view->palette());
        const QPoint belowLabels(0, 18);
        QCOMPARE(image.pixelColor(pointAt(*view, 0, 0.6)), theme.closed);
        QVERIFY(image.pixelColor(pointAt(*view, 0, 1.6)).lightness() < theme.closed.lightness());
        QCOMPARE(image.pixelColor(pointAt(*view, 0, 2.6) + belowLabels), fillColour(0));
        QCOMPARE(image.pixelColor(pointAt(*view, 0, 6.6) + belowLabels), theme.closed);
        QCOMPARE(image.pixelColor(pointAt(*view, 0, 8.6) + belowLabels), fillColour(0));
        const QRectF trip = view->frame().barRect(1, {9 * kOneHour, 9 * kOneHour + 1800});
        QCOMPARE(image.pixelColor(qRound(trip.center().x()), qRound(trip.bottom()) + 3), theme.mutedText);
    }

    void paintsOnlyWhatIsExposed() {
        const GanttScene scene(dispatched(largePlan(2000)));
        const std::size_t headers = labelsPainted(scene, 20, {}).size();
        QVERIFY(labelsPainted(scene, 20, {0, 0, 1200, 1300}).size() > headers + 200);
        QVERIFY(labelsPainted(scene, 20, {500, 200, 60, 40}).size() < headers + 20);
    }

    void wheelZoomsAroundThePointerAndDragPans() {
        const auto view = viewOf(dispatched(examplePlan("shop-40")));
        const TimeScale whole = view->frame().scale;
        const QPoint at = pointAt(*view, 2, 60);
        turnWheel(*view, at, 3, Qt::ControlModifier);
        QVERIFY(view->frame().scale.pixelsPerTick > 3 * whole.pixelsPerTick);
        QVERIFY(std::abs(pointAt(*view, 2, 60).x() - at.x()) <= 2);

        const int before = pointAt(*view, 2, 60).x();
        QTest::mousePress(view->viewport(), Qt::LeftButton, {}, at);
        QTest::mouseMove(view->viewport(), at - QPoint(80, 0));
        QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, at - QPoint(80, 0));
        QCOMPARE(pointAt(*view, 2, 60).x(), before - 80);
        QCOMPARE(view->selected(), kNone);

        QTest::keyClick(view->horizontalScrollBar(), Qt::Key_Home);
        QCOMPARE(view->frame().scale.origin, 0.0);
        turnWheel(*view, at, -9, Qt::ControlModifier);
        QCOMPARE(view->frame().scale, whole);
    }

    void betterScheduleKeepsTheUsersZoomAndSelection() {
        const ScheduledPlan first = dispatched(examplePlan("shop-40"));
        const auto view = viewOf(first);
        turnWheel(*view, pointAt(*view, 2, 30), 4, Qt::ControlModifier);
        QTest::keyClick(view.get(), Qt::Key_Right);
        const TimeScale chosen = view->frame().scale;
        const OperationId selected = view->selected();
        view->setSchedule({first.plan, first.problem, dispatched(*first.plan, "edd").schedule});
        QCOMPARE(view->frame().scale, chosen);
        QCOMPARE(view->selected(), selected);

        view->setSchedule(dispatched(examplePlan("hu-4x4")));
        QCOMPARE(view->frame().scale, TimeScale::fitting(view->scene()->extent(), view->frame().plot.width()));
        QCOMPARE(view->selected(), kNone);
    }

    void rowsScrollUnderFixedHeaders() {
        const auto view = viewOf(dispatched(largePlan(2000)));
        const QRect axis(0, 0, view->viewport()->width(), qRound(view->frame().plot.top()));
        const QImage before = view->viewport()->grab(axis).toImage();
        for (int notch = 0; notch < 20; ++notch) {
            turnWheel(*view, {400, 200}, -1, {});
        }
        QCOMPARE(view->frame().rowAt(view->frame().plot.bottom() - 1), 39);
        QCOMPARE(view->viewport()->grab(axis).toImage(), before);
    }

    void clicksAndKeysSelect() {
        const auto view = viewOf(dispatched(planFrom(markupPlan())));
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, pointAt(*view, 0, 3));
        QCOMPARE(view->selected(), 0);
        QTest::keyClick(view.get(), Qt::Key_Down);
        QCOMPARE(view->selected(), 1);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, pointAt(*view, 1, 3));
        QCOMPARE(view->selected(), kNone);
    }

    void editedPlanKeepsZoomScrollAndSelection() {
        Plan plan = largePlan(200);
        const auto view = viewOf(dispatched(plan));
        view->zoomAround(300, 6);
        view->panBy({0, 90});
        view->select(52);
        const GanttFrame before = view->frame();
        plan.jobs.erase(plan.jobs.begin());
        view->setSchedule(dispatched(plan));
        QCOMPARE(view->frame(), before);
        QCOMPARE(view->scene()->problem().label(view->selected()), "J10 / 3");

        const QSignalSpy changes(view.get(), &GanttView::selectionChanged);
        plan.jobs.erase(plan.jobs.begin() + 9);
        view->setSchedule(dispatched(plan));
        QCOMPARE(view->selected(), kNone);
        QCOMPARE(changes.size(), 1);
        view->setSchedule({});
        view->setSchedule(dispatched(plan));
        QVERIFY(!view->zoom());
        QCOMPARE(view->frame().scroll, 0.0);
    }

    void alignedViewsShareZoomAndScroll() {
        const auto one = viewOf(dispatched(largePlan(200)));
        const auto other = viewOf(dispatched(largePlan(100)));
        other->setLeastEnd(one->extent().end);
        QCOMPARE(other->frame().scale, one->frame().scale);
        connect(one.get(), &GanttView::viewChanged, other.get(), [&] { other->alignWith(*one); });
        connect(other.get(), &GanttView::viewChanged, one.get(), [&] { one->alignWith(*other); });
        one->zoomAround(800, 5);
        other->panBy({40, 60});
        QCOMPARE(one->frame().scroll, 60.0);
        QCOMPARE(other->frame(), one->frame());
    }

    void otherRowsKeepTheSelectionInView() {
        const auto view = viewOf(dispatched(largePlan(200)));
        view->select(900);
        view->setOptions({RowKind::Orders});
        const QRectF bar = view->frame().barRect(view->scene()->rowOf(900), view->scene()->spanOf(900));
        QCOMPARE(view->operationAt(bar.center()), 900);
    }

    void keysFollowRowsRoutesAndReasons() {
        const auto view = viewOf(dispatched(examplePlan("shop-40")));
        const GanttScene& scene = *view->scene();
        view->select(1);
        QTest::keyClick(view.get(), Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(view->selected(), 2);
        QVERIFY(view->accessibleDescription().startsWith("WO-1000 / 30 on Lathe"));
        QTest::keyClick(view.get(), Qt::Key_Backspace);
        QCOMPARE(view->selected(), scene.explanation().operations[2].blocker);
        view->select(0);
        QTest::keyClick(view.get(), Qt::Key_Left, Qt::ControlModifier);
        QTest::keyClick(view.get(), Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(view->selected(), 0);
        QTest::keyClick(view.get(), Qt::Key_End);
        QCOMPARE(view->selected(), scene.rows()[scene.rowOf(0)].operations.back());

        QTest::keyClick(view.get(), Qt::Key_Return);
        const double origin = view->zoom().value().origin;
        QTest::keyClick(view.get(), Qt::Key_Left, Qt::ShiftModifier);
        QVERIFY(view->frame().scale.origin < origin);
    }

    void toolTipsTellOfDownTimeAndDueDates() {
        const auto view = viewOf(dispatched(examplePlan("shop-40"), "edd"));
        const GanttFrame& frame = view->frame();
        const auto titleAt = [&](QPointF point) { return factsAt(*view, point).at(0).title; };
        QCOMPARE(titleAt({frame.xOf(50 * kOneHour), frame.plot.top() - 2}), "Due");
        QCOMPARE(titleAt({10, frame.rowRect(1).center().y()}), "Lathe 1");
        Plan plan = planFrom(markupPlan());
        plan.machines[1].down = {{60.0, 120.0}};
        view->setSchedule(dispatched(plan));
        QCOMPARE(titleAt(pointAt(*view, 1, 1.5)), "Booth is down");
        QVERIFY(factsAt(*view, pointAt(*view, 1, 3)).empty());
    }

    void toolTipShowsTimesAndNamesAsTyped() {
        const auto view = viewOf(dispatched(planFrom(markupPlan())));
        const QPoint at = pointAt(*view, 0, 3);
        QHelpEvent event(QEvent::ToolTip, at, view->mapToGlobal(at));
        QApplication::sendEvent(view->viewport(), &event);
        const QString tip = rendered(QToolTip::text());
        QCOMPARE(tip.count(kMarkupName), 5);
        for (const char* words : {"Mon 22 Mar, 08:00", "Mon 22 Mar, 15:00", "6 h", "1 h 30 min late"}) {
            QVERIFY2(tip.contains(words), qPrintable(tip));
        }
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::GanttTest)
#include "gantt_test.moc"
