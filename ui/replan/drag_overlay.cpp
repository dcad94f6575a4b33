#include "ui/replan/drag_overlay.h"

#include "engine/schedule/edit/manual_move.h"
#include "ui/gantt/gantt_marks.h"
#include "ui/gantt/gantt_painter.h"

#include <QAbstractTextDocumentLayout>
#include <QTextDocument>

namespace gantry {
namespace {

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

/// Beside the pointer, clear of its row, and inside the bounds.
QPointF cardPosition(QSizeF size, QPointF pointer, const QRectF& row, const QRectF& bounds) {
    constexpr double kGap = 8;
    const bool fitsBelow = row.bottom() + kGap + size.height() <= bounds.bottom();
    const double top = fitsBelow ? row.bottom() + kGap : row.top() - kGap - size.height();
    return {std::max(0.0, std::min(pointer.x() + 2 * kGap, bounds.right() - size.width() - kGap)), std::max(0.0, top)};
}

} // namespace

DragOverlay::DragOverlay(GanttView& chart) : QWidget(chart.viewport()), chart_(chart) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAttribute(Qt::WA_OpaquePaintEvent);
    hide();
}

void DragOverlay::showPreview(DragPreview preview) {
    preview_ = std::move(preview);
    if (!preview_.outcome) {
        outcome_.reset();
    } else if (!outcome_ || *outcome_->shown().schedule != *preview_.outcome.schedule) {
        outcome_.emplace(preview_.outcome, chart_.options(), GanttScene::Holds::LaterIfSlow);
        outcome_->lineUpWith(*chart_.scene());
    }
    QStringList lines{preview_.card.title};
    for (const Fact& fact : preview_.card.facts) {
        lines.push_back(tr("%1: %2").arg(fact.label, fact.value));
    }
    setAccessibleDescription((lines + preview_.remarks).join('\n'));
    setGeometry(parentWidget()->rect());
    show();
    update();
}

void DragOverlay::dismiss() {
    hide();
    preview_ = {};
    outcome_.reset();
}

void DragOverlay::paintEvent(QPaintEvent* /*event*/) {
    if (chart_.scene() == nullptr) {
        return;
    }
    const GanttScene& scene = outcome_ ? *outcome_ : *chart_.scene();
    QPainter painter(this);
    GanttFrame frame = chart_.frame();
    frame.levels = scene.levels();
    paintGantt(painter,
               {.scene = scene,
                .frame = frame,
                .theme = Theme::of(palette()),
                .selected = preview_.dragged,
                .withLoad = preview_.withLoad},
               rect());
    painter.setRenderHint(QPainter::Antialiasing);
    if (preview_.dragged != kNone) {
        paintEligibility(painter);
    }
    paintGrip(painter);
    paintCard(painter);
}

void DragOverlay::paintEligibility(QPainter& painter) const {
    const GanttScene& scene = *chart_.scene();
    const GanttFrame& frame = chart_.frame();
    const Theme& theme = Theme::of(palette());
    const QRectF rows(frame.bounds.left(), frame.plot.top(), frame.plot.right() - frame.bounds.left(),
                      frame.plot.height());
    for (const int row : frame.rowsUnder(frame.plot, scene.rowCount())) {
        const MachineId machine = scene.rows()[row].machine;
        if (machine == kNone) {
            continue;
        }
        const QRectF place = frame.rowRect(row);
        const QRectF band = QRectF(rows.left(), place.top(), rows.width(), place.height()) & rows;
        if (whyNotOn(scene.problem(), preview_.dragged, machine).empty()) {
            painter.fillRect(band, withAlpha(theme.accent, 36));
            painter.fillRect(QRectF(band.topLeft(), QSizeF(4, band.height())), theme.accent);
            paintLoadsWithRoom(painter, row);
        } else {
            painter.fillRect(band, withAlpha(theme.background, 70));
        }
    }
}

void DragOverlay::paintLoadsWithRoom(QPainter& painter, int row) const {
    const GanttScene& scene = *chart_.scene();
    const GanttFrame& frame = chart_.frame();
    const Problem& problem = scene.problem();
    const MachineId machine = scene.rows()[row].machine;
    if (!problem.machines[machine].isBatch()) {
        return;
    }
    const Plan& plan = *scene.shown().plan;
    const OperationId dragged = preview_.dragged;
    const double size = sizeOf(problem, preview_.withLoad ? scene.loadWith(dragged) : std::span(&dragged, 1));
    for (const OperationId id : scene.operationsWithin(row, frame.spanUnder(frame.plot))) {
        if (id != scene.loadWith(dragged).front() && !problem.operations[id].hasBegun() &&
            familyOf(plan, problem, id) == familyOf(plan, problem, dragged) &&
            size + sizeOf(problem, scene.loadWith(id)) <= capacityOf(problem, machine)) {
            const QRectF box = frame.barRect(row, scene.runOf(id)).adjusted(-1, -1, 1, 1).toRect();
            if (frame.plot.contains(box.center())) {
                paintOutline(painter, box, Theme::of(palette()).accent, 2);
            }
        }
    }
}

void DragOverlay::paintGrip(QPainter& painter) const {
    const Theme& theme = Theme::of(palette());
    const QColor colour = preview_.possible && preview_.dragged != kNone ? theme.accent : theme.alarm;
    painter.save();
    painter.setClipRect(chart_.frame().plot);
    painter.setPen(QPen(colour, 1.5, Qt::DashLine));
    painter.setBrush(withAlpha(colour, preview_.dragged == kNone ? 90 : 30));
    painter.drawRoundedRect(chart_.frame().barRect(preview_.row, preview_.span).adjusted(0, -2, 0, 2), 2, 2);
    painter.restore();
}

void DragOverlay::paintCard(QPainter& painter) const {
    const Theme& theme = Theme::of(palette());
    QTextDocument text;
    text.setDefaultFont(font());
    text.setDocumentMargin(8);
    text.setHtml(outcomeHtml(preview_.card, preview_.remarks, preview_.possible, theme));
    text.setTextWidth(24.0 * fontMetrics().height());
    text.setTextWidth(text.idealWidth());
    const QRectF card(
        cardPosition(text.size(), preview_.pointer, chart_.frame().rowRect(preview_.row), rect()).toPoint(),
        text.size());
    painter.setPen(preview_.possible ? theme.rule : theme.alarm);
    painter.setBrush(theme.background);
    painter.drawRoundedRect(card.adjusted(0.5, 0.5, 0.5, 0.5), 4, 4);
    painter.translate(card.topLeft());
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, theme.text);
    text.documentLayout()->draw(&painter, context);
}

} // namespace gantry
