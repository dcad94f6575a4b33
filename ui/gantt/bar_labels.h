#pragma once

#include "ui/gantt/gantt_scene.h"
#include "ui/gantt/label_painter.h"

namespace gantry {

/// Writes into a bar what its row's own label does not say: as much as fits, upright if need be, so that labels can
/// never overlap.
class BarLabeller {
public:
    BarLabeller(QPainter& painter, LabelPainter& labels, const GanttScene& scene)
        : painter_(painter), labels_(labels), scene_(scene), narrowest_(labels.metrics().ascent()),
          line_(labels.metrics().height()) {}

    [[nodiscard]] bool hasRoomIn(const QRectF& box) const { return box.width() >= narrowest_; }
    [[nodiscard]] bool isHighEnough(const QRectF& box) const { return box.height() > labels_.metrics().capHeight(); }

    /// `box` is the part of the bar in which work goes on at `moment`. A `ground` goes under the text, to cover
    /// hatching.
    void label(Bar bar, Time moment, const QRectF& box, const QColor& ink, const QColor& ground = {});

private:
    void labelLoad(Bar bar, const QRectF& box, const QColor& ink, const QColor& ground);
    /// The ways to label a load of several orders, as lines, the best first.
    [[nodiscard]] std::vector<QStringList> wordingsOfLoad(Bar bar) const;
    /// `detail` runs from 0, the shortest, to kFullDetail.
    [[nodiscard]] QString wording(OperationId id, int detail) const;
    /// The machine in a person's row, how full a load is, and else who is at work at that moment. May be empty.
    [[nodiscard]] QString companyOf(Bar bar, Time moment) const;
    [[nodiscard]] bool fits(const QString& text, const QRectF& box) const;
    void clear(QPointF middle, QSizeF size, const QColor& ground);

    QPainter& painter_;
    LabelPainter& labels_;
    const GanttScene& scene_;
    double narrowest_;
    double line_;
};

} // namespace gantry
