// Which part of the schedule the view shows: layout, zoom and scrolling.
#include "ui/gantt/gantt_view.h"

#include "engine/model/lots.h"

#include <QEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <cmath>

namespace gantry {
namespace {

/// The time scroll bar counts in parts of the extent, since pixels could overflow an int.
constexpr double kScrollParts = 1 << 30;

/// How far to scroll so that [begin, end] lies within [least, most] or, if it is too long for that, its beginning does.
double shortfall(double begin, double end, double least, double most) {
    return begin < least ? begin - least : std::clamp(end - most, 0.0, begin - least);
}

} // namespace

void GanttView::zoomIn() {
    zoomAround(zoomAnchor(), kZoomStep);
}

void GanttView::zoomOut() {
    zoomAround(zoomAnchor(), 1 / kZoomStep);
}

void GanttView::zoomToFit() {
    setZoom(std::nullopt);
}

void GanttView::zoomToOrder() {
    if (selected() == kNone) {
        return;
    }
    Span order{kNever, 0};
    for (const JobId lot : lotsWith(scene_->problem().jobs, selectedOrder())) {
        order = {std::min(order.begin, scene_->spanOfOrder(lot).begin),
                 std::max(order.end, scene_->spanOfOrder(lot).end)};
    }
    const Time margin = std::max((order.end - order.begin) / 12, scene_->problem().timebase.ticksPerUnit());
    setZoom(TimeScale::fitting({order.begin - margin, order.end + margin}, frame_.plot.width()));
    scrollToRow(selectedBar().row);
}

void GanttView::setZoom(std::optional<TimeScale> zoom) {
    const double width = frame_.plot.width();
    const bool closer = zoom && zoom->pixelsPerTick > 1.001 * TimeScale::fitting(extent(), width).pixelsPerTick;
    zoom_ = closer ? std::optional(zoom->confinedTo(extent(), width)) : std::nullopt;
    place(frame_.scroll);
}

void GanttView::alignWith(const GanttView& other) {
    // A view with less room to scroll must not pull back the one that it follows.
    if (!other.aligning_) {
        const QScopedValueRollback guard(aligning_, true);
        zoom_ = other.zoom_;
        place(other.frame_.scroll);
    }
}

double GanttView::zoomAnchor() const {
    const QRectF& plot = frame_.plot;
    const double selection = selected() != kNone ? frame_.xOf(scene_->slot(selected()).start) : -1;
    if (selection >= plot.left() && selection <= plot.right()) {
        return selection;
    }
    return frame_.scale.origin > 0 ? plot.center().x() : plot.left();
}

void GanttView::zoomAround(double x, double factor) {
    if (scene_) {
        setZoom(frame_.scale.zoomedAround(std::max(0.0, x - frame_.plot.left()), factor));
    }
}

void GanttView::panBy(QPointF pixels) {
    if (scene_ && zoom_) {
        zoom_ = frame_.scale.pannedBy(pixels.x()).confinedTo(extent(), frame_.plot.width());
    }
    place(frame_.scroll + pixels.y());
}

void GanttView::scrollTo(OperationId id) {
    if (!scene_ || id == kNone || !scene_->barOf(id)) {
        return;
    }
    const Bar bar = id == selected() ? selectedBar() : scene_->barOf(id);
    const Span span = scene_->spanOf(bar);
    panBy({shortfall(frame_.xOf(span.begin), frame_.xOf(span.end), frame_.plot.left(), frame_.plot.right()), 0});
    scrollToRow(bar.row);
}

void GanttView::scrollToRow(int row) {
    if (row != kNone) {
        const QRectF box = frame_.rowRect(row);
        place(frame_.scroll + shortfall(box.top(), box.bottom(), frame_.plot.top(), frame_.plot.bottom()));
    }
}

void GanttView::layOut() {
    blank_ = scene_ ? GanttFrame::fitting(*scene_, viewport()->rect(), QFontMetricsF(font())) : GanttFrame();
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent, !blank_.plot.isEmpty());
    viewport()->update();
    place(frame_.scroll);
}

void GanttView::place(double scroll) {
    const GanttFrame before = std::exchange(frame_, blank_);
    if (scene_) {
        const double hidden = std::max(0.0, frame_.depthOf(scene_->rowCount()) - frame_.plot.height());
        const double width = frame_.plot.width();
        frame_.scroll = std::round(std::clamp(scroll, 0.0, hidden));
        frame_.scale = zoom_ ? zoom_->confinedTo(extent(), width) : TimeScale::fitting(extent(), width);
    }
    updateScrollBars();
    if (frame_ != before) {
        viewport()->update();
        emit viewChanged();
    }
}

void GanttView::updateScrollBars() {
    const QScopedValueRollback guard(updatingScrollBars_, true);
    const double rowsHeight = scene_ ? frame_.depthOf(scene_->rowCount()) : 0;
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
    place(verticalScrollBar()->value());
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void GanttView::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        layOut();
    }
}

} // namespace gantry
