#include "ui/gantt/gantt_bars.h"

#include "ui/common/text.h"
#include "ui/gantt/gantt_marks.h"

#include <cmath>

namespace gantry {
namespace {

QColor faded(const QColor& colour, const QColor& background) {
    const auto mix = [](int own, int other) { return (own + 2 * other) / 3; };
    return {mix(colour.red(), background.red()), mix(colour.green(), background.green()),
            mix(colour.blue(), background.blue())};
}

class RowPainter {
public:
    RowPainter(QPainter& painter, const GanttPicture& picture, int row)
        : painter_(painter), scene_(picture.scene), frame_(picture.frame), theme_(picture.theme),
          fadedTheme_(picture.theme), metrics_(painter.font(), painter.device()), row_(row),
          selected_(picture.selected), visible_(frame_.spanUnder(frame_.plot)) {
        fadedTheme_.setup = faded(theme_.setup, theme_.background);
        fadedTheme_.alarm = faded(theme_.alarm, theme_.background);
    }

    void paintOperations(Span range) {
        double paintedUpTo = frame_.plot.left() - 1;
        for (const OperationId id : scene_.operationsWithin(row_, range)) {
            const QRectF whole = wholeBar(id);
            // Far out, many operations fall on one pixel, and only the first of them is painted.
            if (whole.width() > 1 || whole.left() >= paintedUpTo || isInSelectedOrder(id)) {
                paintOperation(id, whole);
                paintedUpTo = std::floor(whole.right());
            }
        }
    }

    void paintArrivals(Span range) {
        double paintedUpTo = frame_.plot.left() - 1;
        for (const Span trip : scene_.arrivalsWithin(row_, range)) {
            const QRectF bar = frame_.barRect(row_, trip);
            if (bar.right() >= paintedUpTo + 1) {
                paintTransport(painter_, bar.left(), bar.right(), bar.bottom() + 3, theme_);
                paintedUpTo = bar.right();
            }
        }
    }

    void paintSelection() {
        if (selected_ == kNone || scene_.rowOf(selected_) != row_) {
            return;
        }
        const Slot& slot = scene_.slot(selected_);
        if (slot.end >= visible_.begin && slot.setupStart <= visible_.end) {
            painter_.setPen(QPen(theme_.text, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter_.setBrush(Qt::NoBrush);
            painter_.drawRect(wholeBar(selected_));
        }
    }

private:
    [[nodiscard]] JobId jobOf(OperationId id) const { return scene_.problem().operations[id].job; }

    [[nodiscard]] bool isInSelectedOrder(OperationId id) const {
        return selected_ != kNone && jobOf(id) == jobOf(selected_);
    }

    [[nodiscard]] QRectF wholeBar(OperationId id) const { return frame_.barRect(row_, scene_.spanOf(id)); }

    /// The visible stretches of `span` in which the machine works.
    [[nodiscard]] std::vector<Span> piecesOf(const Slot& slot, Span span) const {
        return scene_.problem()
            .hours(slot.machine)
            .openWithin({std::max(span.begin, visible_.begin), std::min(span.end, visible_.end)});
    }

    void paintOperation(OperationId id, const QRectF& whole) {
        const bool fades = selected_ != kNone && !isInSelectedOrder(id);
        const Theme& theme = fades ? fadedTheme_ : theme_;
        const QColor own = theme.monochrome ? theme.grid : fillColour(jobOf(id));
        const QColor fill = fades ? faded(own, theme.background) : own;
        const auto markIfLate = [&](const QRectF& bar) {
            if (scene_.isLate(jobOf(id))) {
                paintLateMark(painter_, bar, theme);
            }
        };
        if (whole.width() < 3) {
            paintProcessing(painter_, whole, fill);
            markIfLate(whole);
            return;
        }
        const Slot& slot = scene_.slot(id);
        paintPause(painter_, whole, fill);
        for (const Span piece : piecesOf(slot, {scene_.spanOf(id).begin, slot.start})) {
            paintSetup(painter_, frame_.barRect(row_, piece), theme);
        }
        QRectF widest;
        for (const Span piece : piecesOf(slot, {slot.start, slot.end})) {
            const QRectF bar = frame_.barRect(row_, piece);
            paintProcessing(painter_, bar, fill);
            markIfLate(bar);
            widest = bar.width() > widest.width() ? bar : widest;
        }
        paintLabel(id, widest, fades ? theme.mutedText : textOnFill());
    }

    [[nodiscard]] bool fits(const QString& label, double room) const {
        constexpr double kMargin = 4;
        // Shaping text is slow, so a rough count turns most labels down first.
        const double roughly = 0.4 * metrics_.height() * static_cast<double>(label.size());
        return roughly + kMargin <= room && metrics_.horizontalAdvance(label) + kMargin <= room;
    }

    /// The longest wording that fits inside the bar, upright if need be, so that labels can never overlap.
    void paintLabel(OperationId id, const QRectF& bar, const QColor& colour) {
        if (bar.width() < metrics_.ascent()) {
            return;
        }
        painter_.setPen(colour);
        const Problem& problem = scene_.problem();
        const QString shortest = scene_.shortLabel(jobOf(id));
        for (const QString& label : {toText(problem.label(id)), toText(problem.jobs[jobOf(id)].id), shortest}) {
            if (fits(label, bar.width())) {
                painter_.drawText(bar, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip, label);
                return;
            }
        }
        if (fits(shortest, bar.height())) {
            painter_.save();
            painter_.translate(bar.center());
            painter_.rotate(-90);
            painter_.drawText(QPointF(-metrics_.horizontalAdvance(shortest) / 2, metrics_.capHeight() / 2), shortest);
            painter_.restore();
        }
    }

    QPainter& painter_;
    const GanttScene& scene_;
    const GanttFrame& frame_;
    const Theme& theme_;
    Theme fadedTheme_;
    QFontMetricsF metrics_;
    int row_;
    OperationId selected_;
    Span visible_;
};

} // namespace

void paintBars(QPainter& painter, const GanttPicture& picture, int row, Span range) {
    RowPainter bars(painter, picture, row);
    bars.paintOperations(range);
    bars.paintArrivals(range);
    bars.paintSelection();
}

} // namespace gantry
