#include "ui/gantt/gantt_legend.h"

#include "ui/common/text.h"
#include "ui/gantt/gantt_marks.h"

#include <functional>

namespace gantry {
namespace {

struct LegendEntry {
    bool applies;
    QString label;
    std::function<void(const QRectF&)> paintSymbol;
};

void paintOrderColours(QPainter& painter, const QRectF& box) {
    constexpr int kColours = 3;
    for (int colour = 0; colour < kColours; ++colour) {
        painter.fillRect(box.adjusted(colour * box.width() / kColours, 0, 0, 0), fillColour(colour));
    }
}

std::vector<LegendEntry> legendEntries(QPainter& painter, const GanttScene& scene, const Theme& theme) {
    const Problem& problem = scene.problem();
    const bool closes = problem.hasClosedTime();
    return {
        {true, Text::tr("Processing, by order"), [&](const QRectF& box) { paintOrderColours(painter, box); }},
        {problem.hasSetups(), Text::tr("Setup"), [&](const QRectF& box) { paintSetup(painter, box, theme); }},
        {!problem.transport.empty(), Text::tr("Transport"),
         [&](const QRectF& box) { paintTransport(painter, box.left(), box.right(), box.center().y(), theme); }},
        {closes, Text::tr("Closed"),
         [&](const QRectF& box) {
             painter.fillRect(box, theme.rule);
             painter.fillRect(box.adjusted(1, 1, -1, -1), theme.closed);
         }},
        {closes, Text::tr("Paused"), [&](const QRectF& box) { paintPause(painter, box, fillColour(0)); }},
        {scene.hasLateOrders(), Text::tr("Late order"),
         [&](const QRectF& box) {
             paintProcessing(painter, box.adjusted(0, 2, 0, 0), fillColour(0));
             paintLateMark(painter, box.adjusted(0, 2, 0, 0), theme);
         }},
        {showsNow(scene), Text::tr("Now"),
         [&](const QRectF& box) { paintNowLine(painter, box.right() - 4, box.top(), box.bottom(), theme); }},
    };
}

} // namespace

void paintLegend(QPainter& painter, const GanttPicture& picture) {
    constexpr QSizeF kSymbol(18, 10);
    constexpr double kGap = 5;
    const GanttFrame& frame = picture.frame;
    const QRectF band(QPointF(frame.bounds.left(), frame.plot.bottom()), frame.bounds.bottomRight());
    painter.fillRect(band, picture.theme.background);
    painter.fillRect(QRectF(band.topLeft(), QSizeF(band.width(), 1)), picture.theme.rule);
    double x = band.left() + 8;
    for (const LegendEntry& entry : legendEntries(painter, picture.scene, picture.theme)) {
        const QRectF label(x + kSymbol.width() + kGap, band.top(),
                           painter.fontMetrics().horizontalAdvance(entry.label) + kGap, band.height());
        if (entry.applies && label.right() <= band.right()) {
            entry.paintSymbol({QPointF(x, band.center().y() - kSymbol.height() / 2), kSymbol});
            painter.setPen(picture.theme.mutedText);
            painter.drawText(label, Qt::AlignVCenter, entry.label);
            x = label.right() + 2 * kGap;
        }
    }
}

bool showsNow(const GanttScene& scene) {
    return scene.problem().now > 0 || scene.problem().timebase.hasDates();
}

} // namespace gantry
