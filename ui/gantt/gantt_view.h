#pragma once

#include "ui/gantt/gantt_frame.h"

#include <QAbstractScrollArea>

#include <optional>

namespace gantry {

/// The chart on screen: zooming, panning, tooltips and selection.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit GanttView(QWidget* parent = nullptr);

    /// Another schedule for the same problem keeps the selection, and the zoom if the user has chosen one.
    void setSchedule(const ScheduledPlan& shown);
    void setEmptyHint(const QString& hint);

    /// Null while there is no schedule.
    [[nodiscard]] const GanttScene* scene() const { return scene_ ? &*scene_ : nullptr; }
    [[nodiscard]] const GanttFrame& frame() const { return frame_; }
    [[nodiscard]] OperationId selected() const { return selected_; }
    /// The point is in the viewport. kNone if there is no operation.
    [[nodiscard]] OperationId operationAt(QPointF point) const;

    void select(OperationId id);
    void zoomIn();
    void zoomOut();
    void zoomToFit();

signals:
    void selectionChanged(gantry::OperationId id);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF last;
        bool pans = false; ///< Until the pointer has moved some way, it may still be a click.
    };

    void layOut();
    void updateScrollBars();
    /// What stays in place when there is no pointer to zoom around: the selection or time zero if in view, or the
    /// middle.
    [[nodiscard]] double zoomAnchor() const;
    void zoomAround(double x, double factor);
    void panBy(QPointF pixels);
    void scrollTo(OperationId id);
    [[nodiscard]] QString toolTipAt(QPointF point) const;

    std::optional<GanttScene> scene_;
    GanttFrame frame_;
    std::optional<TimeScale> zoom_; ///< The user's choice; without one the whole schedule is shown.
    std::optional<Drag> drag_;
    OperationId selected_ = kNone;
    QString emptyHint_;
    bool updatingScrollBars_ = false;
};

} // namespace gantry
