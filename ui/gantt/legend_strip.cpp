#include "ui/gantt/legend_strip.h"

#include "ui/gantt/gantt_legend.h"

#include <QtMath>

namespace gantry {

void LegendStrip::setScene(GanttScene scene) {
    scene_ = std::move(scene);
    updateGeometry();
    update();
}

GanttFrame LegendStrip::frameFor(int width) const {
    constexpr int kAnyHeight = 1000;
    return GanttFrame::fitting(*scene_, QRectF(0, 0, width, kAnyHeight), QFontMetricsF(font()));
}

int LegendStrip::heightForWidth(int width) const {
    const GanttFrame frame = scene_ ? frameFor(width) : GanttFrame();
    return qCeil(frame.bounds.bottom() - frame.plot.bottom());
}

void LegendStrip::paintEvent(QPaintEvent* /*event*/) {
    if (scene_) {
        const GanttFrame frame = frameFor(width());
        QPainter painter(this);
        painter.translate(0, -frame.plot.bottom());
        paintLegend(painter, {*scene_, frame, Theme::of(palette())});
    }
}

} // namespace gantry
