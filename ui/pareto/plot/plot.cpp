#include "ui/pareto/plot/plot.h"

#include "ui/common/theme/blend.h"
#include "ui/pareto/trade_off_text.h"

#include <QFontMetricsF>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace gantry {
namespace {

constexpr double kRingGap = 3.5;

/// How many of the markers at these positions a box would hide or touch.
std::ptrdiff_t countUnder(const QRectF& box, const std::vector<QPointF>& positions) {
    const QRectF reach = box.adjusted(-6, -6, 6, 6);
    // Not QRectF::contains(), which is a call into the library for each of thousands of points.
    return std::ranges::count_if(positions, [&](QPointF at) {
        return at.x() > reach.left() && at.x() < reach.right() && at.y() > reach.top() && at.y() < reach.bottom();
    });
}

} // namespace

Marker seriesMarker(const FrontSeries& series, const Theme& theme, double radius) {
    const bool dark = theme.background.lightness() < 128;
    return {series.shape, radius, series.colour, blend(series.colour, dark ? theme.background : theme.text, 0.55)};
}

Plot::Plot(PlotScene scene, PlotCanvas canvas, bool small)
    : scene_(std::move(scene)), canvas_(std::move(canvas)), small_(small), room_(canvas_.area) {}

int Plot::pointNear(QPointF position, double reach) const {
    int nearest = kNone;
    // From back to front, so that of two in one place the one that can be seen wins.
    for (const Dot& dot : dotsInOrder()) {
        const double distance = QLineF(position, dot.position).length();
        if (scene_.tradeOffs->at(dot.point).allowed && distance <= reach) {
            nearest = dot.point;
            reach = distance;
        }
    }
    return nearest;
}

UnitPoint Plot::zoomAnchorAt(QPointF position) const {
    const int point = pointNear(position, std::numeric_limits<double>::infinity());
    return point == kNone ? UnitPoint{0.5, 0.5, 0.5} : scene_.placeOf(point);
}

void Plot::paint(QPainter& painter, MarkerStamps& stamps) const {
    const Theme& theme = canvas_.theme;
    const std::vector<Dot> dots = dotsInOrder();
    const double radius = usualRadius(dots.size());
    painter.save();
    paintBackdrop(painter, dots);
    for (const Dot& dot : dots) {
        stamps.paint(painter, dot.position, markerOf(dot, radius));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const std::array pointedAt{std::pair(scene_.hovered, theme.mutedText), std::pair(scene_.selected, theme.accent)};
    for (const auto& [point, colour] : pointedAt) {
        if (scene_.shows(point)) {
            painter.setPen(QPen(colour, 1, Qt::DashLine));
            paintGuides(painter, scene_.placeOf(point));
        }
    }
    for (const PlotLabel& label : room_.labels()) {
        paintLabel(painter, label);
    }
    LabelRoom taken = room_;
    for (const int point : markedPoints()) {
        const bool isCurrent = point == scene_.tradeOffs->current();
        if (!small_ || isCurrent) {
            paintRinged(painter, point, radius, QPen(theme.text, 1, isCurrent ? Qt::DotLine : Qt::SolidLine));
        }
        if (!small_) {
            paintCallout(painter, point, dots, taken);
        }
    }
    for (const auto& [point, colour] : pointedAt) {
        if (scene_.shows(point)) {
            paintRinged(painter, point, radius + 0.5, QPen(colour, small_ ? 1.6 : 2.4));
        }
    }
    painter.restore();
}

QSizeF Plot::sizeOf(const QString& text, PlotLabel::Kind kind) const {
    const QFontMetricsF metrics(fontOf(kind));
    const QSizeF padding = kind == PlotLabel::Kind::Callout ? QSizeF(10, 2) : QSizeF(0, 0);
    return QSizeF(metrics.horizontalAdvance(text), metrics.height()) + padding;
}

QColor Plot::wallColour() const {
    return blend(canvas_.theme.background, canvas_.theme.header, 0.75);
}

QColor Plot::gridColour() const {
    return blend(canvas_.theme.grid, canvas_.theme.rule, 0.25);
}

void Plot::paintLimit(QPainter& painter, const QPolygonF& ruledOut) const {
    QColor shade = canvas_.theme.alarm;
    shade.setAlpha(14);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(shade);
    painter.drawPolygon(ruledOut);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(canvas_.theme.alarm, 1));
    painter.drawLine(ruledOut.front(), ruledOut.back());
}

std::vector<Plot::Dot> Plot::dotsInOrder() const {
    std::vector<Dot> dots;
    // Backwards, which leaves the latest run on top where depth does not decide.
    for (int point = scene_.tradeOffs->count(); point-- > 0;) {
        if (scene_.shows(point)) {
            const UnitPoint place = scene_.placeOf(point);
            dots.push_back({point, place, locate(place), nearnessOf(place)});
        }
    }
    std::ranges::stable_sort(
        dots, {}, [this](const Dot& dot) { return scene_.tradeOffs->at(dot.point).allowed ? dot.nearness : -1; });
    return dots;
}

Marker Plot::markerOf(const Dot& dot, double radius) const {
    constexpr double kDepthSteps = 10; // Few enough for their stamps to be shared.
    const Theme& theme = canvas_.theme;
    const TradeOff& point = scene_.tradeOffs->at(dot.point);
    const FrontSeries& series = scene_.tradeOffs->seriesOf(dot.point);
    if (!point.allowed) {
        return {series.shape, 0.6 * radius, gridColour(), theme.rule};
    }
    const double distance = std::round((1 - dot.nearness) * kDepthSteps) / kDepthSteps;
    Marker marker = seriesMarker(series, theme, radius * (1.1 - 0.4 * distance));
    if (point.beaten) {
        marker.outline = series.colour;
        marker.fill = theme.background;
    }
    const double haze = 0.6 * distance * distance;
    marker.fill = blend(marker.fill, theme.background, haze);
    marker.outline = blend(marker.outline, theme.background, haze);
    return marker;
}

double Plot::usualRadius(std::size_t count) const {
    const double side = std::min(canvas_.area.width(), canvas_.area.height());
    const double roomy = side / (7 * std::sqrt(static_cast<double>(count) + 1));
    return small_ ? std::clamp(roomy, 2.0, 3.0) : std::clamp(roomy, 3.2, 6.0);
}

QFont Plot::fontOf(PlotLabel::Kind kind) const {
    QFont font = canvas_.font;
    font.setBold(kind == PlotLabel::Kind::Title && !small_);
    return font;
}

std::vector<int> Plot::markedPoints() const {
    const TradeOffs& tradeOffs = *scene_.tradeOffs;
    std::vector<int> marked;
    const auto mark = [&](int point) {
        if (scene_.shows(point) && std::ranges::find(marked, point) == marked.end()) {
            marked.push_back(point);
        }
    };
    mark(tradeOffs.balanced());
    mark(tradeOffs.current());
    for (int goal = 0; goal < tradeOffs.goalCount(); ++goal) {
        mark(tradeOffs.bestIn(goal));
    }
    return marked;
}

void Plot::paintRinged(QPainter& painter, int point, double radius, const QPen& ring) const {
    const QPointF position = positionOf(point);
    const double reach = radius + (small_ ? kRingGap - 1 : kRingGap);
    painter.setPen(ring);
    painter.setBrush(canvas_.theme.background);
    painter.drawEllipse(position, reach, reach);
    paintMarker(painter, position, markerOf({.point = point}, radius / 1.1));
}

void Plot::paintCallout(QPainter& painter, int point, const std::vector<Dot>& dots, LabelRoom& taken) const {
    constexpr int kDirections = 8;
    const QString text = tradeOffMarks(*scene_.tradeOffs, point).join(" · ");
    const QSizeF size = sizeOf(text, PlotLabel::Kind::Callout);
    const QPointF position = positionOf(point);
    constexpr int kRings = 3;
    const auto gapOf = [](int ring) { return 16.0 + 18 * ring; };
    std::vector<QPointF> nearby;
    for (const Dot& dot : dots) {
        const QPointF way = dot.position - position;
        if (std::abs(way.x()) < gapOf(kRings) + size.width() && std::abs(way.y()) < gapOf(kRings) + size.height()) {
            nearby.push_back(dot.position);
        }
    }
    // The free place that hides the fewest points, and of those the nearest.
    std::optional<QLineF> leader;
    QRectF box;
    auto fewest = std::numeric_limits<std::ptrdiff_t>::max();
    for (int attempt = 0; attempt < kRings * kDirections && fewest > 0; ++attempt) {
        const double angle = (attempt % kDirections - 1) * 2 * std::numbers::pi / kDirections;
        const QPointF direction(std::cos(angle), std::sin(angle));
        const double gap = gapOf(attempt / kDirections);
        const QRectF candidate = boxBeside(position, direction, gap, size);
        if (!taken.isFree(candidate)) {
            continue;
        }
        if (const std::ptrdiff_t hidden = countUnder(candidate, nearby); hidden < fewest) {
            fewest = hidden;
            box = candidate;
            leader =
                QLineF(position + (usualRadius(dots.size()) + kRingGap) * direction, position + (gap + 2) * direction);
        }
    }
    if (leader) {
        painter.setPen(QPen(canvas_.theme.mutedText, 1));
        painter.drawLine(*leader);
        taken.add({text, box, PlotLabel::Kind::Callout});
        paintLabel(painter, taken.labels().back());
    }
}

void Plot::paintLabel(QPainter& painter, const PlotLabel& label) const {
    const Theme& theme = canvas_.theme;
    if (label.kind == PlotLabel::Kind::Callout) {
        painter.setPen(QPen(theme.rule, 1));
        painter.setBrush(theme.background);
        painter.drawRoundedRect(label.box, 4, 4);
    }
    painter.setFont(fontOf(label.kind));
    painter.setPen(label.kind == PlotLabel::Kind::Tick ? theme.mutedText : theme.text);
    painter.drawText(label.box, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, label.text);
}

} // namespace gantry
