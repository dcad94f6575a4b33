#pragma once

#include "ui/pareto/plot/plot.h"

namespace gantry {

/// Names the runs and the kinds of marker, in as many lines as they need from the top of the canvas.
class PlotLegend {
public:
    PlotLegend(const TradeOffs& tradeOffs, PlotCanvas canvas);

    [[nodiscard]] double height() const { return height_; }
    void paint(QPainter& painter) const;

private:
    struct Entry {
        std::optional<Marker> marker;
        QString text;
        QPointF corner;
    };

    void add(const std::optional<Marker>& marker, const QString& text);

    PlotCanvas canvas_;
    std::vector<Entry> entries_;
    QPointF next_;
    double height_ = 0;
};

} // namespace gantry
