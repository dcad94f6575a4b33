#pragma once

#include "ui/gantt/open_load.h"

#include <QAbstractScrollArea>
#include <QTimer>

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
    [[nodiscard]] OperationId selected() const { return selection_.operation; }
    /// That of the selected operation, or kNone.
    [[nodiscard]] JobId selectedOrder() const;
    /// Whether the selected operation stands for its order.
    [[nodiscard]] bool isOrderSelected() const { return selection_.asOrder; }
    /// Whether it stands for its load of several orders, which is then closed.
    [[nodiscard]] bool isLoadSelected() const;
    /// That of the selected operation or order, if it has others in it and its bar is in view.
    [[nodiscard]] std::optional<OpenLoad> openLoad() const;
    /// Where the selected operation was picked, or else its first bar, if it has any.
    [[nodiscard]] Bar selectedBar() const;
    /// None unless a machine, person or tool is selected in place of an operation.
    [[nodiscard]] Asset selectedAsset() const { return selection_.asset; }
    [[nodiscard]] MachineId selectedMachine() const { return selection_.asset.machine; }
    /// The row at the height of a point in the viewport, or kNone.
    [[nodiscard]] int rowAt(QPointF point) const;
    /// The point is in the viewport.
    [[nodiscard]] Spot spotAt(QPointF point) const;
    /// kNone if there is no bar.
    [[nodiscard]] OperationId operationAt(QPointF point) const;

    void select(OperationId id);
    /// Selects its operation or load, and lets the keys go on from this bar.
    void pick(Spot spot);
    /// As pick(), except that the bar of a load opens it, or closes it if it was open.
    void click(Spot spot);
    /// These two also scroll to what they select. An order is selected by its first operation, unless one of its own
    /// is.
    void selectOrder(JobId job);
    void selectAsset(Asset asset);
    void zoomIn();
    void zoomOut();
    void zoomToFit();
    /// Fills the width with the selected order.
    void zoomToOrder();
    /// The moment at `x` in the viewport stays where it is.
    void zoomAround(double x, double factor);
    void setZoom(std::optional<TimeScale> zoom);
    /// Takes the other's zoom and row scroll. Views may do so on each other's viewChanged().
    void alignWith(const GanttView& other);
    /// Positive values bring later times and lower rows into view.
    void panBy(QPointF pixels);
    /// Pans as little as it takes to show the operation.
    void scrollTo(OperationId id);

signals:
    /// Also, with kNone, when a machine, person or tool is selected.
    void selectionChanged(gantry::OperationId id);
    /// frame() has changed, by zooming, panning, resizing or a new schedule.
    void viewChanged();
    /// scene() is another one, or null.
    void sceneChanged();

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    static constexpr double kZoomStep = 1.5;

    /// An operation or an asset, but not both.
    struct Selection {
        OperationId operation = kNone;
        Asset asset = {};
        bool asOrder = false;
        bool asLoad = false;

        bool operator==(const Selection&) const = default;
    };

    struct Drag {
        QPointF last;
        bool pans = false; ///< Until the pointer has moved some way, it may still be a click.
    };

    void setSelection(Selection selection);
    void describeSelection();
    void selectAt(QPointF point);
    /// Both say whether the keys were theirs.
    bool moveSelection(QKeyCombination keys);
    bool moveView(QKeyCombination keys);

    /// Measures the headers and the legend, which panning need not do again.
    void layOut();
    /// Applies the zoom, and this scroll.
    void place(double scroll);
    void updateScrollBars();
    void scrollToRow(int row);
    /// What stays in place when there is no pointer to zoom around: the selection or time zero if in view, or the
    /// middle.
    [[nodiscard]] double zoomAnchor() const;

    std::optional<GanttScene> scene_;
    GanttOptions options_;
    GanttFrame blank_; ///< The frame before zoom and scroll.
    GanttFrame frame_;
    Time leastEnd_ = 0;
    std::optional<TimeScale> zoom_; ///< The user's choice; without one the whole schedule is shown.
    std::optional<Drag> drag_;
    Selection selection_;
    Bar picked_;      ///< In the present scene.
    QTimer settling_; ///< Runs out once a scene that lacks its holds has stayed for a moment.
    QString emptyHint_;
    bool timeBarVisible_ = true;
    bool aligning_ = false;
    bool updatingScrollBars_ = false;
};

} // namespace gantry
