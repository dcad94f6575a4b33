#include "ui/compare/linked_charts.h"

#include "ui/common/widgets/tab_order.h"
#include "ui/gantt/gantt_navigation.h"

#include <QGridLayout>
#include <QScopedValueRollback>

namespace gantry {

LinkedCharts::LinkedCharts(QWidget* parent) : QWidget(parent), grid_(new QGridLayout), legend_(new LegendStrip) {
    grid_->setHorizontalSpacing(8);
    grid_->setVerticalSpacing(2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(grid_, 1);
    layout->addWidget(legend_);
}

void LinkedCharts::setComparison(SharedComparison comparison) {
    comparison_ = std::move(comparison);
    {
        const QScopedValueRollback guard(sharing_, true);
        setChartCount(comparison_ ? static_cast<int>(comparison_->size()) : 0);
        if (!comparison_) {
            legend_->clear();
            return;
        }
        figures_ = compareFigures(*comparison_);
        std::vector<Time> ends;
        for (int run = 0; run < count(); ++run) {
            chart(run).setRun((*comparison_)[run]);
            ends.push_back(chart(run).view().scene()->extent().end);
        }
        ends = commonEnds(*comparison_, ends);
        for (int run = 0; run < count(); ++run) {
            chart(run).view().setLeastEnd(ends[run]);
        }
    }
    applyOptions();
    shareView(0);
    const auto selecting = std::ranges::find_if(charts_, [](RunChart* one) { return one->view().selected() != kNone; });
    shareSelection(selecting == charts_.end() ? 0 : static_cast<int>(selecting - charts_.begin()));
}

void LinkedCharts::setOptions(const GanttOptions& options) {
    if (std::exchange(options_, options) != options) {
        applyOptions();
    }
}

void LinkedCharts::reveal(int run, OperationId id) {
    GanttView& view = chart(run).view();
    view.select(id);
    view.scrollTo(id);
    view.setFocus();
}

GanttView& LinkedCharts::leadingView() const {
    const auto focused = std::ranges::find_if(charts_, [](RunChart* one) { return one->view().hasFocus(); });
    return (focused == charts_.end() ? charts_.front() : *focused)->view();
}

void LinkedCharts::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void LinkedCharts::setChartCount(int wanted) {
    for (; count() > wanted; charts_.pop_back()) {
        delete charts_.back();
    }
    const bool grows = count() < wanted;
    while (count() < wanted) {
        const int run = count();
        RunChart* added = charts_.emplace_back(new RunChart(this));
        added->view().setOptions({.legend = false});
        added->show();
        connect(&added->view(), &GanttView::viewChanged, this, [this, run] { shareView(run); });
        connect(&added->view(), &GanttView::selectionChanged, this, [this, run] { shareSelection(run); });
        connect(added, &RunChart::openWanted, this, [this, run] { emit runWanted((*comparison_)[run].run.id); });
    }
    arrange();
    if (grows) {
        orderTabsByLayout(*window());
    }
}

void LinkedCharts::arrange() {
    // Stacked charts share their time axis, but four of them would each have too few rows on most screens.
    const int columns = count() == 4 && height() < count() * 18 * fontMetrics().height() ? 2 : 1;
    for (int run = 0; run < count(); ++run) {
        const QLayoutItem* occupant = grid_->itemAtPosition(run / columns, run % columns);
        if (occupant == nullptr || occupant->widget() != charts_[run]) {
            grid_->removeWidget(charts_[run]);
            grid_->addWidget(charts_[run], run / columns, run % columns);
        }
    }
    for (int row = 0; row < grid_->rowCount(); ++row) {
        grid_->setRowStretch(row, row * columns < count() ? 1 : 0);
    }
    grid_->setColumnStretch(0, 1);
    grid_->setColumnStretch(1, columns - 1);
}

void LinkedCharts::shareView(int run) {
    if (sharing_) {
        return;
    }
    const QScopedValueRollback guard(sharing_, true);
    const GanttView& leader = chart(run).view();
    const std::optional<Time> leaderShift = (*comparison_)[run].shift;
    for (int other = 0; other < count(); ++other) {
        GanttView& follower = chart(other).view();
        if (other == run) {
            continue;
        }
        follower.alignWith(leader);
        if (std::optional<TimeScale> zoom = leader.zoom()) {
            // Charts whose times cannot be compared show the same share of themselves.
            const double stretch =
                static_cast<double>(follower.extent().end) / static_cast<double>(leader.extent().end);
            const std::optional<Time> shift = (*comparison_)[other].shift;
            const auto lead = static_cast<double>(shift && leaderShift ? *leaderShift - *shift : 0);
            follower.setZoom(TimeScale{zoom->origin * stretch + lead, zoom->pixelsPerTick / stretch});
        }
    }
}

void LinkedCharts::shareSelection(int run) {
    if (sharing_) {
        return;
    }
    const QScopedValueRollback guard(sharing_, true);
    const OperationId id = chart(run).view().selected();
    for (int other = 0; other < count(); ++other) {
        if (other != run) {
            chart(other).view().select(
                id == kNone ? kNone
                            : counterpartOf((*comparison_)[run].problem(), id, (*comparison_)[other].problem()));
        }
    }
    showCaptions();
}

void LinkedCharts::showCaptions() {
    const bool anySelected =
        std::ranges::any_of(charts_, [](RunChart* one) { return one->view().selected() != kNone; });
    for (int run = 0; run < count(); ++run) {
        const OperationId id = chart(run).view().selected();
        if (!anySelected) {
            chart(run).setCaption(keyFigureTexts(figures_, run));
        } else {
            chart(run).setCaption({id == kNone ? tr("The selected operation is not in this plan")
                                               : operationLine(*comparison_, run, id)});
        }
    }
}

void LinkedCharts::applyOptions() {
    if (!comparison_) {
        return;
    }
    const auto setAll = [this](bool ownLegends) {
        GanttOptions each = options_;
        each.legend = ownLegends;
        for (const RunChart* one : charts_) {
            one->view().setOptions(each);
        }
    };
    setAll(chart(0).view().options().legend);
    const bool alike = std::ranges::all_of(charts_, [this](RunChart* one) {
        return one->view().scene()->colours().keys == chart(0).view().scene()->colours().keys;
    });
    setAll(options_.legend && !alike);
    GanttScene ofAll(comparison_->back().shown, options_);
    for (const RunChart* one : charts_) {
        ofAll.addSymbols(one->view().scene()->symbols());
    }
    legend_->setScene(std::move(ofAll));
    legend_->setVisible(options_.legend && alike);
}

} // namespace gantry
