#include "ui/board/overview_strip.h"

#include "engine/schedule/worked_spans.h"
#include "ui/common/theme/blend.h"
#include "ui/gantt/gantt_legend.h"
#include "ui/gantt/gantt_marks.h"

#include <QMouseEvent>

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr double kSideReach = 4;

/// For each column of pixels, how many machines work in it on average. Unlimited ones would dwarf the rest.
struct WorkCurve {
    std::vector<double> all;
    std::vector<double> late;
};

void addStretch(std::vector<double>& columns, double left, double right) {
    const int end = std::min(static_cast<int>(columns.size()), static_cast<int>(std::ceil(right)));
    for (int column = std::max(0, static_cast<int>(left)); column < end; ++column) {
        columns[column] += std::min(right, column + 1.0) - std::max(left, column + 0.0);
    }
}

WorkCurve workCurveOf(const GanttScene& scene, const TimeScale& scale, int width) {
    WorkCurve curve{std::vector<double>(width), std::vector<double>(width)};
    for (const OperationId id : scene.problem().operationIds()) {
        const std::span<const OperationId> load = scene.loadWith(id);
        if (id != load.front() || scene.problem().machines[scene.slot(id).machine].isUnlimited()) {
            continue;
        }
        const bool isLate = scene.anyIsLate(load);
        for (const Phase phase : kPhases) {
            for (const Span piece : workedSpans(scene.problem(), scene.slot(id), phase)) {
                addStretch(curve.all, scale.toPixel(piece.begin), scale.toPixel(piece.end));
                if (isLate) {
                    addStretch(curve.late, scale.toPixel(piece.begin), scale.toPixel(piece.end));
                }
            }
        }
    }
    return curve;
}

} // namespace

OverviewStrip::OverviewStrip(GanttView& chart, QWidget* parent) : QWidget(parent), chart_(chart) {
    setAccessibleName(tr("Overview"));
    setToolTip(tr("How many machines work, with late orders in red.\n"
                  "Drag to choose the times that the chart shows; double-click to see all."));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMouseTracking(true);
    connect(&chart_, &GanttView::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&chart_, &GanttView::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&chart_, &GanttView::sceneChanged, this, [this] {
        work_ = {};
        update();
    });
}

QSize OverviewStrip::sizeHint() const {
    return {0, fontMetrics().height() + 8};
}

QRectF OverviewStrip::track() const {
    return {chart_.frame().plot.left(), 1, chart_.frame().plot.width(), height() - 2.0};
}

TimeScale OverviewStrip::scale() const {
    return TimeScale::fitting(chart_.extent(), track().width());
}

double OverviewStrip::xOf(Time moment) const {
    return track().left() + scale().toPixel(moment);
}

QRectF OverviewStrip::shownPart() const {
    const TimeScale& shown = chart_.frame().scale;
    const double share = scale().pixelsPerTick / shown.pixelsPerTick;
    return {track().left() + shown.origin * scale().pixelsPerTick, track().top(), share * track().width(),
            track().height()};
}

void OverviewStrip::paintWork() {
    const Theme& theme = Theme::of(palette());
    work_ = QPixmap((track().size() * devicePixelRatioF()).toSize());
    work_.fill(theme.background);
    const WorkCurve curve =
        workCurveOf(*chart_.scene(), TimeScale::fitting(chart_.extent(), work_.width()), work_.width());
    const double perMachine = (work_.height() - 2) / std::max(1.0, std::ranges::max(curve.all));
    QPainter painter(&work_);
    const auto paintColumn = [&](int x, double machines, const QColor& colour) {
        const int length = static_cast<int>(std::ceil(machines * perMachine));
        painter.fillRect(x, work_.height() - length, 1, length, colour);
    };
    for (int x = 0; x < work_.width(); ++x) {
        paintColumn(x, curve.all[x], theme.rule);
        paintColumn(x, curve.late[x], blend(theme.alarm, theme.background, 0.3));
    }
}

void OverviewStrip::paintEvent(QPaintEvent* /*event*/) {
    const GanttScene* scene = chart_.scene();
    if (scene == nullptr || track().width() < 1) {
        return;
    }
    if (work_.size() != (track().size() * devicePixelRatioF()).toSize()) {
        paintWork();
    }
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.grid);
    painter.fillRect(rect().adjusted(0, 1, 0, -1), theme.header);
    painter.drawPixmap(track(), work_, work_.rect());
    if (showsNow(*scene)) {
        paintNowLine(painter, xOf(scene->problem().now), track().top(), track().bottom(), theme);
    }
    if (const JobId job = chart_.selectedOrder(); job != kNone) {
        const Span order = scene->spanOfOrder(job);
        painter.fillRect(QRectF(xOf(order.begin), 3, std::max(2.0, xOf(order.end) - xOf(order.begin)), 3), theme.text);
    }
    if (chart_.zoom()) {
        const QRectF part = shownPart().adjusted(-1, 0, 1, 0);
        QColor tint = theme.accent;
        tint.setAlpha(45);
        painter.fillRect(part, tint);
        paintOutline(painter, part, theme.accent, 1);
    }
}

void OverviewStrip::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        work_ = {};
    }
    QWidget::changeEvent(event);
}

std::optional<double> OverviewStrip::sideOpposite(double x) const {
    const QRectF part = shownPart();
    // A narrow frame has to leave room for carrying it.
    if (!chart_.zoom() || part.width() < 4 * kSideReach) {
        return std::nullopt;
    }
    if (std::abs(x - part.left()) <= kSideReach) {
        return part.right();
    }
    return std::abs(x - part.right()) <= kSideReach ? std::optional(part.left()) : std::nullopt;
}

void OverviewStrip::moveFrameTo(double left) {
    chart_.setZoom(TimeScale{scale().toTicks(left - track().left()), chart_.frame().scale.pixelsPerTick});
}

void OverviewStrip::mousePressEvent(QMouseEvent* event) {
    const double x = event->position().x();
    const QRectF part = shownPart();
    fixedSide_ = chart_.zoom() ? sideOpposite(x) : x;
    grip_ = x >= part.left() && x <= part.right() ? x - part.left() : part.width() / 2;
    if (!fixedSide_ && event->button() == Qt::LeftButton) {
        moveFrameTo(x - grip_);
    }
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(sideOpposite(x) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    } else if (!fixedSide_) {
        moveFrameTo(x - grip_);
    } else if (std::abs(x - *fixedSide_) >= kSideReach) {
        const auto within = [&](double place) { return std::clamp(place - track().left(), 0.0, track().width()); };
        const Span chosen = scale().spanBetween(within(std::min(x, *fixedSide_)), within(std::max(x, *fixedSide_)));
        if (chosen.end - chosen.begin > 1) {
            chart_.setZoom(TimeScale::fitting(chosen, track().width()));
        }
    }
}

void OverviewStrip::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fixedSide_.reset();
    chart_.zoomToFit();
}

void OverviewStrip::wheelEvent(QWheelEvent* event) {
    chart_.panBy({-1.0 * (event->angleDelta().x() + event->angleDelta().y()), 0});
}

} // namespace gantry
