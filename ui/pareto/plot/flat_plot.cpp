#include "ui/pareto/plot/flat_plot.h"

#include "ui/common/theme/blend.h"

#include <algorithm>
#include <limits>

namespace gantry {
namespace {

constexpr double kLabelGap = 4;

} // namespace

FlatPlot::FlatPlot(const PlotScene& shown, const PlotCanvas& on, GoalPair goals)
    : Plot(shown, on, shown.tradeOffs->goalCount() > 2), goals_(goals) {
    const double line = QFontMetricsF(on.font).height();
    field_ = on.area.adjusted(0, 1.5 * line, -line / 2, -2 * line - kLabelGap);
    up_ = shown.axis(goals.up, std::clamp(field_.height() / (1.4 * line), 3.0, 9.0));
    // With a least width, so that the field stays put while the ticks change.
    double widest = 1.8 * line;
    for (const GoalTick& tick : up_.ticks) {
        widest = std::max(widest, sizeOf(tick.label, PlotLabel::Kind::Tick).width());
    }
    field_.setLeft(field_.left() + widest + kLabelGap);
    field_.setSize(field_.size().expandedTo({1, 1}));
    across_ = shown.axis(goals.across, std::clamp(field_.width() / (2.4 * line), 3.0, 9.0));
    placeLabels();
}

UnitPoint FlatPlot::shiftOf(QPointF pixels) const {
    UnitPoint shift{};
    shift[goals_.across] = pixels.x() / field_.width();
    shift[goals_.up] = -pixels.y() / field_.height();
    return shift;
}

UnitPoint FlatPlot::zoomAnchorAt(QPointF position) const {
    UnitPoint anchor = Plot::zoomAnchorAt(position);
    const UnitPoint pointed = shiftOf(position - field_.bottomLeft());
    for (const int goal : {goals_.across, goals_.up}) {
        anchor[goal] = std::clamp(pointed[goal], 0.0, 1.0);
    }
    return anchor;
}

QPointF FlatPlot::locate(const UnitPoint& place) const {
    return at(place[goals_.across], place[goals_.up]);
}

QPointF FlatPlot::at(double across, double up) const {
    return {field_.left() + across * field_.width(), field_.bottom() - up * field_.height()};
}

void FlatPlot::placeLabels() {
    const auto addTitle = [this](const QString& title, QPointF point) {
        const QRectF box = boxBeside(point, {}, 0, sizeOf(title, PlotLabel::Kind::Title));
        room().add({title, room().movedInside(box), PlotLabel::Kind::Title});
    };
    addTitle(up_.title, canvas().area.topLeft());
    addTitle(across_.title, {field_.center().x(), canvas().area.bottom()});
    const auto addTicks = [this](const GoalAxis& axis, const QLineF& side, QPointF outwards) {
        std::vector<PlotLabel> labels;
        for (const GoalTick& tick : axis.ticks) {
            const QSizeF size = sizeOf(tick.label, PlotLabel::Kind::Tick);
            labels.push_back({tick.label, boxBeside(side.pointAt(tick.share), outwards, kLabelGap - 1, size)});
        }
        room().addEvenly(labels);
    };
    addTicks(across_, {at(0, 0), at(1, 0)}, {0, 1});
    addTicks(up_, {at(0, 0), at(0, 1)}, {-1, 0});
}

void FlatPlot::paintBackdrop(QPainter& painter, const std::vector<Dot>& /*dots*/) const {
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(field_, wallColour());
    painter.setPen(QPen(gridColour(), 1));
    for (const GoalTick& tick : across_.ticks) {
        painter.drawLine(at(tick.share, 0), at(tick.share, 1));
    }
    for (const GoalTick& tick : up_.ticks) {
        painter.drawLine(at(0, tick.share), at(1, tick.share));
    }
    painter.setPen(QPen(canvas().theme.mutedText, 1));
    painter.drawPolyline(QList<QPointF>{at(0, 1), at(0, 0), at(1, 0)});
    if (const std::optional<double> limit = scene().limitShare(goals_.across)) {
        paintLimit(painter, QList<QPointF>{at(*limit, 0), at(1, 0), at(1, 1), at(*limit, 1)});
    }
    if (const std::optional<double> limit = scene().limitShare(goals_.up)) {
        paintLimit(painter, QList<QPointF>{at(0, *limit), at(0, 1), at(1, 1), at(1, *limit)});
    }
    if (scene().tradeOffs->goalCount() == 2) {
        paintStairs(painter);
    }
}

/// Steps and not slopes, since there is no schedule between two points.
void FlatPlot::paintStairs(QPainter& painter) const {
    const TradeOffs& tradeOffs = *scene().tradeOffs;
    std::vector<std::vector<UnitPoint>> bySeries(tradeOffs.series().size());
    for (int point = 0; point < tradeOffs.count(); ++point) {
        if (tradeOffs.at(point).allowed) {
            bySeries[tradeOffs.at(point).series].push_back(scene().placeOf(point));
        }
    }
    painter.save();
    painter.setClipRect(field_, Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (std::size_t series = 0; series < bySeries.size(); ++series) {
        std::ranges::sort(bySeries[series]);
        QPolygonF stairs;
        double lowest = std::numeric_limits<double>::infinity();
        for (const UnitPoint& place : bySeries[series]) {
            if (place[1] < lowest) {
                stairs << at(place[0], stairs.isEmpty() ? place[1] : lowest) << locate(place);
                lowest = place[1];
            }
        }
        painter.setPen(QPen(blend(tradeOffs.series()[series].colour, wallColour(), 0.3), 1));
        painter.drawPolyline(stairs);
    }
    painter.restore();
}

void FlatPlot::paintGuides(QPainter& painter, const UnitPoint& place) const {
    painter.drawLine(locate(place), at(place[goals_.across], 0));
    painter.drawLine(locate(place), at(0, place[goals_.up]));
}

} // namespace gantry
