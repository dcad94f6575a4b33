#pragma once

#include "ui/replan/drag_overlay.h"
#include "ui/replan/schedule_editor.h"

#include <QTimer>

class QMouseEvent;

namespace gantry {

/// Lets the planner drag a chart's operations, and draw breakdowns and absences in its rows. Other drags still pan.
class DragTool : public QObject {
    Q_OBJECT

public:
    DragTool(GanttView& chart, ScheduleEditor& editor);

    /// The next drag draws a breakdown, as one with Shift always does.
    void awaitBreakdown();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Grip {
        OperationId operation = kNone; ///< kNone while down time is drawn.
        int row = kNone;
        double ticks = 0; ///< The moment at which it was taken hold of.
        Spot spot;
        bool withLoad = false;
        QRectF panel; ///< The open load that it was taken out of, if any.
        QPointF from;
        QPointF pointer;
        bool moving = false; ///< Until the pointer has moved some way, it may still be a click.
    };

    bool press(const QMouseEvent& event);
    void move(QPointF pointer);
    void release();
    void cancel();
    void scrollAtEdges();
    void preview();
    [[nodiscard]] int rowUnderPointer() const;
    [[nodiscard]] double ticksUnderPointer() const;
    /// Why the row under the pointer takes no drop; empty if it may.
    [[nodiscard]] QString whyNotInRow() const;
    /// The carrier of the load that the pointer is on, or kNone. The ends of a bar are for going before or behind it.
    [[nodiscard]] OperationId loadUnderPointer() const;
    [[nodiscard]] Drop drop() const;
    /// Where the pointer holds the operation.
    [[nodiscard]] Span heldSpan(const Drop& dropped, const ScheduledPlan& outcome) const;
    [[nodiscard]] Span downTime() const;
    [[nodiscard]] Proposal propose() const;
    [[nodiscard]] DragPreview previewOfDrop() const;
    [[nodiscard]] DragPreview previewOfDownTime() const;

    GanttView& chart_;
    ScheduleEditor& editor_;
    DragOverlay* overlay_;
    std::optional<Grip> grip_;
    QTimer scrolling_;
    bool awaitsBreakdown_ = false;
};

} // namespace gantry
