#include "ui/replan/drag_tool.h"

#include "engine/schedule/explain/slack.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/replan/events.h"
#include "ui/replan/round_moment.h"

#include <QApplication>
#include <QMouseEvent>

#include <cmath>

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
    const int row = chart_.frame().rowAt(point.y());
    if (event.button() != Qt::LeftButton || scene == nullptr || !chart_.frame().plot.contains(point) ||
        row >= scene->rowCount()) {
        return false;
    }
    const bool draws = awaitsBreakdown_ || event.modifiers().testFlag(Qt::ShiftModifier);
    const Bar bar = draws ? Bar() : chart_.barAt(point);
    if (draws ? !scene->rows()[row].asset() : !bar) {
        return false;
    }
    if (!draws) {
        chart_.pick(bar);
    }
    grip_ = {
        scene->operationOf(bar),           row,   chart_.frame().scale.toTicks(point.x() - chart_.frame().plot.left()),
        bar ? scene->spanOf(bar) : Span(), point, point};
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
        scrolling_.start();
    }
    preview();
}

void DragTool::release() {
    const std::optional<Proposal> proposal = grip_ && grip_->moving ? std::optional(propose()) : std::nullopt;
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
    const bool byOrder = chart_.scene()->rows()[grip_->row].job != kNone;
    return !byOrder ? std::clamp(frame.rowAt(y), 0, chart_.scene()->rowCount() - 1) : grip_->row;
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

Drop DragTool::drop() const {
    const Slot& home = chart_.scene()->slot(grip_->operation);
    const MachineId machine = chart_.scene()->rows()[rowUnderPointer()].machine;
    const double shift = ticksUnderPointer() - grip_->ticks;
    const Time reach = std::llround(kSnapPixels / chart_.frame().scale.pixelsPerTick);
    // A drag straight up or down keeps the start.
    const Time start = std::abs(shift) <= static_cast<double>(reach)
                           ? home.start
                           : roundMoment(chart_, static_cast<double>(home.start) + shift);
    return {grip_->operation, machine == kNone ? home.machine : machine, start, reach};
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
    const Slot& home = shown.schedule->slotOf[grip_->operation];
    const Time start = drop().start;
    const bool inResourceRow = chart_.scene()->rows()[rowUnderPointer()].resource != kNone;
    const Span held = inResourceRow ? grip_->bar : Span{home.setupStart, home.end};
    DragPreview preview{.outcome = proposal.result,
                        .dragged = grip_->operation,
                        .row = rowUnderPointer(),
                        .span = {held.begin + start - home.start, held.end + start - home.start},
                        .possible = static_cast<bool>(proposal.result),
                        .remarks = proposal.remarks};
    if (proposal.result) {
        const Slot& landed = proposal.result.schedule->slotOf[grip_->operation];
        const WorkingTime& hours = shown.problem->hours(landed.machine);
        if (!inResourceRow && start >= 0 && hours.worked(start) >= setupOf(*shown.problem, landed)) {
            const Slot ghost = movedTo(*shown.problem, *proposal.result.schedule, grip_->operation, start);
            preview.span = {ghost.setupStart, ghost.end};
        }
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
