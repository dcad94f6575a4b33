#pragma once

#include "ui/gantt/gantt_scene.h"
#include "ui/gantt/time_scale.h"

#include <QFontMetricsF>
#include <QRectF>

namespace gantry {

/// Where the parts of a chart lie on a screen or a page, and which times and rows it shows.
struct GanttFrame {
    QRectF bounds;
    QRectF plot;          ///< The bars. Row labels are to its left, the axis is above it and the legend below.
    double rowHeight = 1; ///< Of an ordinary row.
    double scroll = 0;    ///< How much of the rows is hidden above the plot.
    TimeScale scale;
    RowLevels levels;

    bool operator==(const GanttFrame&) const = default;

    /// Shows the scene's whole extent, and as many of its rows as stay readable. The legend gets the lines
    /// that it needs at this width.
    static GanttFrame fitting(const GanttScene& scene, const QRectF& bounds, const QFontMetricsF& metrics);

    /// Makes so many rows fill the plot, as far as they stay neither cramped nor huge.
    void shareHeightAmong(double rowCount, const QFontMetricsF& metrics);
    /// Scrolls to these rows, and pulls the legend up so that the plot holds just them.
    void cropToRows(IdRange rows);

    [[nodiscard]] double xOf(Time moment) const { return plot.left() + scale.toPixel(moment); }
    [[nodiscard]] Time momentAt(double x) const;
    [[nodiscard]] Span spanUnder(const QRectF& area) const;
    /// How far below the top of the first row this one begins.
    [[nodiscard]] double depthOf(int row) const;
    [[nodiscard]] QRectF rowRect(int row) const;
    /// May lie outside the scene's rows.
    [[nodiscard]] int rowAt(double y) const;
    [[nodiscard]] IdRange rowsUnder(const QRectF& area, int rowCount) const;
    /// The place of a bar in its row, cut off at the plot's sides and at least a pixel wide.
    [[nodiscard]] QRectF barRect(int row, Span span) const;
    /// The height, just below the row's bars, at which transport runs.
    [[nodiscard]] double trackOf(int row) const;
    /// Whether it is lower than an ordinary row.
    [[nodiscard]] bool isLane(int row) const { return !levels.areEven() && levels.heightOf({row, 1}) < 0.99; }
};

} // namespace gantry
