#include "ui/pareto/front_view.h"

#include "ui/common/widgets/widgets.h"
#include "ui/pareto/plot/cube_plot.h"
#include "ui/pareto/plot/plot_legend.h"
#include "ui/pareto/trade_off_text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>

#include <cmath>

namespace gantry {
namespace {

constexpr double kZoomStep = 1.3;

} // namespace

FrontView::FrontView(Exploration& exploration, std::optional<GoalPair> projection, QWidget* parent)
    : QWidget(parent), exploration_(exploration), projection_(projection) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (const auto signal : {&Exploration::selectionChanged, &Exploration::hoverChanged, &Exploration::zoomChanged}) {
        connect(&exploration, signal, this, qOverload<>(&QWidget::update));
    }
    connect(&exploration, &Exploration::selectionChanged, this, &FrontView::describe);
    setAccessibleName(tr("Plot of the trade-offs"));
}

std::unique_ptr<Plot> FrontView::plot() const {
    PlotCanvas on = canvas();
    if (projection_) {
        return std::make_unique<FlatPlot>(exploration_.scene(), on, *projection_);
    }
    on.area.setTop(on.area.top() + PlotLegend(exploration_.tradeOffs(), on).height() + 4);
    return mainPlot(exploration_.scene(), on, angle_);
}

void FrontView::zoomIn() {
    zoomAroundSelection(kZoomStep);
}

void FrontView::zoomOut() {
    zoomAroundSelection(1 / kZoomStep);
}

void FrontView::reset() {
    angle_ = {};
    exploration_.setZoom({});
}

QSize FrontView::minimumSizeHint() const {
    return fontMetrics().height() * (projection_ ? QSize(8, 7) : QSize(18, 14));
}

bool FrontView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int point = pointAt(help->pos());
        QToolTip::showText(help->globalPos(),
                           point == kNone
                               ? QString()
                               : factsHtml({tradeOffFacts(exploration_.tradeOffs(), point)}, Theme::of(palette())),
                           this, QRect(help->pos() - QPoint(4, 4), QSize(9, 9)));
        return true;
    }
    if (event->type() == QEvent::Leave) {
        exploration_.hover(kNone);
    }
    return QWidget::event(event);
}

void FrontView::paintEvent(QPaintEvent* /*event*/) {
    const PlotCanvas on = canvas();
    QPainter painter(this);
    painter.fillRect(rect(), on.theme.background);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(on.theme.accent);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (exploration_.tradeOffs().count() > 0) {
        plot()->paint(painter, stamps_);
    }
    if (!projection_) {
        PlotLegend(exploration_.tradeOffs(), on).paint(painter);
    }
    painter.end();
    if (!projection_ && exploration_.tradeOffs().count() == 0) {
        paintEmptyHint(*this, tr("Schedules appear here as the search finds them, from the runs ticked under Runs."));
    }
}

void FrontView::mousePressEvent(QMouseEvent* event) {
    drag_ = Drag{event->position()};
}

void FrontView::mouseMoveEvent(QMouseEvent* event) {
    constexpr double kDegreesPerPixel = 0.45;
    if (!drag_ || event->buttons() == Qt::NoButton) {
        const int point = pointAt(event->position());
        exploration_.hover(point);
        setCursor(point != kNone ? Qt::PointingHandCursor : isSpatial() ? Qt::OpenHandCursor : Qt::ArrowCursor);
        return;
    }
    const QPointF way = event->position() - drag_->last;
    if (!drag_->moved && way.manhattanLength() < QApplication::startDragDistance()) {
        return;
    }
    drag_ = Drag{event->position(), true};
    exploration_.hover(kNone);
    setCursor(Qt::ClosedHandCursor);
    if (isSpatial() && event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        turn(kDegreesPerPixel * way);
    } else {
        pan(way);
    }
}

void FrontView::mouseReleaseEvent(QMouseEvent* event) {
    if (drag_ && !drag_->moved && event->button() == Qt::LeftButton) {
        exploration_.select(pointAt(event->position()));
    }
    drag_.reset();
    unsetCursor();
}

void FrontView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (pointAt(event->position()) == kNone) {
        reset();
    } else {
        mousePressEvent(event);
    }
}

void FrontView::wheelEvent(QWheelEvent* event) {
    if (exploration_.tradeOffs().count() > 0) {
        const double factor = std::pow(kZoomStep, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep});
        exploration_.setZoom(exploration_.zoom().zoomed(factor, plot()->zoomAnchorAt(event->position())));
    }
}

void FrontView::keyPressEvent(QKeyEvent* event) {
    const bool withShift = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        return pressArrow({event->key() == Qt::Key_Left ? -1.0 : 1.0, 0}, withShift);
    case Qt::Key_Up:
    case Qt::Key_Down:
        return pressArrow({0, event->key() == Qt::Key_Up ? -1.0 : 1.0}, withShift);
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        return selectNext(0, event->key() == Qt::Key_PageDown);
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoomIn();
    case Qt::Key_Minus:
        return zoomOut();
    case Qt::Key_0:
    case Qt::Key_Home:
        return reset();
    default:
        QWidget::keyPressEvent(event);
    }
}

PlotCanvas FrontView::canvas() const {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * (projection_ ? 0.88 : 1));
    return {QRectF(rect()).adjusted(10, 6, projection_ ? -4 : -10, -4), small, Theme::of(palette())};
}

int FrontView::pointAt(QPointF position) const {
    constexpr double kReach = 11;
    return exploration_.tradeOffs().count() > 0 ? plot()->pointNear(position, kReach) : kNone;
}

void FrontView::zoomAroundSelection(double factor) {
    const PlotScene& scene = exploration_.scene();
    const UnitPoint anchor = scene.shows(scene.selected) ? scene.placeOf(scene.selected) : UnitPoint{0.5, 0.5, 0.5};
    exploration_.setZoom(exploration_.zoom().zoomed(factor, anchor));
}

void FrontView::pan(QPointF pixels) {
    if (exploration_.tradeOffs().count() > 0) {
        exploration_.setZoom(exploration_.zoom().panned(plot()->shiftOf(pixels)));
    }
}

void FrontView::turn(QPointF degrees) {
    angle_ = angle_.turned(-degrees.x(), degrees.y());
    update();
}

void FrontView::pressArrow(QPointF direction, bool withShift) {
    constexpr double kDegrees = 6;
    constexpr double kPixels = 30;
    const GoalPair goals = projection_.value_or(GoalPair());
    if (withShift) {
        pan(-kPixels * direction);
    } else if (isSpatial()) {
        turn(kDegrees * direction);
    } else {
        selectNext(direction.x() != 0 ? goals.across : goals.up, direction.x() - direction.y() > 0);
    }
}

void FrontView::selectNext(int goal, bool upwards) {
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    const int selected = exploration_.scene().selected;
    const int sign = upwards ? 1 : -1;
    const auto key = [&](int point) { return std::pair(sign * tradeOffs.value(point, goal), sign * point); };
    int next = kNone;
    for (int point = 0; point < tradeOffs.count(); ++point) {
        if (tradeOffs.at(point).allowed && (selected == kNone || key(point) > key(selected)) &&
            (next == kNone || key(point) < key(next))) {
            next = point;
        }
    }
    exploration_.select(next);
}

void FrontView::describe() {
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    if (projection_ && tradeOffs.goalCount() == 3) {
        const auto label = [&](int goal) { return tradeOffs.labelOf(tradeOffs.goals()[goal]); };
        setAccessibleName(tr("%1 against %2").arg(label(projection_->up), label(projection_->across)));
    }
    QStringList spoken;
    if (const int point = exploration_.scene().selected; point != kNone) {
        const FactSheet sheet = tradeOffFacts(tradeOffs, point);
        spoken.push_back(sheet.title);
        for (const Fact& fact : sheet.facts) {
            spoken.push_back(tr("%1: %2").arg(fact.label, fact.value));
        }
    }
    setAccessibleDescription(spoken.join('\n'));
}

} // namespace gantry
