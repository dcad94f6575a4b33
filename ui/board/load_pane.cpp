#include "ui/board/load_pane.h"

#include "ui/board/load_chart.h"
#include "ui/board/scene_follower.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_marks.h"

#include <QBarSet>
#include <QGridLayout>
#include <QKeyEvent>
#include <QSettings>

#include <algorithm>

namespace gantry {
namespace {

constexpr auto kBusiestFirstKey = "load/busiestFirst";

/// In the order of the stack. The legend of Qt Charts is too airy for a low pane, and cuts its words there.
class LoadLegend : public QWidget {
public:
    explicit LoadLegend(const LoadChart& bars) : bars_(bars) { setMinimumHeight(4 * fontMetrics().height()); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const int line = fontMetrics().height();
        QPainter painter(this);
        int top = 4 * line;
        for (const QBarSet* part : bars_.parts()) {
            top -= line;
            const QRectF box(1, top + (line - 12) / 2.0, 12, 12);
            painter.fillRect(box, part->brush());
            paintOutline(painter, box, part->pen().color(), 1);
            painter.setPen(Theme::of(palette()).mutedText);
            painter.drawText(QRect(20, top, width(), line), Qt::AlignVCenter, part->label());
        }
    }

private:
    const LoadChart& bars_;
};

} // namespace

LoadPane::LoadPane(GanttView& chart, QWidget* parent)
    : QWidget(parent), chart_(chart), content_(new QWidget), bars_(new LoadChart),
      scrollBar_(new QScrollBar(Qt::Horizontal)), busiestFirst_(new QCheckBox(tr("Busiest first"))) {
    setAccessibleName(tr("Machine load"));
    setFocusPolicy(Qt::StrongFocus);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* margin = new QWidget;
    margin->setAutoFillBackground(true);
    margin->setBackgroundRole(QPalette::Window);
    auto* side = new QVBoxLayout(margin);
    side->setContentsMargins(8, 6, 8, 2);
    side->setSpacing(2);
    side->addWidget(new LoadLegend(*bars_), 1);
    side->addWidget(busiestFirst_);
    auto* grid = new QGridLayout(content_);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(bars_, 0, 0);
    grid->addWidget(scrollBar_, 1, 0);
    grid->addWidget(margin, 0, 1, 2, 1);
    grid->setColumnStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(content_);

    busiestFirst_->setChecked(QSettings().value(kBusiestFirstKey).toBool());
    bars_->installEventFilter(this);
    connect(busiestFirst_, &QCheckBox::toggled, this, [this](bool checked) {
        QSettings().setValue(kBusiestFirstKey, checked);
        scrollBar_->setValue(0);
        refresh();
    });
    connect(scrollBar_, &QScrollBar::valueChanged, this, &LoadPane::showPage);
    connect(bars_, &LoadChart::assetClicked, &chart_, &GanttView::selectAsset);
    new SceneFollower(chart, this, [this] { refresh(); });
    connect(&chart_, &GanttView::selectionChanged, this, &LoadPane::followChart);
}

void LoadPane::refresh() {
    if (!isVisible()) {
        return;
    }
    const GanttScene* scene = chart_.scene();
    loads_.clear();
    if (scene != nullptr) {
        loads_ = limitedLoads(scene->problem(), scene->explanation().machines);
        std::ranges::copy(assetLoads(scene->explanation().resources), std::back_inserter(loads_));
    }
    if (busiestFirst_->isChecked()) {
        std::ranges::stable_sort(loads_, std::greater(), &MachineLoad::use);
    }
    content_->setVisible(!loads_.empty());
    if (scene != nullptr) {
        const int count = static_cast<int>(loads_.size());
        scrollBar_->setPageStep(std::min(count, bars_->capacityFor(*scene->shown().plan)));
        scrollBar_->setMaximum(count - scrollBar_->pageStep());
        scrollBar_->setVisible(scrollBar_->maximum() > 0);
        showPage();
    }
    update();
}

void LoadPane::showPage() {
    if (!isVisible() || chart_.scene() == nullptr) {
        return;
    }
    const auto first = loads_.begin() + scrollBar_->value();
    bars_->showLoads(chart_.scene()->shown(), {first, first + scrollBar_->pageStep()});
    bars_->setMarked(markedAsset());
}

Asset LoadPane::markedAsset() const {
    if (chart_.selected() == kNone) {
        return chart_.selectedAsset();
    }
    const Bar bar = chart_.selectedBar();
    const Asset ofRow = bar ? chart_.scene()->rows()[bar.row].asset() : Asset();
    return ofRow ? ofRow : Asset{chart_.scene()->slot(chart_.selected()).machine};
}

int LoadPane::markedPosition() const {
    const auto marked = std::ranges::find(loads_, markedAsset(), &AssetLoad::asset);
    return marked == loads_.end() ? kNone : static_cast<int>(marked - loads_.begin());
}

void LoadPane::followChart() {
    if (!isVisible()) {
        return;
    }
    bars_->setMarked(markedAsset());
    if (const int position = markedPosition(); position != kNone) {
        scrollBar_->setValue(std::clamp(scrollBar_->value(), position - scrollBar_->pageStep() + 1, position));
    }
}

bool LoadPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        refresh();
    }
    return false;
}

void LoadPane::showEvent(QShowEvent* /*event*/) {
    followChart();
}

void LoadPane::paintEvent(QPaintEvent* /*event*/) {
    if (loads_.empty()) {
        paintEmptyHint(*this, tr("How the machines of a schedule spend their time will be shown here."));
    }
}

void LoadPane::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int last = static_cast<int>(loads_.size()) - 1;
    if (last >= 0 && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const int next = markedPosition() + (key == Qt::Key_Left ? -1 : 1);
        chart_.selectAsset(loads_[markedPosition() == kNone ? scrollBar_->value() : std::clamp(next, 0, last)].asset());
    } else if (last >= 0 && (key == Qt::Key_Home || key == Qt::Key_End)) {
        chart_.selectAsset(loads_[key == Qt::Key_Home ? 0 : last].asset());
    } else if (key == Qt::Key_Escape) {
        chart_.select(kNone);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void LoadPane::wheelEvent(QWheelEvent* event) {
    constexpr int kTurnPerMachine = 40;
    scrollBar_->setValue(scrollBar_->value() - (event->angleDelta().x() + event->angleDelta().y()) / kTurnPerMachine);
}

} // namespace gantry
