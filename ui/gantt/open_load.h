#pragma once

#include "ui/common/theme/theme.h"
#include "ui/gantt/gantt_frame.h"

#include <QPainter>

namespace gantry {

/// A load that is opened to its orders: a panel at its bar, with a strip for each. It lies over the rows, so that none
/// of them moves, and its strips can be read and picked however narrow the bar is.
class OpenLoad {
public:
    /// If there is no room for all strips, it has those around that of `member`. The scene must outlast it.
    OpenLoad(const GanttScene& scene, const GanttFrame& frame, Spot spot, const QFontMetricsF& metrics);

    [[nodiscard]] Bar bar() const { return spot_.bar; }
    [[nodiscard]] const QRectF& bounds() const { return bounds_; }
    /// Empty for an operation that has none.
    [[nodiscard]] QRectF stripOf(OperationId id) const;
    /// kNone beside the strips.
    [[nodiscard]] OperationId operationAt(QPointF point) const;

    void paint(QPainter& painter, const Theme& theme) const;

private:
    void paintStrip(QPainter& painter, OperationId id, const Theme& theme) const;

    const GanttScene& scene_;
    Spot spot_;
    QString title_;
    std::span<const OperationId> shown_;
    QSizeF cell_;
    int perColumn_ = 1;
    QRectF bounds_;
};

} // namespace gantry
