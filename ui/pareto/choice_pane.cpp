#include "ui/pareto/choice_pane.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"
#include "ui/gantt/gantt_view.h"
#include "ui/pareto/trade_off_text.h"

#include <QEvent>
#include <QGridLayout>
#include <QPushButton>

namespace gantry {

ChoicePane::ChoicePane(const RunList& runs, Exploration& exploration, QWidget* parent)
    : QWidget(parent), runs_(runs), exploration_(exploration), name_(headingLabel()), changes_(new QLabel),
      use_(new QPushButton), chart_(new GanttView) {
    name_->setObjectName("choice");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    changes_->setObjectName("changes");
    changes_->setTextFormat(Qt::RichText);
    changes_->setWordWrap(true);
    changes_->setAlignment(Qt::AlignTop);
    // Always two lines, or the chart would jump as the sentence grows and shrinks.
    changes_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    chart_->setAccessibleName(tr("Chart of the selected trade-off"));
    setChartOptions({});
    chart_->setEmptyHint(tr("Choose a point to see its schedule here."));

    auto* header = new QGridLayout;
    header->setContentsMargins(10, 6, 10, 0);
    header->setVerticalSpacing(1);
    header->addWidget(name_, 0, 0);
    header->addWidget(changes_, 1, 0);
    header->addWidget(use_, 0, 1, 2, 1, Qt::AlignVCenter);
    header->setColumnStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(chart_, 1);

    connect(&exploration, &Exploration::selectionChanged, this, &ChoicePane::showChoice);
    connect(use_, &QPushButton::clicked, this, [this] {
        if (isInUse()) {
            emit scheduleWanted();
        } else {
            exploration_.useSelected();
        }
    });
}

void ChoicePane::setChartOptions(GanttOptions options) {
    // The pane is low, so the legend is there only where the colours need it.
    options.legend = options.legend && options.colouring != Colouring::Order;
    chart_->setOptions(options);
}

void ChoicePane::changeEvent(QEvent* event) {
    if (const int point = exploration_.scene().selected; event->type() == QEvent::PaletteChange && point != kNone) {
        changes_->setText(changesHtml(point));
    }
    QWidget::changeEvent(event);
}

void ChoicePane::showChoice() {
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    const int point = exploration_.scene().selected;
    if (const ScheduledPlan shown = point == kNone ? ScheduledPlan() : tradeOffs.scheduledPlanOf(point);
        shown != shown_) {
        shown_ = shown;
        chart_->setSchedule(shown);
    }
    use_->setEnabled(point != kNone);
    use_->setText(isProvisional() ? tr("Stop and Use This Schedule")
                  : isInUse()     ? tr("Go to Schedule")
                                  : tr("Use This Schedule"));
    use_->setToolTip(isInUse() ? tr("Show it on the Schedule page")
                               : tr("Make it the schedule that the Schedule page shows, and that is printed"));
    if (point == kNone) {
        name_->setText(tr("No schedule is selected"));
        changes_->clear();
        return;
    }
    const QString note = tradeOffNote(tradeOffs, point);
    name_->setText(note.isEmpty() ? tradeOffName(tradeOffs, point)
                                  : tr("%1 – %2").arg(tradeOffName(tradeOffs, point), note));
    changes_->setText(changesHtml(point));
    changes_->setToolTip(changes_->text());
}

QString ChoicePane::changesHtml(int point) const {
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    const Theme& theme = Theme::of(palette());
    if (point == tradeOffs.current()) {
        return tr("This is the current schedule.");
    }
    if (!tradeOffs.baseline()) {
        return tr("There is no current schedule to compare it with.");
    }
    QStringList parts;
    for (const GoalChange& change : changesFromCurrent(tradeOffs, point)) {
        parts.push_back(QString("<span style='color:%1'>%2</span>")
                            .arg((change.isCost ? theme.alarm : theme.accent).name(), change.text.toHtmlEscaped()));
    }
    return parts.isEmpty() ? tr("The same as the current schedule in these goals.")
                           : tr("Against the current schedule: %1").arg(parts.join(", "));
}

bool ChoicePane::isProvisional() const {
    const int point = exploration_.scene().selected;
    return point != kNone && runs_.isRunning() && runs_.latest()->id == exploration_.tradeOffs().seriesOf(point).run;
}

bool ChoicePane::isInUse() const {
    const int point = exploration_.scene().selected;
    return point != kNone && point == exploration_.tradeOffs().current() && !isProvisional();
}

} // namespace gantry
