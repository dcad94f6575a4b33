#pragma once

#include "ui/gantt/gantt_view.h"

#include <QPixmap>

namespace gantry {

/// The whole schedule as a curve of how many machines work, with a frame around the part that the chart shows.
class OverviewStrip : public QWidget {
    Q_OBJECT

public:
    explicit OverviewStrip(GanttView& chart, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;
    /// The place of a moment.
    [[nodiscard]] double xOf(Time moment) const;
    /// The frame around what the chart shows.
    [[nodiscard]] QRectF shownPart() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// As wide as the chart's plot, and in line with it.
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] TimeScale scale() const;
    /// If `x` is on one side of the frame, the place of the other side.
    [[nodiscard]] std::optional<double> sideOpposite(double x) const;
    void moveFrameTo(double left);
    void paintWork();

    GanttView& chart_;
    QPixmap work_; ///< Null when it is out of date.
    /// A drag either stretches the frame from a fixed side, or carries it by a point this far from its left side.
    std::optional<double> fixedSide_;
    double grip_ = 0;
};

} // namespace gantry
