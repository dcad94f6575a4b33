#pragma once

#include "ui/pareto/plot/plot_scene.h"

#include <QByteArray>

namespace gantry {

/// The page as it was at one moment.
struct TradeOffSheet {
    QString title;
    PlotScene scene;
    ViewAngle angle;
    std::vector<int> rows; ///< The points within the limits, in the table's order.
};

/// Vectors: a page of plots, and then the table.
QByteArray tradeOffsPdf(const TradeOffSheet& sheet);

/// The plots, with their legend.
QByteArray tradeOffsPng(const TradeOffSheet& sheet);

/// A row for each point within the limits, with all six objectives in the unit of the plan that it solved.
QByteArray tradeOffsCsv(const TradeOffSheet& sheet);

} // namespace gantry
