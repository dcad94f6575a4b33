#pragma once

#include "ui/common/theme/theme.h"
#include "ui/gantt/gantt_frame.h"

#include <QPainter>

namespace gantry {

/// What a chart is painted from, besides the painter's font.
struct GanttPicture {
    const GanttScene& scene;
    const GanttFrame& frame;
    const Theme& theme;           ///< Theme::paper() paints for black and white.
    OperationId selected = kNone; ///< It is outlined, and other orders fade.
    Asset selectedAsset = {};     ///< Work that it has no part in fades.
    int selectedRow = kNone;      ///< Where the operation was picked, if not in its own row.
    bool withLoad = false;        ///< The selected operation stands for its whole load.

    /// The selected operation, or its load, or none.
    [[nodiscard]] std::span<const OperationId> selection() const {
        return withLoad ? scene.loadWith(selected) : std::span(&selected, selected == kNone ? 0 : 1);
    }
};

/// Paints the part of the chart that lies in `exposed`, on a screen, a page or an image. All text is in the
/// painter's font, never smaller. The frame must have been fitted with that font's metrics.
void paintGantt(QPainter& painter, const GanttPicture& picture, const QRectF& exposed);

} // namespace gantry
