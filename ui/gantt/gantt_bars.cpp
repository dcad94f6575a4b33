#include "ui/gantt/gantt_bars.h"

#include "engine/model/lots.h"
#include "engine/schedule/worked_spans.h"
#include "ui/common/text/batch_facts.h"
#include "ui/common/theme/blend.h"
#include "ui/gantt/bar_labels.h"
#include "ui/gantt/gantt_marks.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kFading = 0.67;

Theme fadedCopyOf(Theme theme) {
    for (QColor* colour : {&theme.setup, &theme.alarm, &theme.accent, &theme.mutedText, &theme.waiting}) {
        *colour = blend(*colour, theme.background, kFading);
    }
    return theme;
}

class BarPainter {
public:
    BarPainter(QPainter& painter, LabelPainter& labels, const GanttPicture& picture)
        : boxes_(BoxPainter::quick(painter)), labeller_(painter, labels, picture.scene), picture_(picture),
          scene_(picture.scene), frame_(picture.frame), fadedTheme_(fadedCopyOf(picture.theme)),
          visible_(frame_.spanUnder(frame_.plot)),
          fadesSome_(picture.selected != kNone || picture.selectedAsset || !scene_.criticalPath().empty()) {
        for (const OperationId id : picture.selection()) {
            selectedOrders_.push_back(orderOf(id));
        }
    }

    void paintOperations(int row, Span range) {
        double paintedUpTo = frame_.plot.left() - 1;
        for (const int position : scene_.barsWithin(row, range)) {
            const Bar bar{row, position};
            const QRectF whole = frame_.barRect(row, scene_.spanOf(bar));
            // Far out, many operations fall on one pixel, and only the first of them is painted.
            if (whole.width() > 1 || whole.left() >= paintedUpTo || standsOut(leadOf(bar))) {
                paintBar(bar, whole);
                paintedUpTo = std::floor(whole.right());
            }
        }
    }

    void paintHolds(int row, Span range) {
        for (const Hold& hold : scene_.holdsWithin(row, range)) {
            if (const QRectF box = frame_.barRect(row, hold.shortage.time); box.width() > 1) {
                paintWaiting(boxes_, box, lookOf(leadOf(scene_.barOf(hold.operation))).theme);
            }
        }
    }

    /// The links between bars do this for the rows of machines and orders.
    void outlineDuties(int row, Span range) {
        const Theme& theme = picture_.theme;
        for (const int position :
             fadesSome_&& scene_.rows()[row].resource != kNone ? scene_.barsWithin(row, range) : IdRange()) {
            const Bar bar{row, position};
            const QRectF box = frame_.barRect(row, scene_.spanOf(bar));
            if (scene_.standsFor(bar, picture_.selected)) {
                paintOutline(boxes_.painter(), box.adjusted(-2, -2, 2, 2), theme.text, 2);
            } else if (holdsForAny(bar, &GanttScene::isCritical)) {
                paintOutline(boxes_.painter(), box, theme.text, theme.monochrome ? 2 : 1);
            }
        }
    }

    void paintArrivals(int row, Span range) {
        const double track = frame_.trackOf(row);
        double paintedUpTo = frame_.plot.left() - 1;
        for (const Span trip : scene_.arrivalsWithin(row, range)) {
            const QRectF bar = frame_.barRect(row, trip);
            if (bar.right() >= paintedUpTo + 1) {
                paintTransport(boxes_, bar.left(), bar.right(), track, fadesSome_ ? fadedTheme_ : picture_.theme);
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

    [[nodiscard]] std::string_view orderOf(OperationId id) const {
        return orderIdOf(scene_.problem().jobs[scene_.jobOf(id)]);
    }

    [[nodiscard]] bool standsOut(OperationId id) const {
        return fadesSome_ && (scene_.isCritical(id) || picture_.selectedAsset.worksOn(scene_.slot(id)) ||
                              std::ranges::count(selectedOrders_, orderOf(id)) > 0);
    }

    [[nodiscard]] bool holdsForAny(Bar bar, bool (GanttScene::*test)(OperationId) const) const {
        return std::ranges::any_of(scene_.operationsOf(bar), [&](OperationId id) { return (scene_.*test)(id); });
    }

    /// The operation that gives a bar its look. In a load it is one that stands out, if any does.
    [[nodiscard]] OperationId leadOf(Bar bar) const {
        const std::span<const OperationId> all = scene_.operationsOf(bar);
        const auto lead =
            all.size() > 1 ? std::ranges::find_if(all, [this](OperationId id) { return standsOut(id); }) : all.end();
        return lead == all.end() ? all.front() : *lead;
    }

    /// Of a load, that of the operation which is fixed most.
    [[nodiscard]] Badge badgeOf(Bar bar) const {
        Badge most = Badge::None;
        for (const OperationId id : scene_.operationsOf(bar)) {
            most = std::max(most, scene_.badgeOf(id));
        }
        return most;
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

    /// Whether the work may come in several pieces. A part that is at a supplier stays there overnight, so that is one.
    [[nodiscard]] bool isBroken(const Slot& slot, Span span) const {
        const Machine& machine = scene_.problem().machines[slot.machine];
        return !slot.work.empty() ||
               (!machine.isUnlimited() && machine.hours->workedWithin(span) < span.end - span.begin);
    }

    /// Calls `paint` with the place and the beginning of each visible stretch of the bar in which the phase is worked.
    template <typename Paint>
    void forEachPiece(Bar bar, Phase phase, const Paint& paint) const {
        const Slot& slot = scene_.slot(scene_.operationOf(bar));
        const Span whole = scene_.spanOf(bar);
        const Span span{std::max({whole.begin, visible_.begin, phase == Phase::Run ? slot.start : 0}),
                        std::min({whole.end, visible_.end, phase == Phase::Setup ? slot.start : kNever})};
        if (span.begin >= span.end) {
            return;
        }
        if (!isBroken(slot, span)) {
            paint(frame_.barRect(bar.row, span), span.begin);
            return;
        }
        for (const Span piece : workedSpans(scene_.problem(), slot, phase, span)) {
            paint(frame_.barRect(bar.row, piece), piece.begin);
        }
    }

    /// It has the colour of the order that stands out or of all its orders, and else none. Its parts are as light or as
    /// dark as the whole, so that one ink can be read on all of them.
    void paintVessel(Bar bar, const QRectF& box, const Look& look) {
        const Theme& theme = picture_.theme;
        const bool isLit = look.ink == textOnFill() || theme.monochrome;
        const QColor ground = isLit ? Theme::light().background : theme.background;
        const bool singlesOut = standsOut(leadOf(bar));
        std::vector<LoadLayer> layers;
        bool isMixed = false;
        for (const OperationId& id : scene_.operationsOf(bar)) {
            const bool recedes = singlesOut && !standsOut(id);
            const QColor fill = recedes ? blend(scene_.colours().fill(id, theme), ground, kFading) : lookOf(id).fill;
            isMixed = isMixed || (!recedes && fill != look.fill);
            layers.push_back({fillOf(scene_.shown(), {&id, 1}), theme.monochrome ? look.theme.mutedText : fill});
        }
        const QColor neutral = isLit ? blend(Theme::light().rule, ground, 0.3) : theme.grid;
        const QColor filled = isMixed ? neutral : look.fill;
        paintLoad(boxes_, box, layers, {filled, blend(filled, ground, 0.8), look.theme.mutedText});
    }

    void paintWork(Bar bar, const QRectF& box, const Look& look) {
        const MachineId machine = scene_.rows()[bar.row].machine;
        if (machine != kNone && scene_.problem().machines[machine].isBatch()) {
            paintVessel(bar, box, look);
        } else {
            paintProcessing(boxes_, box, look.fill, look.theme);
        }
        if (scene_.anyIsLate(scene_.operationsOf(bar))) {
            paintLateMark(boxes_, box, look.theme);
        }
        if (scene_.showsMoves() && holdsForAny(bar, &GanttScene::isMarkedAsMoved)) {
            paintMovedMark(boxes_, box, look.theme);
        }
    }

    /// A setter's row is all setups, so there they get a seam, their order's colour and a label.
    void paintSetupOf(Bar bar, const Look& look) {
        const bool isDuty = scene_.rows()[bar.row].resource != kNone;
        forEachPiece(bar, Phase::Setup, [&](const QRectF& box, Time begin) {
            paintSetup(boxes_, box, look.theme);
            if (isDuty && box.width() >= 4) {
                boxes_.fill({box.left(), box.bottom() - 2, box.width(), 2}, look.fill);
                boxes_.fill({box.right() - 1, box.top(), 1, box.height()}, look.theme.background);
            }
            if (isDuty && labeller_.hasRoomIn(box)) {
                const bool isFaded = &look.theme == &fadedTheme_;
                labeller_.label(bar, begin, box, isFaded ? look.ink : look.theme.background, look.theme.setup);
            }
        });
    }

    void paintBar(Bar bar, const QRectF& whole) {
        const OperationId id = leadOf(bar);
        const Look look = lookOf(id);
        const Slot& slot = scene_.slot(id);
        const Span span = scene_.spanOf(bar);
        const bool isSetupDuty = scene_.rows()[bar.row].resource != kNone && span.begin < slot.start;
        if (whole.width() < 3) {
            isSetupDuty ? paintSetup(boxes_, whole, look.theme) : paintWork(bar, whole, look);
            return;
        }
        if (isBroken(slot, span)) {
            paintPause(boxes_, whole, look.theme.monochrome ? look.theme.mutedText : look.fill);
        }
        paintSetupOf(bar, look);
        QRectF widest;
        Time widestBegin = 0;
        forEachPiece(bar, Phase::Run, [&](const QRectF& box, Time begin) {
            paintWork(bar, box, look);
            if (box.width() > widest.width()) {
                widest = box;
                widestBegin = begin;
            }
        });
        if (frame_.isLane(bar.row) && !labeller_.isHighEnough(whole)) {
            return;
        }
        if (const Badge badge = badgeOf(bar); badge != Badge::None) {
            paintBadge(boxes_.painter(), widest, badge, look.ink);
            widest.adjust(kBadgeWidth - 1, 0, 0, 0);
        }
        if (labeller_.hasRoomIn(widest)) {
            labeller_.label(bar, widestBegin, widest, look.ink);
        }
    }

    BoxPainter boxes_;
    BarLabeller labeller_;
    const GanttPicture& picture_;
    const GanttScene& scene_;
    const GanttFrame& frame_;
    Theme fadedTheme_;
    Span visible_;
    bool fadesSome_;
    std::vector<std::string_view> selectedOrders_;
};

} // namespace

void paintBars(QPainter& painter, LabelPainter& labels, const GanttPicture& picture, IdRange rows, Span range) {
    BarPainter bars(painter, labels, picture);
    for (const int row : rows) {
        bars.paintOperations(row, range);
        bars.paintHolds(row, range);
        bars.outlineDuties(row, range);
        bars.paintArrivals(row, range);
    }
    labels.flush();
}

} // namespace gantry
