#include "ui/compare/run_chart.h"

#include "ui/compare/run_chooser.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace gantry {

RunChart::RunChart(QWidget* parent)
    : QWidget(parent), dot_(new QLabel), name_(new ElidedLabel), caption_(new ElidedLabel), view_(new GanttView) {
    QFont bold = font();
    bold.setBold(true);
    name_->setFont(bold);
    name_->setMaximumWidth(14 * fontMetrics().height());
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
    QStringList name{run.run.name};
    if (run.run.result.schedules.size() > 1) {
        name.push_back(tr("Schedule %L1").arg(run.run.chosen + 1));
    }
    name_->setParts(name);
    view_->setAccessibleName(tr("Gantt chart of %1").arg(run.run.name));
    view_->setSchedule(run.shown);
}

} // namespace gantry
