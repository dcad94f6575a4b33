#include "ui/gantt/gantt_links.h"

#include "ui/gantt/gantt_marks.h"

#include <algorithm>
#include <array>

namespace gantry {
namespace {

/// The part of the line inside the box. Zoomed in, a line can be millions of pixels long, and SVG cannot clip.
std::optional<QLineF> clippedTo(const QRectF& box, const QLineF& line) {
    double enters = 0;
    double leaves = 1;
    const auto confine = [&](double start, double step, double least, double most) {
        if (step == 0) {
            leaves = start < least || start > most ? -1 : leaves;
            return;
        }
        const double one = (least - start) / step;
        const double other = (most - start) / step;
        enters = std::max(enters, std::min(one, other));
        leaves = std::min(leaves, std::max(one, other));
    };
    confine(line.x1(), line.dx(), box.left(), box.right());
    confine(line.y1(), line.dy(), box.top(), box.bottom());
    return enters < leaves ? std::optional(QLineF(line.pointAt(enters), line.pointAt(leaves))) : std::nullopt;
}

void paintLine(QPainter& painter, const GanttFrame& frame, const QLineF& line, const QPen& pen) {
    if (const std::optional<QLineF> visible = clippedTo(frame.plot, line)) {
        painter.setPen(pen);
        painter.drawLine(*visible);
    }
}

void paintArrow(QPainter& painter, const GanttFrame& frame, const QLineF& line, const QPen& pen) {
    constexpr double kHead = 8;
    painter.setRenderHint(QPainter::Antialiasing, true);
    paintLine(painter, frame, line, pen);
    if (line.length() >= kHead && frame.plot.contains(line.p2())) {
        const auto barb = [&](double turn) { return line.p2() - QLineF::fromPolar(kHead, line.angle() + turn).p2(); };
        const std::array head{line.p2(), barb(25), barb(-25)};
        painter.setPen(Qt::NoPen);
        painter.setBrush(pen.color());
        painter.drawConvexPolygon(head.data(), static_cast<int>(head.size()));
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

/// None if it lies outside the plot.
std::optional<QRectF> visibleBar(const GanttFrame& frame, int row, Span span) {
    const Span visible = frame.spanUnder(frame.plot);
    if (row == kNone || span.end < visible.begin || span.begin > visible.end ||
        !frame.rowRect(row).intersects(frame.plot)) {
        return std::nullopt;
    }
    return frame.barRect(row, span);
}

/// When `from` has done what `to` needs in order to start: all of it, or the first pieces of a transfer lot.
Time handOverOf(const GanttScene& scene, OperationId from, OperationId to) {
    const Problem& problem = scene.problem();
    const Schedule& schedule = *scene.shown().schedule;
    if (to != from + 1 || problem.operations[from].transfer <= 0) {
        return scene.slot(from).end;
    }
    const Time lead =
        transportSpan(problem, schedule, from, to).begin - firstPiecesSpan(problem, schedule, from, to).begin;
    return std::min(scene.slot(from).end - lead, scene.slot(to).start);
}

/// The part waits, which is dotted, is carried, which is the arrow, and waits again until its next operation starts.
/// With a transfer lot, this is the way of the first pieces.
void paintLeg(QPainter& painter, const GanttPicture& picture, OperationId from, OperationId to) {
    const GanttScene& scene = picture.scene;
    const GanttFrame& frame = picture.frame;
    if (scene.rowOf(from) == kNone || scene.rowOf(to) == kNone) {
        return;
    }
    const Span trip = firstPiecesSpan(scene.problem(), *scene.shown().schedule, from, to);
    const QPointF departure(frame.xOf(trip.begin), frame.trackOf(scene.rowOf(from)) - 1);
    const QPointF arrival(frame.xOf(trip.end), frame.trackOf(scene.rowOf(to)) - 1);
    const QPen waiting(picture.theme.text, 1, Qt::DotLine);
    paintLine(painter, frame, {{frame.xOf(handOverOf(scene, from, to)), departure.y()}, departure}, waiting);
    paintArrow(painter, frame, {departure, arrival}, QPen(picture.theme.text, 1.3));
    paintLine(painter, frame, {arrival, {frame.xOf(scene.slot(to).start), arrival.y()}}, waiting);
}

void paintRoute(QPainter& painter, const GanttPicture& picture, JobId job) {
    const Problem& problem = picture.scene.problem();
    const IdRange steps = problem.jobs[job].operations;
    for (const OperationId id : steps) {
        for (const OperationId before : problem.operations[id].predecessors) {
            paintLeg(painter, picture, before, id);
        }
    }
    for (const OperationId assembly : problem.operations[steps.last()].successors) {
        paintLeg(painter, picture, steps.last(), assembly);
    }
}

/// Where each of its parts comes from, and where it goes.
void paintLegsOfLoad(QPainter& painter, const GanttPicture& picture) {
    for (const OperationId id : picture.selection()) {
        const Operation& operation = picture.scene.problem().operations[id];
        for (const OperationId before : operation.predecessors) {
            paintLeg(painter, picture, before, id);
        }
        for (const OperationId after : operation.successors) {
            paintLeg(painter, picture, id, after);
        }
    }
}

void paintDueLine(QPainter& painter, const GanttPicture& picture, JobId job) {
    const GanttFrame& frame = picture.frame;
    if (const std::optional<Time> due = picture.scene.problem().jobs[job].due) {
        const QColor& colour = picture.scene.isLate(job) ? picture.theme.alarm : picture.theme.mutedText;
        const double bottom = frame.rowRect(picture.scene.rowCount()).top();
        paintLine(painter, frame, {frame.xOf(*due), frame.plot.top(), frame.xOf(*due), bottom},
                  QPen(colour, 1, Qt::DashLine));
    }
}

void paintEarlierPlace(QPainter& painter, const GanttPicture& picture, OperationId id) {
    const GanttScene& scene = picture.scene;
    const GanttFrame& frame = picture.frame;
    const Slot& was = scene.shown().earlier->slotOf[id];
    const bool staysInRow = scene.options().rows == RowKind::Orders || was.machine == scene.slot(id).machine;
    const int row = staysInRow ? scene.rowOf(id) : scene.rowOfAsset({was.machine});
    if (row == kNone || scene.rowOf(id) == kNone) {
        return;
    }
    if (const std::optional<QRectF> bar = visibleBar(frame, row, {was.start, was.end})) {
        painter.setPen(QPen(picture.theme.accent, 2, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(*bar);
    }
    const auto corner = [&](int at, Time start) { return QPointF(frame.xOf(start), frame.barRect(at, {}).top()); };
    paintArrow(painter, frame, {corner(row, was.start), corner(scene.rowOf(id), scene.slot(id).start)},
               QPen(picture.theme.accent, 1.5));
}

void paintCriticalLink(QPainter& painter, const GanttPicture& picture, OperationId from, OperationId to) {
    const GanttScene& scene = picture.scene;
    const GanttFrame& frame = picture.frame;
    if (scene.rowOf(from) == kNone || scene.rowOf(to) == kNone || scene.barOf(from) == scene.barOf(to)) {
        return;
    }
    const bool runTogether = scene.loadWith(from).front() == scene.loadWith(to).front();
    const double leaves = frame.xOf(runTogether ? scene.slot(from).start : handOverOf(scene, from, to));
    const double arrives = std::max(leaves, frame.xOf(scene.spanOf(to).begin));
    const double above = frame.trackOf(scene.rowOf(from)) - 4;
    const double below = frame.trackOf(scene.rowOf(to)) - 4;
    for (const QRectF& part : {QRectF(leaves - 1, std::min(above, below), 1, std::abs(below - above)),
                               QRectF(leaves - 1, below, arrives - leaves + 1, 1)}) {
        if (part.intersects(frame.plot)) {
            painter.fillRect(part & frame.plot, picture.theme.text);
        }
    }
}

} // namespace

void paintCriticalPath(QPainter& painter, const GanttPicture& picture) {
    const GanttScene& scene = picture.scene;
    OperationId before = kNone;
    for (const OperationId id : scene.criticalPath()) {
        if (const std::optional<QRectF> bar = visibleBar(picture.frame, scene.rowOf(id), scene.spanOf(id))) {
            paintOutline(painter, *bar, picture.theme.text, picture.theme.monochrome ? 2 : 1);
        }
        if (before != kNone) {
            paintCriticalLink(painter, picture, before, id);
        }
        before = id;
    }
}

void paintSelection(QPainter& painter, const GanttPicture& picture) {
    const GanttScene& scene = picture.scene;
    const OperationId id = picture.selected;
    if (id == kNone) {
        return;
    }
    if (picture.withLoad) {
        paintLegsOfLoad(painter, picture);
    } else {
        paintDueLine(painter, picture, scene.jobOf(id));
        paintRoute(painter, picture, scene.jobOf(id));
    }
    if (scene.isMarkedAsMoved(id)) {
        paintEarlierPlace(painter, picture, id);
    }
    if (const std::optional<QRectF> bar = visibleBar(picture.frame, scene.rowOf(id), scene.spanOf(id))) {
        paintOutline(painter, bar->adjusted(-2, -2, 2, 2), picture.theme.text, 2);
    }
}

} // namespace gantry
