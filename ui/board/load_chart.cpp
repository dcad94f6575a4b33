#include "ui/board/load_chart.h"

#include "ui/common/text/explanation_facts.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_marks.h"

#include <QBarSet>
#include <QGraphicsLayout>
#include <QHelpEvent>
#include <QToolTip>

#include <algorithm>
#include <array>

namespace gantry {
namespace {

constexpr int kNameGap = 8;
constexpr std::array kLoadParts{&MachineLoad::processing, &MachineLoad::setup, &MachineLoad::idle,
                                &MachineLoad::closed};

double percentOf(const MachineLoad& load, Time part) {
    const Time whole = load.processing + load.setup + load.idle + load.closed;
    return whole > 0 ? 100 * static_cast<double>(part) / static_cast<double>(whole) : 0;
}

/// People's names are long, and on one line would leave room for few bars.
QStringList nameLines(const Plan& plan, Asset asset) {
    const QString name = assetLabel(plan, asset);
    return asset.isResource() ? onTwoLines(name).split('\n') : QStringList(name);
}

} // namespace

LoadChart::LoadChart(QWidget* parent)
    : QChartView(parent), series_(new QStackedBarSeries), names_(new QBarCategoryAxis), shares_(new QValueAxis) {
    for (const QString& title : {tr("Working"), tr("Setup"), tr("Idle"), tr("Closed")}) {
        series_->append(new QBarSet(title));
    }
    series_->setBarWidth(0.7);
    chart()->addSeries(series_);
    chart()->addAxis(names_, Qt::AlignBottom);
    chart()->addAxis(shares_, Qt::AlignLeft);
    series_->attachAxis(names_);
    series_->attachAxis(shares_);
    names_->setGridLineVisible(false);
    names_->setTruncateLabels(false);
    shares_->setTickCount(3);
    shares_->setLabelFormat("%.0f%%");
    shares_->setTruncateLabels(false);
    chart()->legend()->hide();
    chart()->setMargins({2, 4, 6, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(160, 4 * fontMetrics().height());
    applyTheme();
}

void LoadChart::applyTheme() {
    const Theme& theme = Theme::of(palette());
    const std::array fills{fillColour(0), theme.setup, theme.background, theme.closed};
    for (std::size_t part = 0; part < fills.size(); ++part) {
        QBarSet* set = series_->barSets().at(static_cast<qsizetype>(part));
        set->setBrush(fills[part]);
        set->setPen(QPen(theme.rule, 1));
    }
    chart()->setBackgroundBrush(theme.background);
    setBackgroundBrush(theme.background);
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsFont(font());
        axis->setLabelsColor(theme.mutedText);
        axis->setLineVisible(false);
        axis->setGridLineColor(theme.grid);
    }
}

void LoadChart::showLoads(const ScheduledPlan& shown, std::vector<AssetLoad> loads) {
    shown_ = shown;
    loads_ = std::move(loads);
    showNames();
    for (std::size_t part = 0; part < kLoadParts.size(); ++part) {
        QList<double> values;
        for (const AssetLoad& load : loads_) {
            values.push_back(percentOf(load, load.*kLoadParts[part]));
        }
        QBarSet* set = series_->barSets().at(static_cast<qsizetype>(part));
        set->remove(0, set->count());
        set->append(values);
    }
    shares_->setRange(0, 100);
    viewport()->update();
}

void LoadChart::showNames() {
    const int room = roomForBars() / std::max(1, static_cast<int>(loads_.size())) - kNameGap;
    QStringList names;
    for (const AssetLoad& load : loads_) {
        // The axis reads markup, and drops a name that it already has.
        QStringList lines = nameLines(*shown_.plan, load.asset());
        for (QString& line : lines) {
            line = asHtml(fontMetrics().elidedText(line, Qt::ElideMiddle, room));
        }
        names.push_back(lines.join("<br>") + "<!--" + QString::number(names.size()) + "-->");
    }
    if (names != names_->categories()) {
        names_->setCategories(names);
    }
}

void LoadChart::setMarked(Asset asset) {
    marked_ = asset;
    viewport()->update();
}

int LoadChart::roomForBars() const {
    return width() - fontMetrics().horizontalAdvance("100%") - 24;
}

int LoadChart::capacityFor(const Plan& plan) const {
    int widest = fontMetrics().height();
    for (MachineId machine = 0; machine < std::ssize(plan.machines); ++machine) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(machineLabel(plan, machine)) + 1);
    }
    for (ResourceId resource = 0; resource < std::ssize(plan.resources); ++resource) {
        for (const QString& line : nameLines(plan, {.resource = resource})) {
            widest = std::max(widest, fontMetrics().horizontalAdvance(line) + 1);
        }
    }
    return std::max(1, roomForBars() / (std::min(widest, 6 * fontMetrics().height()) + kNameGap));
}

QRectF LoadChart::columnAt(int position) const {
    const QRectF plot = mapFromScene(chart()->mapRectToScene(chart()->plotArea())).boundingRect();
    const double pitch = plot.width() / static_cast<double>(std::max<std::size_t>(1, loads_.size()));
    return {plot.left() + position * pitch, 1, pitch, viewport()->height() - 2.0};
}

const AssetLoad* LoadChart::loadAt(QPointF point) const {
    for (int position = 0; position < std::ssize(loads_); ++position) {
        if (columnAt(position).contains(point)) {
            return &loads_[position];
        }
    }
    return nullptr;
}

bool LoadChart::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QChartView::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const AssetLoad* load = loadAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       load != nullptr ? factsHtml({loadFacts(shown_, *load)}, Theme::of(QToolTip::palette()))
                                       : QString(),
                       viewport());
    return true;
}

void LoadChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        applyTheme();
    }
}

void LoadChart::mousePressEvent(QMouseEvent* event) {
    const AssetLoad* load = loadAt(event->position());
    emit assetClicked(load != nullptr ? load->asset() : Asset());
}

void LoadChart::paintEvent(QPaintEvent* event) {
    QChartView::paintEvent(event);
    if (const auto marked = std::ranges::find(loads_, marked_, &AssetLoad::asset); marked != loads_.end()) {
        QPainter painter(viewport());
        paintOutline(painter, columnAt(static_cast<int>(marked - loads_.begin())), Theme::of(palette()).accent, 2);
    }
}

} // namespace gantry
