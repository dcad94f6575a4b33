#include "ui/replan/drag_tool.h"

#include "engine/schedule/explain/slack.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/replan/events.h"
#include "ui/replan/round_moment.h"

#include <QApplication>
#include <QMouseEvent>

#include <cmath>
#include <numeric>

namespace gantry {
namespace {

constexpr double kSnapPixels = 4;

} // namespace

DragTool::DragTool(GanttView& chart, ScheduleEditor& editor)
    : QObject(&chart), chart_(chart), editor_(editor), overlay_(new DragOverlay(chart)) {
    chart.installEventFilter(this);
    chart.viewport()->installEventFilter(this);
    scrolling_.setInterval(30);
    connect(&scrolling_, &QTimer::timeout, this, &DragTool::scrollAtEdges);
    connect(&chart, &GanttView::viewChanged, this, &DragTool::preview);
    // What is held may be another operation, or none, in the schedule that has come.
    connect(&chart, &GanttView::sceneChanged, this, &DragTool::cancel);
}

void DragTool::awaitBreakdown() {
    awaitsBreakdown_ = true;
    chart_.viewport()->setCursor(Qt::CrossCursor);
    chart_.setFocus();
}

bool DragTool::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress && (grip_ || awaitsBreakdown_) &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        cancel();
        return true;
    }
    if (type == QEvent::Hide || type == QEvent::WindowDeactivate) {
        cancel();
    }
    const bool isMouse =
        type == QEvent::MouseButtonPress || type == QEvent::MouseMove || type == QEvent::MouseButtonRelease;
    if (watched == &chart_ || !isMouse) {
        return grip_ && (type == QEvent::ContextMenu || type == QEvent::ToolTip);
    }
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (!grip_) {
        return type == QEvent::MouseButtonPress && press(mouse);
    }
    if (type == QEvent::MouseMove) {
        move(mouse.position());
    } else if (type == QEvent::MouseButtonRelease && mouse.button() == Qt::LeftButton) {
        move(mouse.position());
        release();
    }
    return true;
}

bool DragTool::press(const QMouseEvent& event) {
    const GanttScene* scene = chart_.scene();
    const QPointF point = event.position();
    if (event.button() != Qt::LeftButton || scene == nullptr || !chart_.frame().plot.contains(point)) {
        return false;
    }
    Grip grip{.row = chart_.rowAt(point),
              .ticks = chart_.frame().scale.toTicks(point.x() - chart_.frame().plot.left()),
              .from = point,
              .pointer = point};
    if (awaitsBreakdown_ || event.modifiers().testFlag(Qt::ShiftModifier)) {
        grip_ = grip.row != kNone && scene->rows()[grip.row].asset() ? std::optional(grip) : std::nullopt;
        return grip_.has_value();
    }
    grip.spot = chart_.spotAt(point);
    if (!grip.spot.bar) {
        return false;
    }
    grip.row = grip.spot.bar.row;
    grip.operation = chart_.operationAt(point);
    grip.withLoad = grip.spot.member == kNone && scene->isSharedLoad(grip.spot.bar);
    if (const std::optional<OpenLoad> load = chart_.openLoad(); load && load->bounds().contains(point)) {
        // A strip does not lie along the time axis, so it is held by the middle of its bar.
        const Span bar = scene->bodyOf(grip.spot.bar);
        grip.ticks = static_cast<double>(std::midpoint(bar.begin, bar.end));
        grip.panel = load->bounds();
    }
    // Whether a load opens or closes is not known until the button is let go.
    if (!grip.withLoad) {
        chart_.pick(grip.spot);
    }
    grip_ = grip;
    return true;
}

void DragTool::move(QPointF pointer) {
    if (std::exchange(grip_->pointer, pointer) == pointer) {
        return;
    }
    if (!grip_->moving && (pointer - grip_->from).manhattanLength() >= QApplication::startDragDistance()) {
        if (const QString obstacle = editor_.obstacle(); !obstacle.isEmpty()) {
            cancel();
            editor_.apply(Proposal::refused(obstacle));
            return;
        }
        grip_->moving = true;
        if (grip_->withLoad) {
            chart_.pick(grip_->spot);
        }
        scrolling_.start();
    }
    preview();
}

void DragTool::release() {
    const std::optional<Proposal> proposal = grip_ && grip_->moving ? std::optional(propose()) : std::nullopt;
    if (grip_ && !grip_->moving && grip_->withLoad) {
        chart_.click(grip_->spot);
    }
    cancel();
    if (proposal) {
        editor_.apply(*proposal);
    }
}

void DragTool::cancel() {
    if (grip_ || awaitsBreakdown_) {
        grip_.reset();
        awaitsBreakdown_ = false;
        scrolling_.stop();
        overlay_->dismiss();
        chart_.viewport()->unsetCursor();
    }
}

void DragTool::scrollAtEdges() {
    const auto beyond = [](double value, double least, double most) {
        constexpr double kFastest = 20;
        return std::clamp((value - std::clamp(value, least, most)) / 3, -kFastest, kFastest);
    };
    const QRectF& plot = chart_.frame().plot;
    const QPointF pixels(beyond(grip_->pointer.x(), plot.left(), plot.right() - 2 * kSnapPixels),
                         grip_->operation == kNone ? 0 : beyond(grip_->pointer.y(), plot.top(), plot.bottom()));
    if (!pixels.isNull()) {
        chart_.panBy(pixels);
    }
}

void DragTool::preview() {
    if (!grip_ || !grip_->moving) {
        return;
    }
    DragPreview preview = grip_->operation == kNone ? previewOfDownTime() : previewOfDrop();
    preview.pointer = grip_->pointer;
    chart_.viewport()->setCursor(!preview.possible           ? Qt::ForbiddenCursor
                                 : grip_->operation == kNone ? Qt::CrossCursor
                                                             : Qt::ClosedHandCursor);
    overlay_->showPreview(std::move(preview));
}

int DragTool::rowUnderPointer() const {
    const GanttFrame& frame = chart_.frame();
    const double y = std::clamp(grip_->pointer.y(), frame.plot.top(), frame.plot.bottom() - 1);
    const GanttScene& scene = *chart_.scene();
    const int row = std::clamp(frame.rowAt(y), 0, scene.rowCount() - 1);
    const MachineId machine = scene.rows()[row].machine;
    // A strip that is pulled sideways is over the rows that its load covered, but is not meant for them.
    const bool isBesidePanel = !grip_->panel.isNull() && y >= grip_->panel.top() && y <= grip_->panel.bottom() &&
                               (machine == kNone || scene.problem().findOption(grip_->operation, machine) == kNone);
    return scene.rows()[grip_->row].job != kNone || isBesidePanel ? grip_->row : row;
}

double DragTool::ticksUnderPointer() const {
    return chart_.frame().scale.toTicks(grip_->pointer.x() - chart_.frame().plot.left());
}

QString DragTool::whyNotInRow() const {
    const ResourceId from = chart_.scene()->rows()[grip_->row].resource;
    const ResourceId to = chart_.scene()->rows()[rowUnderPointer()].resource;
    if (from == to || to == kNone) {
        return {};
    }
    return tr("Work cannot be dragged to a person or a tool: Gantry takes whoever has the skill and is free. Drag it "
              "along its row to change the time, or add an absence.");
}

OperationId DragTool::loadUnderPointer() const {
    constexpr double kWidestEnd = 12;
    const GanttScene& scene = *chart_.scene();
    const GanttFrame& frame = chart_.frame();
    const int row = rowUnderPointer();
    const MachineId machine = scene.rows()[row].machine;
    const Bar bar = machine != kNone && scene.problem().machines[machine].isBatch()
                        ? scene.barNear(row, frame.momentAt(grip_->pointer.x()), 0)
                        : Bar();
    if (!bar) {
        return kNone;
    }
    const QRectF box = frame.barRect(row, scene.bodyOf(bar));
    const double end = std::min(kWidestEnd, box.width() / 5);
    const bool isOnIt = grip_->pointer.x() >= box.left() + end && grip_->pointer.x() <= box.right() - end;
    return isOnIt ? scene.operationOf(bar) : kNone;
}

Drop DragTool::drop() const {
    const GanttScene& scene = *chart_.scene();
    const Slot& home = scene.slot(grip_->operation);
    const MachineId machine = scene.rows()[rowUnderPointer()].machine;
    const double shift = ticksUnderPointer() - grip_->ticks;
    const Time reach = std::llround(kSnapPixels / chart_.frame().scale.pixelsPerTick);
    // A drag straight up or down keeps the start.
    const Time start = std::abs(shift) <= static_cast<double>(reach)
                           ? home.start
                           : roundMoment(chart_, static_cast<double>(home.start) + shift);
    Drop dropped{grip_->operation, machine == kNone ? home.machine : machine, start, reach, kNone, grip_->withLoad};
    if (const OperationId load = loadUnderPointer(); load != kNone && load != scene.operationOf(grip_->spot.bar)) {
        dropped.onto = load;
        dropped.start = scene.slot(load).start;
    } else if (load != kNone && grip_->spot.member != kNone) {
        dropped.start = home.start;
    }
    return dropped;
}

Span DragTool::heldSpan(const Drop& dropped, const ScheduledPlan& outcome) const {
    const GanttScene& scene = *chart_.scene();
    if (dropped.onto != kNone) {
        return scene.runOf(dropped.onto);
    }
    const bool inResourceRow = scene.rows()[rowUnderPointer()].resource != kNone;
    if (outcome && !inResourceRow && dropped.start >= 0) {
        const Slot& landed = outcome.schedule->slotOf[dropped.operation];
        if (scene.problem().hours(landed.machine).worked(dropped.start) >= setupOf(scene.problem(), landed)) {
            const Slot ghost = movedTo(scene.problem(), *outcome.schedule, dropped.operation, dropped.start);
            return {ghost.setupStart, ghost.end};
        }
    }
    const Slot& home = scene.slot(dropped.operation);
    const Span held = inResourceRow ? scene.spanOf(grip_->spot.bar) : Span{home.setupStart, home.end};
    return {held.begin + dropped.start - home.start, held.end + dropped.start - home.start};
}

Span DragTool::downTime() const {
    const Time first = std::max<Time>(0, roundMoment(chart_, grip_->ticks));
    const Time second = std::max<Time>(0, roundMoment(chart_, ticksUnderPointer()));
    return {std::min(first, second), std::max(first, second)};
}

Proposal DragTool::propose() const {
    if (const QString obstacle = editor_.obstacle(); !obstacle.isEmpty()) {
        return Proposal::refused(obstacle);
    }
    if (grip_->operation == kNone) {
        return proposeDownTime(editor_.shown(), chart_.scene()->rows()[grip_->row].asset(), downTime());
    }
    const QString why = whyNotInRow();
    return why.isEmpty() ? proposeDrop(editor_.shown(), drop()) : Proposal::refused(why);
}

DragPreview DragTool::previewOfDrop() const {
    const ScheduledPlan shown = editor_.shown();
    const Proposal proposal = propose();
    const Drop dropped = drop();
    DragPreview preview{.outcome = proposal.result,
                        .dragged = grip_->operation,
                        .withLoad = grip_->withLoad,
                        .row = rowUnderPointer(),
                        .span = heldSpan(dropped, proposal.result),
                        .possible = static_cast<bool>(proposal.result),
                        .remarks = proposal.remarks};
    if (!proposal.result && dropped.onto != kNone &&
        whyNotOn(*shown.problem, dropped.operation, dropped.machine).empty()) {
        preview.remarks.push_back(tr("For a load of its own, drop it before or behind this one."));
    }
    if (proposal.result) {
        const Slot& landed = proposal.result.schedule->slotOf[grip_->operation];
        preview.card = {tr("%1, %2").arg(machineLabel(*shown.plan, landed.machine),
                                         momentLabel(shown.problem->timebase, landed.start)),
                        staffFacts(*shown.plan, landed)};
        std::ranges::move(effectsOf(shown, proposal.result), std::back_inserter(preview.card.facts));
    }
    return preview;
}

DragPreview DragTool::previewOfDownTime() const {
    const Timebase& timebase = chart_.scene()->problem().timebase;
    const Span down = downTime();
    return {.row = grip_->row,
            .span = down,
            .card = {downTimeTitle(*chart_.scene()->shown().plan, chart_.scene()->rows()[grip_->row].asset()),
                     {{tr("From"), momentLabel(timebase, down.begin)},
                      {tr("Until"), momentLabel(timebase, down.end)},
                      {tr("Duration"), durationLabel(timebase, down.end - down.begin)}}}};
}

} // namespace gantry
