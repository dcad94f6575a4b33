#include "ui/pareto/plot/plot_legend.h"

#include "ui/common/text/text.h"
#include "ui/pareto/trade_off_text.h"

#include <QFontMetricsF>

#include <algorithm>

namespace gantry {
namespace {

constexpr double kLegendRadius = 4.5;
constexpr double kLegendIndent = 15;

} // namespace

PlotLegend::PlotLegend(const TradeOffs& tradeOffs, PlotCanvas canvas) : canvas_(std::move(canvas)) {
    constexpr int kMostRuns = 10; // More would leave no room for the plot. The table names them all.
    const Theme& theme = canvas_.theme;
    const int runs = static_cast<int>(tradeOffs.series().size());
    for (int run = 0; run < std::min(runs, kMostRuns); ++run) {
        add(seriesMarker(tradeOffs.series()[run], theme, kLegendRadius), seriesName(tradeOffs.series()[run]));
    }
    if (runs > kMostRuns) {
        add({}, Text::tr("and %L1 more").arg(runs - kMostRuns));
    }
    for (int point = 0; point < tradeOffs.count(); ++point) {
        if (tradeOffs.at(point).beaten && tradeOffs.at(point).allowed) {
            add(Marker{MarkerShape::Circle, kLegendRadius, theme.background, theme.mutedText},
                Text::tr("Beaten by another"));
            break;
        }
    }
    if (tradeOffs.allowedCount() < tradeOffs.count()) {
        add(Marker{MarkerShape::Circle, 3, theme.grid, theme.rule}, Text::tr("Beyond a limit"));
    }
}

void PlotLegend::add(const std::optional<Marker>& marker, const QString& text) {
    const QFontMetricsF metrics(canvas_.font);
    const double longest = std::min(14 * metrics.height(), canvas_.area.width() - kLegendIndent);
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideMiddle, longest);
    const double width = kLegendIndent + metrics.horizontalAdvance(shown);
    if (next_.x() > 0 && next_.x() + width > canvas_.area.width()) {
        next_ = {0, height_};
    }
    entries_.push_back({marker, shown, canvas_.area.topLeft() + next_});
    next_.rx() += width + metrics.height();
    height_ = next_.y() + metrics.height() + 2;
}

void PlotLegend::paint(QPainter& painter) const {
    const QFontMetricsF metrics(canvas_.font);
    painter.save();
    painter.setFont(canvas_.font);
    for (const Entry& entry : entries_) {
        if (entry.marker) {
            paintMarker(painter, entry.corner + QPointF(kLegendRadius + 1, metrics.height() / 2), *entry.marker);
        }
        painter.setPen(canvas_.theme.text);
        painter.drawText(entry.corner + QPointF(kLegendIndent, metrics.ascent()), entry.text);
    }
    painter.restore();
}

} // namespace gantry
