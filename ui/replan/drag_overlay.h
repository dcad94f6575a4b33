#pragma once

#include "ui/gantt/gantt_view.h"
#include "ui/replan/effects.h"

namespace gantry {

/// What a drag in the chart would do.
struct DragPreview {
    ScheduledPlan outcome; ///< Painted in place of the chart's schedule, if there is one.
    OperationId dragged = kNone;
    bool withLoad = false;
    QPointF pointer;
    int row = kNone;
    Span span; ///< Where the pointer holds the operation, or else the down time.
    bool possible = true;
    FactSheet card;
    QStringList remarks;
};

/// Covers the chart during a drag. It takes no input.
class DragOverlay : public QWidget {
    Q_OBJECT

public:
    explicit DragOverlay(GanttView& chart);

    void showPreview(DragPreview preview);
    /// Also lets go of the schedule.
    void dismiss();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Both go by the chart's own schedule, as the pointer does.
    void paintEligibility(QPainter& painter) const;
    void paintLoadsWithRoom(QPainter& painter, int row) const;
    void paintGrip(QPainter& painter) const;
    void paintCard(QPainter& painter) const;

    const GanttView& chart_;
    DragPreview preview_;
    std::optional<GanttScene> outcome_;
};

} // namespace gantry
