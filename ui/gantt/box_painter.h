#pragma once

#include <QPainter>

namespace gantry {

/// Fills rectangles just as its QPainter would. On a screen it can write their pixels itself, since QPainter takes
/// longer to prepare for a bar of a few pixels than to fill it.
class BoxPainter {
public:
    /// Leaves everything to the painter. Not explicit, so that a QPainter will do wherever speed does not matter.
    BoxPainter(QPainter& painter) : painter_(painter) {}

    /// Writes pixels where it can. The painter's transform, clip and opacity must stay as they are meanwhile.
    static BoxPainter quick(QPainter& painter);

    [[nodiscard]] QPainter& painter() const { return painter_; }
    [[nodiscard]] bool writesPixels() const { return pixels_ != nullptr; }

    void fill(const QRectF& box, const QColor& colour) const;

private:
    QPainter& painter_;
    QRgb* pixels_ = nullptr;
    qsizetype stride_ = 0;
    QRect clip_;
    QTransform toPixels_;
};

} // namespace gantry
