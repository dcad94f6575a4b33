#include "ui/experiments/box_plot.h"

#include "ui/common/theme/theme.h"
#include "ui/experiments/standings_text.h"

#include <QBoxLayout>
#include <qcustomplot.h>

namespace gantry {

BoxPlot::BoxPlot(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot) {
    setAccessibleName(tr("Box plots of the trials"));
    setToolTip(tr("A box holds the middle half of the trials, and its line is their median. Each dot is a trial. The "
                  "dashed line is what gaps are taken from."));
    setMinimumHeight(8 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->setLocale(QLocale());
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->axisRect()->setMinimumMargins({10, 10, 30, 10});
    plot_->xAxis->setNumberFormat("g");
    plot_->xAxis->setNumberPrecision(12);
    plot_->xAxis->ticker()->setTickStepStrategy(QCPAxisTicker::tssReadability);
    plot_->yAxis->setRangeReversed(true); // In the table's order.
    plot_->yAxis->grid()->setVisible(false);
}

void BoxPlot::setStandings(Standings standings, const QString& scoreTitle) {
    standings_ = std::move(standings);
    plot_->xAxis->setLabel(tr("%1, less is better").arg(scoreTitle));
    redraw();
}

void BoxPlot::highlight(int row) {
    highlighted_ = row;
    redraw();
}

void BoxPlot::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void BoxPlot::redraw() {
    const Theme& theme = Theme::of(palette());
    plot_->clearPlottables();
    plot_->clearItems();
    plot_->setBackground(theme.background);
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    QCPRange scores(standings_.reference.value_or(0), standings_.reference.value_or(0));
    for (int row = 0; row < std::ssize(standings_.rows); ++row) {
        names->addTick(row, algorithmTitle(standings_.rows[row].algorithm));
        if (const std::optional<Spread>& spread = standings_.rows[row].spread) {
            addBox(row);
            scores.expand(QCPRange(spread->least, spread->most));
        }
    }
    addReference();
    const double air = scores.size() > 0 ? scores.size() / 25 : 1;
    plot_->xAxis->setRange(scores.lower - air, scores.upper + air);
    // Before the first result, there are no numbers that would mean anything.
    plot_->xAxis->setTicks(plot_->plottableCount() > 0);
    plot_->yAxis->setTicker(names);
    plot_->yAxis->setRange(-0.6, static_cast<double>(standings_.rows.size()) - 0.4);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setSubTicks(false);
        axis->setTickPen(Qt::NoPen);
        axis->setBasePen(theme.rule);
        axis->setLabelColor(theme.text);
        axis->setTickLabelColor(axis == plot_->yAxis ? theme.text : theme.mutedText);
    }
    plot_->xAxis->grid()->setPen(theme.grid);
    plot_->xAxis->grid()->setZeroLinePen(theme.grid);
    if (!standings_.rows.empty()) {
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }
}

void BoxPlot::addBox(int row) {
    const Theme& theme = Theme::of(palette());
    const Standing& standing = standings_.rows[row];
    const Spread& spread = *standing.spread;
    const QColor colour = row == highlighted_ ? theme.accent : theme.mutedText;
    QColor fill = colour;
    fill.setAlpha(row == highlighted_ ? 80 : 40);
    QVector<double> scores;
    for (const TrialOutcome& trial : standing.trials) {
        if (trial.score) {
            scores.push_back(*trial.score);
        }
    }
    auto* box = new QCPStatisticalBox(plot_->yAxis, plot_->xAxis);
    box->addData(row, spread.least, spread.lowerQuartile, spread.median, spread.upperQuartile, spread.most, scores);
    // Few algorithms would get boxes as tall as the plot.
    box->setWidth(std::min(0.55, 0.09 * static_cast<double>(standings_.rows.size())));
    box->setWhiskerWidth(box->width() / 2);
    box->setPen(QPen(colour));
    box->setBrush(fill);
    box->setMedianPen(QPen(theme.text, 2, Qt::SolidLine, Qt::FlatCap));
    box->setWhiskerPen(QPen(colour));
    box->setWhiskerBarPen(QPen(colour));
    box->setOutlierStyle({QCPScatterStyle::ssCircle, theme.background, colour, 7});
}

void BoxPlot::addReference() {
    if (standings_.reference) {
        auto* line = new QCPItemStraightLine(plot_);
        line->point1->setCoords(*standings_.reference, 0);
        line->point2->setCoords(*standings_.reference, 1);
        line->setPen(QPen(Theme::of(palette()).mutedText, 1, Qt::DashLine));
        line->setLayer("grid");
    }
}

} // namespace gantry
