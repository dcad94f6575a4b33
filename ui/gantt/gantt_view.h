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

    /// Keeps the zoom, the scroll and the selection, also across versions of a plan, unless the chart was empty or
    /// the plan's unit or start differ.
    void setSchedule(const ScheduledPlan& shown);
    void setOptions(const GanttOptions& options);
    void setEmptyHint(const QString& hint);
    /// Lets time run on to at least this moment. Give several views the latest scene()->extent().end, and they fit
    /// alike.
    void setLeastEnd(Time end);
    /// The scroll bar for time, which is shown unless this says otherwise.
    void setTimeBarVisible(bool visible);

    /// Null while there is no schedule.
    [[nodiscard]] const GanttScene* scene() const { return scene_ ? &*scene_ : nullptr; }
    [[nodiscard]] const GanttFrame& frame() const { return frame_; }
    [[nodiscard]] const GanttOptions& options() const { return options_; }
    /// The times that can be scrolled to.
    [[nodiscard]] Span extent() const;
    /// None while the whole extent is fitted to the view.
    [[nodiscard]] std::optional<TimeScale> zoom() const { return zoom_; }
    [[nodiscard]] OperationId selected() const { return selected_; }
    /// The point is in the viewport. kNone if there is no operation.
    [[nodiscard]] OperationId operationAt(QPointF point) const;

    void select(OperationId id);
    void zoomIn();
    void zoomOut();
    void zoomToFit();
    void setZoom(std::optional<TimeScale> zoom);
    /// Takes the other's zoom and row scroll. Views may do so on each other's viewChanged().
    void alignWith(const GanttView& other);
    /// Positive values bring later times and lower rows into view.
    void panBy(QPointF pixels);
    /// Pans as little as it takes to show the operation.
    void scrollTo(OperationId id);

signals:
    void selectionChanged(gantry::OperationId id);
    /// frame() has changed, by zooming, panning, resizing or a new schedule.
    void viewChanged();
    /// scene() is another one, or null.
    void sceneChanged();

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
    void layOut(double scroll);
    void updateScrollBars();
    /// What stays in place when there is no pointer to zoom around: the selection or time zero if in view, or the
    /// middle.
    [[nodiscard]] double zoomAnchor() const;
    void zoomAround(double x, double factor);
    [[nodiscard]] QString toolTipAt(QPointF point) const;

    std::optional<GanttScene> scene_;
    GanttOptions options_;
    GanttFrame frame_;
    Time leastEnd_ = 0;
    std::optional<TimeScale> zoom_; ///< The user's choice; without one the whole schedule is shown.
    std::optional<Drag> drag_;
    OperationId selected_ = kNone;
    QString emptyHint_;
    bool timeBarVisible_ = true;
    bool aligning_ = false;
    bool updatingScrollBars_ = false;
};

} // namespace gantry
