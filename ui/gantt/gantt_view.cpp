#include "ui/gantt/gantt_view.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/gantt/gantt_painter.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace gantry {
namespace {

constexpr double kZoomStep = 1.5;
constexpr double kWheelNotch = 120;
/// The time scroll bar counts in parts of the extent, since pixels could overflow an int.
constexpr double kScrollParts = 1 << 30;

/// Where an arrow key leads from an operation: along its row, or to the nearest in the next row that has any.
OperationId neighbourOf(const GanttScene& scene, OperationId from, int key) {
    const int row = scene.rowOf(from);
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const std::vector<OperationId>& queue = scene.rows()[row].operations;
        const auto position = std::ranges::find(queue, from) - queue.begin() + (key == Qt::Key_Left ? -1 : 1);
        return position >= 0 && position < std::ssize(queue) ? queue[position] : from;
    }
    const int step = key == Qt::Key_Up ? -1 : 1;
    for (int next = row + step; next >= 0 && next < scene.rowCount(); next += step) {
        if (!scene.rows()[next].operations.empty()) {
            return scene.operationNear(next, scene.slot(from).start, scene.extent().end);
        }
    }
    return from;
}

bool haveSameClock(const Plan& one, const Plan& other) {
    return one.unit == other.unit && one.start == other.start;
}

/// The operation with the same ids in another version of the plan, or kNone.
OperationId counterpartOf(const Problem& before, OperationId id, const Problem& problem) {
    const Operation& operation = before.operations[id];
    const auto job = std::ranges::find(problem.jobs, before.jobs[operation.job].id, &Job::id);
    for (const OperationId candidate : job == problem.jobs.end() ? IdRange() : job->operations) {
        if (problem.operations[candidate].id == operation.id) {
            return candidate;
        }
    }
    return kNone;
}

} // namespace

GanttView::GanttView(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Gantt chart"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 160);
}

void GanttView::setSchedule(const ScheduledPlan& shown) {
    if (scene_ && scene_->shown() == shown) {
        return;
    }
    const bool continues = scene_ && shown && haveSameClock(*scene_->shown().plan, *shown.plan);
    const OperationId before = selected_;
    selected_ = continues && before != kNone ? counterpartOf(scene_->problem(), before, *shown.problem) : kNone;
    scene_.reset();
    if (shown) {
        scene_.emplace(shown, options_);
    }
    if (!continues) {
        zoom_.reset();
        frame_.scroll = 0;
    }
    setTimeBarVisible(timeBarVisible_);
    layOut();
    emit sceneChanged();
    if (selected_ != before) {
        emit selectionChanged(selected_);
    }
}

void GanttView::setOptions(const GanttOptions& options) {
    if (std::exchange(options_, options) == options || !scene_) {
        return;
    }
    scene_ = GanttScene(scene_->shown(), options_);
    layOut();
    emit sceneChanged();
}

void GanttView::setLeastEnd(Time end) {
    leastEnd_ = end;
    layOut();
}

void GanttView::setTimeBarVisible(bool visible) {
    timeBarVisible_ = visible;
    // A scroll bar that came only with the first zoom would move the rows under the pointer.
    setHorizontalScrollBarPolicy(scene_ && visible ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
}

Span GanttView::extent() const {
    return {0, std::max(leastEnd_, scene_ ? scene_->extent().end : 1)};
}

void GanttView::setZoom(std::optional<TimeScale> zoom) {
    zoom_ = zoom;
    layOut();
}

void GanttView::alignWith(const GanttView& other) {
    // A view with less room to scroll must not pull back the one that it follows.
    if (!other.aligning_) {
        const QScopedValueRollback guard(aligning_, true);
        zoom_ = other.zoom_;
        layOut(other.frame_.scroll);
    }
}

void GanttView::setEmptyHint(const QString& hint) {
    emptyHint_ = hint;
    if (!scene_) {
        viewport()->update();
    }
}

OperationId GanttView::operationAt(QPointF point) const {
    constexpr double kReachInPixels = 3;
    const int row = frame_.rowAt(point.y());
    if (!scene_ || !frame_.plot.contains(point) || row >= scene_->rowCount()) {
        return kNone;
    }
    return scene_->operationNear(row, std::llround(frame_.scale.toTicks(point.x() - frame_.plot.left())),
                                 std::llround(kReachInPixels / frame_.scale.pixelsPerTick));
}

void GanttView::select(OperationId id) {
    if (id != selected_) {
        selected_ = id;
        viewport()->update();
        emit selectionChanged(id);
    }
}

void GanttView::zoomIn() {
    zoomAround(zoomAnchor(), kZoomStep);
}

void GanttView::zoomOut() {
    zoomAround(zoomAnchor(), 1 / kZoomStep);
}

void GanttView::zoomToFit() {
    zoom_.reset();
    layOut();
}

double GanttView::zoomAnchor() const {
    const QRectF& plot = frame_.plot;
    const double selection = scene_ && selected_ != kNone ? frame_.xOf(scene_->slot(selected_).start) : -1;
    if (selection >= plot.left() && selection <= plot.right()) {
        return selection;
    }
    return frame_.scale.origin > 0 ? plot.center().x() : plot.left();
}

void GanttView::zoomAround(double x, double factor) {
    if (!scene_) {
        return;
    }
    const double width = frame_.plot.width();
    zoom_ = frame_.scale.zoomedAround(std::max(0.0, x - frame_.plot.left()), factor).confinedTo(extent(), width);
    if (zoom_->pixelsPerTick < 1.001 * TimeScale::fitting(extent(), width).pixelsPerTick) {
        zoom_.reset();
    }
    layOut();
}

void GanttView::panBy(QPointF pixels) {
    if (scene_ && zoom_) {
        zoom_ = frame_.scale.pannedBy(pixels.x()).confinedTo(extent(), frame_.plot.width());
    }
    layOut(frame_.scroll + pixels.y());
}

void GanttView::scrollTo(OperationId id) {
    if (!scene_ || id == kNone || scene_->rowOf(id) == kNone) {
        return;
    }
    const auto shortfall = [](double begin, double end, double least, double most) {
        return begin < least ? begin - least : std::clamp(end - most, 0.0, begin - least);
    };
    const QRectF& plot = frame_.plot;
    const QRectF row = frame_.rowRect(scene()->rowOf(id));
    const Slot& slot = scene()->slot(id);
    panBy({shortfall(frame_.xOf(slot.setupStart), frame_.xOf(slot.end), plot.left(), plot.right()),
           shortfall(row.top(), row.bottom(), plot.top(), plot.bottom())});
}

void GanttView::layOut() {
    layOut(frame_.scroll);
}

void GanttView::layOut(double scroll) {
    const GanttFrame before = frame_;
    frame_ = scene_ ? GanttFrame::fitting(*scene_, viewport()->rect(), QFontMetricsF(font())) : GanttFrame();
    if (scene_) {
        const double hidden = std::max(0.0, scene_->rowCount() * frame_.rowHeight - frame_.plot.height());
        frame_.scroll = std::round(std::clamp(scroll, 0.0, hidden));
        const double width = frame_.plot.width();
        frame_.scale = zoom_ ? zoom_->confinedTo(extent(), width) : TimeScale::fitting(extent(), width);
    }
    updateScrollBars();
    viewport()->update();
    if (frame_ != before) {
        emit viewChanged();
    }
}

void GanttView::updateScrollBars() {
    const QScopedValueRollback guard(updatingScrollBars_, true);
    const double rowsHeight = scene_ ? scene_->rowCount() * frame_.rowHeight : 0;
    QScrollBar* rows = verticalScrollBar();
    rows->setRange(0, std::max(0, qRound(rowsHeight - frame_.plot.height())));
    rows->setPageStep(qRound(frame_.plot.height()));
    rows->setSingleStep(qRound(frame_.rowHeight));
    rows->setValue(qRound(frame_.scroll));

    const double partsPerTick = scene_ ? kScrollParts / static_cast<double>(extent().end) : 0;
    const double page = zoom_ ? partsPerTick * frame_.plot.width() / frame_.scale.pixelsPerTick : kScrollParts;
    QScrollBar* time = horizontalScrollBar();
    time->setRange(0, std::max(0, qRound(kScrollParts - page)));
    time->setPageStep(qRound(page));
    time->setSingleStep(qRound(page / 20));
    time->setValue(qRound(partsPerTick * frame_.scale.origin));
}

void GanttView::scrollContentsBy(int dx, int /*dy*/) {
    if (updatingScrollBars_ || !scene_) {
        return;
    }
    if (dx != 0 && zoom_) {
        zoom_->origin = horizontalScrollBar()->value() / kScrollParts * static_cast<double>(extent().end);
    }
    layOut(verticalScrollBar()->value());
}

QString GanttView::toolTipAt(QPointF point) const {
    if (const OperationId id = operationAt(point); id != kNone) {
        return factsHtml(operationAndOrderFacts(scene()->shown(), id), Theme::of(QToolTip::palette()));
    }
    const int row = frame_.rowAt(point.y());
    const bool onLabel = point.x() < frame_.plot.left() && frame_.plot.contains(frame_.plot.center().x(), point.y());
    return scene_ && onLabel && row < scene_->rowCount() ? asHtml(scene_->rows()[row].label) : QString();
}

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), toolTipAt(help->pos()), viewport(),
                       QRect(help->pos(), QSize()).adjusted(-4, -4, 4, 4));
    return true;
}

void GanttView::paintEvent(QPaintEvent* event) {
    if (!scene_) {
        paintEmptyHint(*viewport(), emptyHint_);
        return;
    }
    QPainter painter(viewport());
    paintGantt(painter, {*scene_, frame_, Theme::of(palette()), selected_}, event->rect());
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void GanttView::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    const bool rowsScroll = verticalScrollBar()->maximum() > 0;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
        panBy({-turn.x() - turn.y(), 0});
    } else if (event->modifiers().testFlag(Qt::ControlModifier) || !rowsScroll) {
        zoomAround(event->position().x(), std::pow(kZoomStep, turn.y() / kWheelNotch));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        drag_ = Drag{event->position()};
    }
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        return;
    }
    const QPointF moved = event->position() - drag_->last;
    if (drag_->pans || moved.manhattanLength() >= QApplication::startDragDistance()) {
        drag_ = Drag{event->position(), true};
        viewport()->setCursor(Qt::ClosedHandCursor);
        panBy(-moved);
    }
}

void GanttView::mouseReleaseEvent(QMouseEvent* event) {
    if (drag_ && !drag_->pans && event->button() == Qt::LeftButton) {
        select(operationAt(event->position()));
    }
    drag_.reset();
    viewport()->unsetCursor();
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isArrow = key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Down;
    if (isArrow && scene_ && !scene_->shown().schedule->order.empty()) {
        select(selected_ == kNone ? scene_->shown().schedule->order.front() : neighbourOf(*scene_, selected_, key));
        scrollTo(selected_);
    } else if (key == Qt::Key_Escape) {
        select(kNone);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace gantry
