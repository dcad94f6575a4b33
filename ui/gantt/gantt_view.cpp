#include "ui/gantt/gantt_view.h"

#include "ui/common/text/batch_facts.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_navigation.h"
#include "ui/gantt/gantt_painter.h"

#include <QPaintEvent>

#include <cmath>

namespace gantry {
namespace {

bool haveSameClock(const Plan& one, const Plan& other) {
    return one.unit == other.unit && one.start == other.start;
}

} // namespace

GanttView::GanttView(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Gantt chart"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 160);
    settling_.setSingleShot(true);
    settling_.setInterval(500);
    connect(this, &GanttView::sceneChanged, &settling_, &QTimer::stop);
    connect(&settling_, &QTimer::timeout, this, [this] {
        scene_->findHolds();
        viewport()->update();
    });
}

void GanttView::setSchedule(const ScheduledPlan& shown) {
    if (scene_ ? scene_->shown() == shown : !shown) {
        return;
    }
    const Selection before = std::exchange(selection_, {});
    if (scene_ && shown && haveSameClock(*scene_->shown().plan, *shown.plan)) {
        if (before.operation != kNone) {
            selection_.operation = counterpartOf(scene_->problem(), before.operation, *shown.problem);
            selection_.asOrder = before.asOrder && selection_.operation != kNone;
            selection_.asLoad = before.asLoad && selection_.operation != kNone;
        } else if (before.asset) {
            selection_.asset = counterpartOf(scene_->problem(), before.asset, *shown.problem);
        }
    } else {
        zoom_.reset();
        frame_.scroll = 0;
    }
    picked_ = {};
    scene_ = shown ? std::optional(GanttScene(shown, options_, GanttScene::Holds::LaterIfSlow)) : std::nullopt;
    layOut();
    setTimeBarVisible(timeBarVisible_);
    describeSelection();
    emit sceneChanged();
    if (selection_ != before) {
        emit selectionChanged(selected());
    }
}

void GanttView::setOptions(const GanttOptions& options) {
    const GanttOptions before = std::exchange(options_, options);
    if (before == options || !scene_) {
        return;
    }
    picked_ = {};
    scene_ = GanttScene(scene_->shown(), options_, GanttScene::Holds::LaterIfSlow);
    layOut();
    if (before.rows != options.rows) {
        place(0);
        scrollToRow(selected() != kNone ? selectedBar().row : scene_->rowOfAsset(selectedAsset()));
        describeSelection();
    }
    emit sceneChanged();
}

void GanttView::setEmptyHint(const QString& hint) {
    emptyHint_ = hint;
    if (!scene_) {
        viewport()->update();
    }
}

void GanttView::setLeastEnd(Time end) {
    leastEnd_ = end;
    place(frame_.scroll);
}

void GanttView::setTimeBarVisible(bool visible) {
    timeBarVisible_ = visible;
    // A scroll bar that came only with the first zoom would move the rows under the pointer.
    setHorizontalScrollBarPolicy(scene_ && visible ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
}

Span GanttView::extent() const {
    return {0, std::max(leastEnd_, scene_ ? scene_->extent().end : 1)};
}

int GanttView::rowAt(QPointF point) const {
    const int row = frame_.rowAt(point.y());
    const bool besidePlot = point.y() >= frame_.plot.top() && point.y() < frame_.plot.bottom();
    return scene_ && besidePlot && row < scene_->rowCount() ? row : kNone;
}

OperationId GanttView::operationAt(QPointF point) const {
    const Spot spot = spotAt(point);
    return spot.member != kNone || !spot.bar ? spot.member : scene_->operationOf(spot.bar);
}

Spot GanttView::spotAt(QPointF point) const {
    constexpr double kReachInPixels = 3;
    if (const std::optional<OpenLoad> load = openLoad(); load && load->bounds().contains(point)) {
        return {load->bar(), load->operationAt(point)};
    }
    const int row = rowAt(point);
    if (row == kNone || !frame_.plot.contains(point)) {
        return {};
    }
    return {
        scene_->barNear(row, frame_.momentAt(point.x()), std::llround(kReachInPixels / frame_.scale.pixelsPerTick))};
}

void GanttView::select(OperationId id) {
    setSelection({.operation = id});
}

void GanttView::pick(Spot spot) {
    picked_ = spot.bar;
    viewport()->update();
    if (spot.member != kNone || !spot.bar) {
        select(spot.member);
    } else {
        setSelection({.operation = scene_->operationOf(spot.bar), .asLoad = scene_->isSharedLoad(spot.bar)});
    }
}

void GanttView::click(Spot spot) {
    const std::optional<OpenLoad> open = openLoad();
    if (spot.bar && spot.member == kNone && !(open && open->bar() == spot.bar)) {
        spot.member = scene_->operationOf(spot.bar);
    }
    pick(spot);
}

bool GanttView::isLoadSelected() const {
    return selection_.asLoad && scene_->isSharedLoad(selectedBar());
}

std::optional<OpenLoad> GanttView::openLoad() const {
    if (selected() == kNone || !scene_->problem().hasBatches() || isLoadSelected()) {
        return std::nullopt;
    }
    Spot spot{selectedBar(), selected()};
    for (const OperationId id : isOrderSelected() ? scene_->problem().jobs[selectedOrder()].operations : IdRange()) {
        spot = scene_->isSharedLoad(spot.bar) ? spot : Spot{scene_->barOf(id), id};
    }
    if (!scene_->isSharedLoad(spot.bar)) {
        return std::nullopt;
    }
    const Span span = scene_->spanOf(spot.bar);
    const Span visible = frame_.spanUnder(frame_.plot);
    const bool isInView = span.end >= visible.begin && span.begin <= visible.end &&
                          frame_.plot.contains(frame_.rowRect(spot.bar.row).center());
    return isInView ? std::optional(OpenLoad(*scene_, frame_, spot, QFontMetricsF(font()))) : std::nullopt;
}

Bar GanttView::selectedBar() const {
    if (selected() == kNone) {
        return {};
    }
    return scene_->standsFor(picked_, selected()) ? picked_ : scene_->barOf(selected());
}

void GanttView::selectAsset(Asset asset) {
    setSelection({.asset = asset});
    if (scene_) {
        scrollToRow(scene_->rowOfAsset(asset));
    }
}

void GanttView::selectOrder(JobId job) {
    setSelection({.operation = selectedOrder() == job ? selected() : scene_->problem().jobs[job].operations.first,
                  .asOrder = true});
    scrollTo(selected());
}

JobId GanttView::selectedOrder() const {
    return selected() == kNone ? kNone : scene_->jobOf(selected());
}

void GanttView::setSelection(Selection selection) {
    if (std::exchange(selection_, selection) != selection) {
        viewport()->update();
        describeSelection();
        emit selectionChanged(selected());
    }
}

void GanttView::describeSelection() {
    if (selected() == kNone) {
        setAccessibleDescription({});
        return;
    }
    const Problem& problem = scene_->problem();
    const Slot& slot = scene_->slot(selected());
    const OperationId id = selected();
    const QString load =
        scene_->isOnBatchMachine(id)
            ? joinedRemarks({loadTitle(scene_->loads(), id), loadSummary(scene_->shown(), scene_->loadWith(id))})
            : QString();
    const QString stay =
        tr("%1 on %2, from %3 until %4")
            .arg(isLoadSelected() ? load : toText(problem.label(id)), machineLabel(*scene_->shown().plan, slot.machine),
                 momentLabel(problem.timebase, slot.start), momentLabel(problem.timebase, slot.end));
    setAccessibleDescription(joinedRemarks({stay, isLoadSelected() ? tr("Space opens it") : load}));
}

void GanttView::paintEvent(QPaintEvent* event) {
    if (!scene_) {
        paintEmptyHint(*viewport(), emptyHint_);
        return;
    }
    if (scene_->lacksHolds() && !settling_.isActive()) {
        settling_.start();
    }
    QPainter painter(viewport());
    paintGantt(
        painter,
        {*scene_, frame_, Theme::of(palette()), selected(), selectedAsset(), selectedBar().row, isLoadSelected()},
        event->rect());
    if (const std::optional<OpenLoad> load = openLoad()) {
        load->paint(painter, Theme::of(palette()));
    }
}

} // namespace gantry
