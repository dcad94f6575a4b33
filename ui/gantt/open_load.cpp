#include "ui/gantt/open_load.h"

#include "ui/common/text/batch_facts.h"
#include "ui/common/text/text.h"
#include "ui/gantt/gantt_marks.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kPanelPadding = 4;

int howManyFit(double room, double each) {
    return std::max(1, static_cast<int>(room / each));
}

} // namespace

OpenLoad::OpenLoad(const GanttScene& scene, const GanttFrame& frame, Spot spot, const QFontMetricsF& metrics)
    : scene_(scene), spot_(spot), shown_(scene.operationsOf(spot.bar)) {
    const QRectF& plot = frame.plot;
    const QRectF bar = frame.barRect(spot.bar.row, scene.bodyOf(spot.bar));
    const int count = static_cast<int>(shown_.size());
    title_ = joinedRemarks({loadTitle(scene.loads(), spot.member), loadSummary(scene.shown(), shown_)});
    double widest = 0;
    for (const OperationId id : shown_) {
        widest = std::max(widest, metrics.horizontalAdvance(toText(scene.problem().label(id))));
    }
    cell_ = {std::ceil(std::min(widest, 14 * metrics.height()) + kBadgeWidth + 4 * metrics.height()),
             std::ceil(metrics.height()) + 7};

    const double frameHeight = cell_.height() + 2 * kPanelPadding;
    const double below = plot.bottom() - bar.bottom() - frameHeight;
    const double above = bar.top() - plot.top() - frameHeight;
    const bool hangs = below >= std::min(above, count * cell_.height());
    perColumn_ = howManyFit(hangs ? below : above, cell_.height());
    const int perPage = perColumn_ * howManyFit(plot.width() - 2 * kPanelPadding, cell_.width());
    const int first = static_cast<int>(std::ranges::find(shown_, spot.member) - shown_.begin()) / perPage * perPage;
    const int listed = std::min(perPage, count - first);
    shown_ = shown_.subspan(first, listed);
    if (listed < count) {
        title_ = joinedRemarks({title_, Text::tr("%1 – %2").arg(decimalText(first + 1), decimalText(first + listed))});
    }
    const int columns = (listed + perColumn_ - 1) / perColumn_;
    perColumn_ = (listed + columns - 1) / columns;
    cell_.rwidth() =
        std::max(cell_.width(), std::ceil((metrics.horizontalAdvance(title_) + 2 * kPanelPadding) / columns));

    const QSizeF size(columns * cell_.width() + 2 * kPanelPadding, (perColumn_ + 1) * cell_.height() + kPanelPadding);
    bounds_ = {QPointF(std::round(std::max(plot.left(), std::min(bar.left() - 2, plot.right() - size.width()))),
                       std::round(hangs ? bar.bottom() + 2 : bar.top() - 2 - size.height())),
               size};
}

QRectF OpenLoad::stripOf(OperationId id) const {
    const int place = static_cast<int>(std::ranges::find(shown_, id) - shown_.begin());
    const int column = place / perColumn_;
    const QPointF corner(kPanelPadding + column * cell_.width(), (place % perColumn_ + 1) * cell_.height());
    return place < std::ssize(shown_) ? QRectF(bounds_.topLeft() + corner, cell_) : QRectF();
}

OperationId OpenLoad::operationAt(QPointF point) const {
    const auto found = std::ranges::find_if(shown_, [&](OperationId id) { return stripOf(id).contains(point); });
    return found == shown_.end() ? kNone : *found;
}

void OpenLoad::paint(QPainter& painter, const Theme& theme) const {
    painter.fillRect(bounds_, theme.header);
    paintOutline(painter, bounds_, theme.mutedText, 1);
    painter.setPen(theme.text);
    painter.drawText(QRectF(bounds_.left() + 2 * kPanelPadding, bounds_.top(), bounds_.width(), cell_.height()),
                     Qt::AlignVCenter | Qt::TextSingleLine, title_);
    for (const OperationId id : shown_) {
        paintStrip(painter, id, theme);
    }
}

void OpenLoad::paintStrip(QPainter& painter, OperationId id, const Theme& theme) const {
    const QRectF strip = stripOf(id).adjusted(2, 2, -2, -2);
    paintProcessing(painter, strip, scene_.colours().fill(id, theme), theme);
    if (scene_.isLate(scene_.jobOf(id))) {
        paintLateMark(painter, strip, theme);
    }
    if (scene_.isMarkedAsMoved(id)) {
        paintMovedMark(painter, strip, theme);
    }
    if (scene_.isCritical(id)) {
        paintOutline(painter, strip, theme.text, 1);
    }
    if (id == spot_.member) {
        paintOutline(painter, stripOf(id), theme.text, 2);
    }
    paintBadge(painter, strip, scene_.badgeOf(id), textOnFill());
    const QRectF room =
        strip.adjusted(scene_.badgeOf(id) == Badge::None ? kPanelPadding : kBadgeWidth + 1, 0, -kPanelPadding, 0);
    const QString share = percentText(fillOf(scene_.shown(), {&id, 1}));
    const QFontMetricsF metrics(painter.font());
    painter.setPen(textOnFill());
    painter.drawText(room, Qt::AlignVCenter | Qt::AlignRight, share);
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                     metrics.elidedText(toText(scene_.problem().label(id)), Qt::ElideMiddle,
                                        room.width() - metrics.horizontalAdvance(share) - kPanelPadding));
}

} // namespace gantry
