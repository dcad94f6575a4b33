#include "ui/pareto/plot/cube_plot.h"

#include "ui/common/theme/blend.h"
#include "ui/pareto/plot/flat_plot.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr int kUpright = 2;
constexpr double kCubeTickLength = 4;
/// An axis that points at the eye is too short to read.
constexpr double kShortestEdge = 24;

UnitPoint withShare(UnitPoint place, int axis, double share) {
    place[axis] = share;
    return place;
}

} // namespace

CubePlot::CubePlot(const PlotScene& shown, const PlotCanvas& on, ViewAngle angle)
    : Plot(shown, on, false), projection_(angle, boxArea()) {
    const double steps = std::clamp(projection_.edgeLength() / (2.2 * QFontMetricsF(on.font).height()), 3.0, 9.0);
    for (const int axis : {kUpright, 0, 1}) {
        axes_[axis] = shown.axis(axis, steps);
        placeTicks(axis);
    }
    for (const int axis : {kUpright, 0, 1}) {
        placeTitle(axis);
    }
}

QRectF CubePlot::boxArea() const {
    const double line = QFontMetricsF(canvas().font).height();
    const bool hasDates = std::ranges::any_of(
        scene().tradeOffs->goals(), [this](Objective goal) { return showsDates(scene().tradeOffs->timebase(), goal); });
    const double side = (hasDates ? 4.4 : 3.2) * line;
    return canvas().area.adjusted(side, 1.2 * line, -side, -2.2 * line);
}

CubePlot::Edge CubePlot::labelledEdge(int axis) const {
    const UnitPoint front{1 - projection_.backWall(0), 1 - projection_.backWall(1), 0};
    if (axis == kUpright) {
        // Where a wall ends on the left.
        const UnitPoint foot = std::ranges::min({withShare(front, 0, 1 - front[0]), withShare(front, 1, 1 - front[1])},
                                                {}, [this](const UnitPoint& corner) { return locate(corner).x(); });
        return {foot, {locate(foot), locate(withShare(foot, axis, 1))}, {-1, 0}};
    }
    const UnitPoint origin = withShare(front, axis, 0);
    const QLineF line(locate(origin), locate(withShare(origin, axis, 1)));
    const QPointF normal = QPointF(-line.dy(), line.dx()) / std::max(1e-9, line.length());
    const bool pointsOut = QPointF::dotProduct(normal, line.center() - locate({0.5, 0.5, 0.5})) >= 0;
    return {origin, line, pointsOut ? normal : -normal};
}

QPointF CubePlot::tickPosition(const Edge& edge, int axis, double share) const {
    return locate(withShare(edge.origin, axis, share));
}

void CubePlot::placeTicks(int axis) {
    const Edge edge = labelledEdge(axis);
    if (edge.line.length() < kShortestEdge) {
        return;
    }
    std::vector<PlotLabel> labels;
    for (const GoalTick& tick : axes_[axis].ticks) {
        labels.push_back({tick.label, boxBeside(tickPosition(edge, axis, tick.share), edge.outwards,
                                                kCubeTickLength + 2, sizeOf(tick.label, PlotLabel::Kind::Tick))});
    }
    room().addEvenly(labels);
}

void CubePlot::placeTitle(int axis) {
    constexpr double kNudge = 4;
    const Edge edge = labelledEdge(axis);
    if (edge.line.length() < kShortestEdge) {
        return;
    }
    const QString& title = axes_[axis].title;
    // With air around it, or it would read as part of a tick beside it.
    const QSizeF size = sizeOf(title, PlotLabel::Kind::Title) + (axis == kUpright ? QSizeF(0, 0) : QSizeF(14, 6));
    const QRectF first = axis == kUpright ? boxBeside(edge.line.p2(), {-0.6, -0.8}, kNudge, size)
                                          : boxBeside(edge.line.center(), edge.outwards, 1.2 * size.height(), size);
    // Outwards past the ticks and, where the plot ends first, up or down along its side.
    const QPointF onwards(0, axis == kUpright ? -1 : 1);
    const int nudges = static_cast<int>(canvas().area.height() / kNudge);
    for (const QPointF direction : {axis == kUpright ? onwards : edge.outwards, onwards, -onwards}) {
        for (int nudge = 0; nudge < nudges; ++nudge) {
            const QRectF box = room().movedInside(first.translated(nudge * kNudge * direction));
            if (room().add({title, box, PlotLabel::Kind::Title})) {
                return;
            }
        }
    }
}

QPolygonF CubePlot::wallPart(int wall, int along, double from, double to) const {
    const int across = 3 - wall - along;
    const UnitPoint onWall = withShare({}, wall, projection_.backWall(wall));
    const auto corner = [&](double a, double b) { return locate(withShare(withShare(onWall, along, a), across, b)); };
    return QList<QPointF>{corner(from, 0), corner(to, 0), corner(to, 1), corner(from, 1)};
}

void CubePlot::paintBackdrop(QPainter& painter, const std::vector<Dot>& dots) const {
    for (const int wall : {0, 1, kUpright}) {
        paintWall(painter, wall);
    }
    for (const int axis : {0, 1, kUpright}) {
        paintEdge(painter, axis);
    }
    paintDropLines(painter, dots);
}

void CubePlot::paintWall(QPainter& painter, int wall) const {
    constexpr std::array kShades{0.0, 0.25, 0.6}; // As if lit from one side, which tells the walls apart.
    const std::array sides{(wall + 1) % 3, (wall + 2) % 3};
    const QPolygonF whole = wallPart(wall, sides[0], 0, 1);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(wallColour(), canvas().theme.grid, 0.6 * kShades[wall]));
    painter.drawPolygon(whole);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(gridColour(), 1));
    for (const int along : sides) {
        for (const GoalTick& tick : axes_[along].ticks) {
            const QPolygonF line = wallPart(wall, along, tick.share, tick.share);
            painter.drawLine(line.front(), line.back());
        }
    }
    painter.setPen(QPen(canvas().theme.rule, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(whole);
    for (const int along : sides) {
        if (const std::optional<double> limit = scene().limitShare(along)) {
            paintLimit(painter, wallPart(wall, along, *limit, 1));
        }
    }
}

void CubePlot::paintEdge(QPainter& painter, int axis) const {
    const Edge edge = labelledEdge(axis);
    painter.setPen(QPen(canvas().theme.mutedText, 1));
    painter.drawLine(edge.line);
    for (const GoalTick& tick : axes_[axis].ticks) {
        const QPointF position = tickPosition(edge, axis, tick.share);
        painter.drawLine(position, position + kCubeTickLength * edge.outwards);
    }
}

void CubePlot::paintDropLines(QPainter& painter, const std::vector<Dot>& dots) const {
    constexpr int kMostLines = 400; // More would be a curtain that hides the walls.
    const TradeOffs& tradeOffs = *scene().tradeOffs;
    const int count =
        static_cast<int>(std::ranges::count_if(dots, [&](const Dot& dot) { return tradeOffs.at(dot.point).allowed; }));
    const QColor shadow = blend(canvas().theme.rule, canvas().theme.mutedText, count <= kMostLines ? 0.25 : 0);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const Dot& dot : dots) {
        if (!tradeOffs.at(dot.point).allowed) {
            continue;
        }
        const QPointF foot = locate(withShare(dot.place, kUpright, 0));
        if (count <= kMostLines) {
            QColor line = tradeOffs.seriesOf(dot.point).colour;
            line.setAlpha(std::clamp(5000 / count, 45, 130));
            painter.fillRect(QRectF(foot.x() - 0.5, dot.position.y(), 1, foot.y() - dot.position.y()), line);
        }
        painter.fillRect(QRectF(foot.x() - 1.5, foot.y() - 1, 3, 2), shadow);
    }
}

void CubePlot::paintGuides(QPainter& painter, const UnitPoint& place) const {
    const QPen pen = painter.pen();
    const UnitPoint foot = withShare(place, kUpright, 0);
    painter.drawLine(locate(place), locate(foot));
    // Along the floor and the wall to each axis, where the value can be read.
    const auto leadTo = [&](int axis, const UnitPoint& from) {
        const QPointF end = tickPosition(labelledEdge(axis), axis, place[axis]);
        painter.setPen(pen);
        painter.drawLine(locate(from), end);
        paintMarker(painter, end, {MarkerShape::Circle, 2, pen.color(), pen.color()});
    };
    leadTo(0, foot);
    leadTo(1, foot);
    const int wall = labelledEdge(kUpright).origin[0] == projection_.backWall(0) ? 0 : 1;
    const UnitPoint onWall = withShare(place, wall, projection_.backWall(wall));
    painter.setPen(pen);
    painter.drawLine(locate(place), locate(onWall));
    leadTo(kUpright, onWall);
}

std::unique_ptr<Plot> mainPlot(const PlotScene& scene, const PlotCanvas& canvas, ViewAngle angle) {
    if (scene.tradeOffs->goalCount() == 2) {
        return std::make_unique<FlatPlot>(scene, canvas, GoalPair());
    }
    return std::make_unique<CubePlot>(scene, canvas, angle);
}

} // namespace gantry
