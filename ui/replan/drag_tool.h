#pragma once

#include "ui/replan/drag_overlay.h"
#include "ui/replan/schedule_editor.h"

#include <QTimer>

class QMouseEvent;

namespace gantry {

/// Lets the planner drag a chart's operations, and draw breakdowns on its machines. Other drags still pan.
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
        OperationId operation = kNone; ///< kNone while a breakdown is drawn.
        int row = kNone;
        double ticks = 0; ///< The moment at which it was taken hold of.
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
    [[nodiscard]] Drop drop() const;
    [[nodiscard]] Span breakdown() const;
    [[nodiscard]] Proposal propose() const;
    [[nodiscard]] DragPreview previewOfDrop() const;
    [[nodiscard]] DragPreview previewOfBreakdown() const;

    GanttView& chart_;
    ScheduleEditor& editor_;
    DragOverlay* overlay_;
    std::optional<Grip> grip_;
    QTimer scrolling_;
    bool awaitsBreakdown_ = false;
};

} // namespace gantry
