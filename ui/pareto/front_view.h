#pragma once

#include "ui/pareto/exploration.h"
#include "ui/pareto/plot/flat_plot.h"

#include <QWidget>

namespace gantry {

/// A plot on screen: turning, zooming, panning, hovering and choosing, with mouse and keys.
class FrontView : public QWidget {
    Q_OBJECT

public:
    /// The main view or, with `projection`, a small one of two goals.
    explicit FrontView(Exploration& exploration, std::optional<GoalPair> projection = {}, QWidget* parent = nullptr);

    [[nodiscard]] ViewAngle angle() const { return angle_; }
    /// As it is laid out now.
    [[nodiscard]] std::unique_ptr<Plot> plot() const;
    /// Whether it shows three goals, and so can be turned.
    [[nodiscard]] bool isSpatial() const { return !projection_ && exploration_.tradeOffs().goalCount() == 3; }

    void zoomIn();
    void zoomOut();
    /// Back to the first angle, with every point in sight.
    void reset();

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF last;
        bool moved = false; ///< Until the pointer has gone some way, it may still be a click.
    };

    [[nodiscard]] PlotCanvas canvas() const;
    [[nodiscard]] int pointAt(QPointF position) const;
    void zoomAroundSelection(double factor);
    void pan(QPointF pixels);
    void turn(QPointF degrees);
    void pressArrow(QPointF direction, bool withShift);
    /// By the value of a goal.
    void selectNext(int goal, bool upwards);
    void describe();

    Exploration& exploration_;
    std::optional<GoalPair> projection_;
    ViewAngle angle_;
    std::optional<Drag> drag_;
    MarkerStamps stamps_;
};

} // namespace gantry
