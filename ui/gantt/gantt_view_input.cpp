// What the view does with the mouse and the keys.
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_navigation.h"
#include "ui/gantt/gantt_tooltips.h"
#include "ui/gantt/gantt_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace gantry {
namespace {

/// Zero for any key but an arrow.
QPointF directionOf(int key) {
    const auto along = [key](int back, int on) { return key == on ? 1.0 : key == back ? -1.0 : 0.0; };
    return {along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down)};
}

/// Where the arrow keys begin: at the earliest bar in view, of the selected machine, person or tool if there is one.
Bar entryPointOf(const GanttView& view) {
    const GanttScene& scene = *view.scene();
    const GanttFrame& frame = view.frame();
    const IdRange rows = frame.rowsUnder(frame.plot, scene.rowCount());
    const Time begin = frame.spanUnder(frame.plot).begin;
    const Asset asset = view.selectedAsset();
    const auto merit = [&](Bar bar) {
        const Slot& slot = scene.slot(scene.operationOf(bar));
        return std::tuple(asset && scene.rows()[bar.row].asset() == asset, asset.worksOn(slot),
                          scene.spanOf(bar).end >= begin, bar.row >= rows.first && bar.row <= rows.last(), -slot.start,
                          -slot.end);
    };
    Bar best;
    for (int row = 0; row < scene.rowCount(); ++row) {
        for (Bar bar{row, 0}; bar.position < std::ssize(scene.rows()[row].operations); ++bar.position) {
            best = !best || merit(bar) > merit(best) ? bar : best;
        }
    }
    return best;
}

} // namespace

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::vector<FactSheet> facts = factsAt(*this, help->pos());
    QToolTip::showText(help->globalPos(), facts.empty() ? QString() : factsHtml(facts, Theme::of(QToolTip::palette())),
                       viewport(), QRect(help->pos(), QSize()).adjusted(-4, -4, 4, 4));
    return true;
}

void GanttView::wheelEvent(QWheelEvent* event) {
    constexpr double kWheelNotch = 120;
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
    // An event filter may have taken the release.
    if (event->buttons() == Qt::NoButton) {
        drag_.reset();
    }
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
        selectAt(event->position());
    }
    drag_.reset();
    viewport()->unsetCursor();
}

void GanttView::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool onLabel = event->position().x() < frame_.plot.left();
    if (event->button() == Qt::LeftButton && selected() != kNone &&
        (onLabel || scene_->standsFor(spotAt(event->position()).bar, selected()))) {
        zoomToOrder();
    } else {
        mousePressEvent(event);
    }
}

void GanttView::selectAt(QPointF point) {
    const int row = rowAt(point);
    if (row == kNone || point.x() >= frame_.plot.left()) {
        click(spotAt(point));
    } else if (const GanttRow& chosen = scene_->rows()[row]; chosen.asset()) {
        selectAsset(chosen.asset());
    } else {
        selectOrder(chosen.job);
    }
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    const QKeyCombination keys(event->modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(event->key()));
    if (!scene_ || !(moveSelection(keys) || moveView(keys))) {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

bool GanttView::moveSelection(QKeyCombination keys) {
    if (keys == QKeyCombination(Qt::Key_Escape)) {
        select(kNone);
        return true;
    }
    std::optional<Spot> reached;
    if (const Bar from = selectedBar()) {
        reached = spotReachedBy(keys, *scene_, {from, isLoadSelected() ? kNone : selected()});
    } else if (keys.keyboardModifiers() == Qt::NoModifier && !directionOf(keys.key()).isNull()) {
        reached = Spot{entryPointOf(*this)};
    }
    if (reached) {
        pick(*reached);
        scrollTo(selected());
    }
    return reached.has_value();
}

bool GanttView::moveView(QKeyCombination keys) {
    const QPointF direction = directionOf(keys.key());
    if (keys.keyboardModifiers() == Qt::ShiftModifier && !direction.isNull()) {
        panBy({direction.x() * frame_.plot.width() / 8, direction.y() * frame_.rowHeight});
    } else if (keys.key() == Qt::Key_Plus || keys.key() == Qt::Key_Minus) {
        zoomAround(zoomAnchor(), keys.key() == Qt::Key_Plus ? kZoomStep : 1 / kZoomStep);
    } else if (keys == QKeyCombination(Qt::Key_Return) || keys == QKeyCombination(Qt::Key_Enter)) {
        zoomToOrder();
    } else {
        return false;
    }
    return true;
}

} // namespace gantry
