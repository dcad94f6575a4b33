#pragma once

#include <QRectF>
#include <QString>

#include <vector>

namespace gantry {

struct PlotLabel {
    enum class Kind { Tick, Title, Callout };

    QString text;
    QRectF box;
    Kind kind = Kind::Tick;
};

/// The labels of a plot, none of which overlaps another or leaves the plot.
class LabelRoom {
public:
    explicit LabelRoom(const QRectF& area) : area_(area) {}

    [[nodiscard]] bool isFree(const QRectF& box) const;
    /// The same box, pushed as little as it takes to lie in the plot.
    [[nodiscard]] QRectF movedInside(QRectF box) const;
    /// Returns false, and leaves it out, if its place is not free.
    bool add(const PlotLabel& label);
    /// Adds the ticks of an axis, or every second or third and so on, so that those shown are evenly spaced.
    void addEvenly(const std::vector<PlotLabel>& ticks);

    [[nodiscard]] const std::vector<PlotLabel>& labels() const { return labels_; }

private:
    QRectF area_;
    std::vector<PlotLabel> labels_;
};

/// A box that stands `gap` away from a point, in a direction of length 1.
QRectF boxBeside(QPointF point, QPointF direction, double gap, QSizeF size);

} // namespace gantry
