#include "ui/compare/run_chart.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/compare/run_chooser.h"
#include "ui/gantt/gantt_legend.h"

#include <QBoxLayout>
#include <QToolButton>
#include <QtMath>

namespace gantry {

void ElidedLabel::setParts(const QStringList& parts) {
    parts_ = parts;
    setToolTip(asHtml(parts.join('\n')));
    setAccessibleName(text());
    updateGeometry();
    update();
}

QSize ElidedLabel::sizeHint() const {
    return {fontMetrics().horizontalAdvance(text()) + 2, fontMetrics().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    qsizetype partCount = parts_.size();
    while (partCount > 1 && fontMetrics().horizontalAdvance(textOf(partCount)) > width()) {
        --partCount;
    }
    QPainter(this).drawText(rect(), Qt::AlignVCenter | Qt::TextSingleLine,
                            fontMetrics().elidedText(textOf(partCount), Qt::ElideRight, width()));
}

RunChart::RunChart(QWidget* parent)
    : QWidget(parent), dot_(new QLabel), name_(new ElidedLabel), caption_(new ElidedLabel), view_(new GanttView) {
    QFont bold = font();
    bold.setBold(true);
    name_->setFont(bold);
    name_->setMaximumWidth(12 * fontMetrics().height());
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    view_->setMinimumSize(12 * fontMetrics().height(), 5 * fontMetrics().height());
    auto* open = new QToolButton;
    open->setText(tr("Show"));
    open->setToolTip(tr("Make this the current run, and show it on the Schedule page"));
    open->setAutoRaise(true);
    connect(open, &QToolButton::clicked, this, &RunChart::openWanted);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 1, 2, 1);
    header->setSpacing(4);
    header->addWidget(dot_);
    header->addWidget(name_);
    header->addSpacing(8);
    header->addWidget(caption_, 1);
    header->addWidget(open);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(view_, 1);
}

void RunChart::setRun(const ComparedRun& run) {
    dot_->setPixmap(runDot(run.colour).pixmap(fontMetrics().height()));
    name_->setParts({run.run.name});
    view_->setAccessibleName(tr("Gantt chart of %1").arg(run.run.name));
    view_->setSchedule(run.shown);
}

void LegendStrip::setScene(GanttScene scene) {
    scene_ = std::move(scene);
    updateGeometry();
    update();
}

GanttFrame LegendStrip::frameFor(int width) const {
    constexpr int kAnyHeight = 1000;
    return GanttFrame::fitting(*scene_, QRectF(0, 0, width, kAnyHeight), QFontMetricsF(font()));
}

int LegendStrip::heightForWidth(int width) const {
    const GanttFrame frame = scene_ ? frameFor(width) : GanttFrame();
    return qCeil(frame.bounds.bottom() - frame.plot.bottom());
}

void LegendStrip::paintEvent(QPaintEvent* /*event*/) {
    if (scene_) {
        const GanttFrame frame = frameFor(width());
        QPainter painter(this);
        painter.translate(0, -frame.plot.bottom());
        paintLegend(painter, {*scene_, frame, Theme::of(palette())});
    }
}

} // namespace gantry
