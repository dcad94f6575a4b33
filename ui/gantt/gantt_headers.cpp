#include "ui/gantt/gantt_headers.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/blend.h"
#include "ui/gantt/gantt_marks.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr double kLabelPadding = 4;

/// A label stands to the right of its tick, and only where it ends before the next one. With `sticky`, that of a tick
/// which has scrolled away stays at the left edge.
void paintTier(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, const std::vector<AxisTick>& ticks,
               const QRectF& tier, bool sticky) {
    for (auto tick = ticks.begin(); tick != ticks.end(); ++tick) {
        const double x = picture.frame.xOf(tick->at);
        const double next = tick + 1 == ticks.end() ? tier.right() : picture.frame.xOf(tick[1].at);
        const bool inside = x > tier.left() - 0.5 && x < tier.right();
        if (inside) {
            painter.fillRect(QRectF(x, tier.top(), 1, tier.height()), picture.theme.rule);
        }
        const double left = std::max(x, tier.left()) + kLabelPadding;
        if ((inside || sticky) && left + labels.widthOf(tick->label) <= std::min(next, tier.right())) {
            labels.add({left, tier.center().y() - 1}, tick->label,
                       sticky ? picture.theme.text : picture.theme.mutedText);
        }
    }
}

/// Where they crowd, one stands for its neighbours, and a missed date before one that is kept.
void paintDueDatesOnAxis(QPainter& painter, const GanttPicture& picture) {
    constexpr double kSpacing = 9;
    const GanttScene& scene = picture.scene;
    const QRectF& plot = picture.frame.plot;
    std::vector<JobId> cells(static_cast<std::size_t>(plot.width() / kSpacing) + 2, kNone);
    const auto xOf = [&](JobId job) { return picture.frame.xOf(scene.problem().jobs[job].due.value_or(kNever)); };
    // The cells move with time, or the choice would flicker while panning.
    const double first = std::floor((plot.left() - picture.frame.xOf(0)) / kSpacing);
    for (const JobId job : scene.problem().jobIds()) {
        if (const double x = xOf(job); x >= plot.left() && x < plot.right()) {
            JobId& cell = cells[static_cast<std::size_t>((x - picture.frame.xOf(0)) / kSpacing - first)];
            cell = cell == kNone || (scene.isLate(job) && !scene.isLate(cell)) ? job : cell;
        }
    }
    for (const JobId job : cells) {
        if (job != kNone) {
            paintDueMark(painter, {xOf(job), plot.top() + 2}, scene.isLate(job), picture.theme);
        }
    }
}

void paintRowLabel(LabelPainter& labels, const GanttPicture& picture, const GanttRow& row, const QRectF& cell) {
    const double room = cell.width() - 3 * kLabelPadding;
    const double width = labels.widthOf(row.label);
    const QPointF start(cell.left() + 2 * kLabelPadding, cell.center().y() - 1);
    labels.add(start, width <= room ? row.label : labels.metrics().elidedText(row.label, Qt::ElideMiddle, room),
               row.job != kNone && picture.scene.isLate(row.job) ? picture.theme.alarm : picture.theme.text);
    if (const double indent = width + 2 * kLabelPadding; !row.remark.isEmpty() && indent < room) {
        const bool fits = labels.widthOf(row.remark) <= room - indent;
        labels.add(start + QPointF(indent, 0),
                   fits ? row.remark : labels.metrics().elidedText(row.remark, Qt::ElideRight, room - indent),
                   picture.theme.mutedText);
    }
}

/// The label of lanes takes an ordinary row's height, and stays in view for as long as they leave room for it.
QRectF labelCell(const GanttPicture& picture, int row, QRectF cell) {
    const GanttFrame& frame = picture.frame;
    if (frame.isLane(row)) {
        int last = row;
        while (last + 1 < picture.scene.rowCount() && picture.scene.rows()[last + 1].tier > 0) {
            ++last;
        }
        const double top =
            std::min(std::max(cell.top(), frame.plot.top()), frame.rowRect(last).bottom() - frame.rowHeight);
        cell = {cell.left(), top, cell.width(), frame.rowHeight};
    }
    return cell;
}

} // namespace

void paintLineBelow(QPainter& painter, const GanttPicture& picture, int row, const QRectF& box) {
    const std::vector<GanttRow>& rows = picture.scene.rows();
    const bool isLast = row + 1 == std::ssize(rows);
    if (isLast || rows[row + 1].tier == 0) {
        const bool endsMachines = !isLast && rows[row].machine != kNone && rows[row + 1].machine == kNone;
        painter.fillRect(box.adjusted(0, box.height() - 1, 0, 0),
                         endsMachines ? picture.theme.mutedText : picture.theme.grid);
    }
}

void paintRowLabels(QPainter& painter, LabelPainter& labels, const GanttPicture& picture) {
    const auto& [scene, frame, theme, selected, selectedAsset, selectedRow, withLoad] = picture;
    const QRectF column(QPointF(frame.bounds.left(), frame.plot.top()), frame.plot.bottomLeft());
    const int marked = selectedRow == kNone && selected != kNone ? scene.rowOf(selected) : selectedRow;
    const IdRange rows = frame.rowsUnder(column, scene.rowCount());
    painter.fillRect(column, theme.header);
    for (const int position : rows) {
        const GanttRow& row = scene.rows()[position];
        const QRectF cell(column.left(), frame.rowRect(position).top(), column.width(),
                          frame.rowRect(position).height());
        // Lanes have one label, and so are marked together.
        const bool sharesMarkedLabel =
            marked != kNone && row.resource == kNone && position - row.tier == marked - scene.rows()[marked].tier;
        if (position == marked || sharesMarkedLabel || (selectedAsset && row.asset() == selectedAsset)) {
            painter.fillRect(cell, blend(theme.accent, theme.header, 0.8));
        }
        if (row.tier == 0 || position == rows.first) {
            paintRowLabel(labels, picture, row, labelCell(picture, position, cell));
        }
        paintLineBelow(painter, picture, position, cell);
    }
    painter.fillRect(column.adjusted(column.width() - 1, 0, 0, 0), theme.rule);
    labels.flush();
}

void paintAxis(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, const AxisTicks& ticks) {
    const GanttFrame& frame = picture.frame;
    const QRectF band(frame.bounds.topLeft(), frame.plot.topRight());
    const Timebase& timebase = picture.scene.problem().timebase;
    painter.fillRect(band, picture.theme.header);
    QRectF tier(QPointF(frame.plot.left(), band.top()), band.bottomRight());
    if (timebase.hasDates()) {
        tier.setHeight(band.height() / 2);
        paintTier(painter, labels, picture, ticks.major, tier, true);
        tier.translate(0, tier.height());
    } else if (const QString unit = unitSymbol(timebase.unit()); !unit.isEmpty()) {
        labels.add({tier.left() - 2 * kLabelPadding - labels.widthOf(unit), tier.center().y() - 1}, unit,
                   picture.theme.mutedText);
    }
    paintTier(painter, labels, picture, ticks.minor, tier, false);
    painter.fillRect(band.adjusted(0, band.height() - 1, 0, 0), picture.theme.rule);
    if (picture.scene.options().rows != RowKind::Orders) {
        paintDueDatesOnAxis(painter, picture);
    }
    labels.flush();
}

} // namespace gantry
