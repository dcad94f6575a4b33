#include "ui/gantt/gantt_bars.h"

#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/blend.h"
#include "ui/gantt/gantt_marks.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kFading = 0.67;

Theme fadedCopyOf(Theme theme) {
    for (QColor* colour : {&theme.setup, &theme.alarm, &theme.accent, &theme.mutedText}) {
        *colour = blend(*colour, theme.background, kFading);
    }
    return theme;
}

class BarPainter {
public:
    BarPainter(QPainter& painter, LabelPainter& labels, const GanttPicture& picture)
        : boxes_(BoxPainter::quick(painter)), labels_(labels), picture_(picture), scene_(picture.scene),
          frame_(picture.frame), fadedTheme_(fadedCopyOf(picture.theme)), visible_(frame_.spanUnder(frame_.plot)),
          narrowestLabelled_(labels.metrics().ascent()),
          fadesSome_(picture.selected != kNone || picture.selectedMachine != kNone || !scene_.criticalPath().empty()) {}

    void paintOperations(int row, Span range) {
        double paintedUpTo = frame_.plot.left() - 1;
        for (const OperationId id : scene_.operationsWithin(row, range)) {
            const QRectF whole = frame_.barRect(row, scene_.spanOf(id));
            // Far out, many operations fall on one pixel, and only the first of them is painted.
            if (whole.width() > 1 || whole.left() >= paintedUpTo || standsOut(id)) {
                paintOperation(id, whole);
                paintedUpTo = std::floor(whole.right());
            }
        }
    }

    void paintArrivals(int row, Span range) {
        const double lane = frame_.laneOf(row);
        double paintedUpTo = frame_.plot.left() - 1;
        for (const Span trip : scene_.arrivalsWithin(row, range)) {
            const QRectF bar = frame_.barRect(row, trip);
            if (bar.right() >= paintedUpTo + 1) {
                paintTransport(boxes_, bar.left(), bar.right(), lane, fadesSome_ ? fadedTheme_ : picture_.theme);
                paintedUpTo = bar.right();
            }
        }
    }

private:
    struct Look {
        const Theme& theme;
        QColor fill;
        QColor ink;
    };

    [[nodiscard]] bool standsOut(OperationId id) const {
        return fadesSome_ && (scene_.isCritical(id) || scene_.slot(id).machine == picture_.selectedMachine ||
                              (picture_.selected != kNone && scene_.jobOf(id) == scene_.jobOf(picture_.selected)));
    }

    [[nodiscard]] Look lookOf(OperationId id) const {
        const Theme& theme = picture_.theme;
        const QColor& own = scene_.colours().fill(id, theme);
        const bool recedes = scene_.badgeOf(id) == Badge::Done && !standsOut(id);
        const QColor fill = recedes ? blend(own, theme.grid, 0.75) : own;
        if (fadesSome_ && !standsOut(id)) {
            return {fadedTheme_, blend(fill, theme.background, kFading), theme.mutedText};
        }
        return {theme, fill, theme.monochrome || recedes ? theme.text : textOnFill()};
    }

    [[nodiscard]] const WorkingTime& hoursFor(OperationId id) const {
        return scene_.problem().hours(scene_.slot(id).machine);
    }

    [[nodiscard]] bool pausesWithin(OperationId id, Span span) const {
        return hoursFor(id).worked(span.end) - hoursFor(id).worked(span.begin) < span.end - span.begin;
    }

    /// Calls `paint` for the visible stretches of `span` in which the operation's machine works.
    template <typename Paint>
    void forEachPiece(OperationId id, Span span, const Paint& paint) const {
        span = {std::max(span.begin, visible_.begin), std::min(span.end, visible_.end)};
        if (span.begin >= span.end) {
            return;
        }
        if (!pausesWithin(id, span)) {
            paint(frame_.barRect(scene_.rowOf(id), span));
            return;
        }
        for (const Span piece : hoursFor(id).openWithin(span)) {
            paint(frame_.barRect(scene_.rowOf(id), piece));
        }
    }

    void paintWork(OperationId id, const QRectF& bar, const Look& look) {
        paintProcessing(boxes_, bar, look.fill, look.theme);
        if (scene_.isLate(scene_.jobOf(id))) {
            paintLateMark(boxes_, bar, look.theme);
        }
        if (scene_.isMarkedAsMoved(id)) {
            paintMovedMark(boxes_, bar, look.theme);
        }
    }

    void paintOperation(OperationId id, const QRectF& whole) {
        const Look look = lookOf(id);
        const Slot& slot = scene_.slot(id);
        if (whole.width() < 3) {
            paintWork(id, whole, look);
            return;
        }
        if (pausesWithin(id, scene_.spanOf(id))) {
            paintPause(boxes_, whole, look.theme.monochrome ? look.theme.mutedText : look.fill);
        }
        forEachPiece(id, {scene_.spanOf(id).begin, slot.start},
                     [&](const QRectF& bar) { paintSetup(boxes_, bar, look.theme); });
        QRectF widest;
        forEachPiece(id, {slot.start, slot.end}, [&](const QRectF& bar) {
            paintWork(id, bar, look);
            widest = bar.width() > widest.width() ? bar : widest;
        });
        if (const Badge badge = scene_.badgeOf(id); badge != Badge::None) {
            paintBadge(boxes_.painter(), widest, badge, look.ink);
            widest.adjust(kBadgeWidth - 1, 0, 0, 0);
        }
        if (widest.width() >= narrowestLabelled_) {
            paintLabel(id, widest, look.ink);
        }
    }

    /// Says what the row's own label does not. `detail` runs from 0, the shortest, to kFullDetail.
    [[nodiscard]] QString wording(OperationId id, int detail) const {
        const Problem& problem = scene_.problem();
        if (scene_.options().rows == RowKind::Machines) {
            return detail == 0 ? scene_.shortLabel(scene_.jobOf(id))
                               : toText(detail == 1 ? problem.jobs[scene_.jobOf(id)].id : problem.label(id));
        }
        const QString step = toText(problem.operations[id].id);
        const QString machine = machineLabel(*scene_.shown().plan, scene_.slot(id).machine);
        return detail == 0 ? step : detail == 1 ? machine : step + " · " + machine;
    }

    /// The longest wording that fits inside the bar, upright if need be, so that labels can never overlap.
    void paintLabel(OperationId id, const QRectF& bar, const QColor& ink) {
        constexpr double kMargin = 4;
        constexpr int kFullDetail = 2;
        QString label = wording(id, 0);
        double width = labels_.widthOf(label);
        if (width + kMargin > bar.width()) {
            if (width + kMargin <= bar.height()) {
                labels_.addUpright(bar.center() + QPointF(0, width / 2), label, ink);
            }
            return;
        }
        for (int detail = 1; detail <= kFullDetail; ++detail) {
            const QString longer = wording(id, detail);
            const double longerWidth = labels_.widthOf(longer);
            if (longerWidth + kMargin > bar.width()) {
                break;
            }
            label = longer;
            width = longerWidth;
        }
        labels_.add(bar.center() - QPointF(width / 2, 0), label, ink);
    }

    BoxPainter boxes_;
    LabelPainter& labels_;
    const GanttPicture& picture_;
    const GanttScene& scene_;
    const GanttFrame& frame_;
    Theme fadedTheme_;
    Span visible_;
    double narrowestLabelled_;
    bool fadesSome_;
};

} // namespace

void paintBars(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, IdRange rows, Span range) {
    BarPainter bars(painter, labels, picture);
    for (const int row : rows) {
        bars.paintOperations(row, range);
        bars.paintArrivals(row, range);
    }
    labels.flush();
}

} // namespace gantry
