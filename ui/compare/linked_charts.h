#pragma once

#include "ui/compare/comparison_tables.h"
#include "ui/compare/run_chart.h"
#include "ui/gantt/legend_strip.h"

class QGridLayout;

namespace gantry {

/// The runs' Gantt charts, which zoom, scroll and select as one.
class LinkedCharts : public QWidget {
    Q_OBJECT

public:
    explicit LinkedCharts(QWidget* parent = nullptr);

    /// Null lets go of the runs.
    void setComparison(SharedComparison comparison);
    void setOptions(const GanttOptions& options);
    /// Selects the operation in all charts, and brings it into view in that run's.
    void reveal(int run, OperationId id);

    [[nodiscard]] int count() const { return static_cast<int>(charts_.size()); }
    [[nodiscard]] RunChart& chart(int run) const { return *charts_[run]; }
    /// The one that has the focus, or else the first.
    [[nodiscard]] GanttView& leadingView() const;

signals:
    void runWanted(gantry::RunId id);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setChartCount(int wanted);
    void arrange();
    void shareView(int run);
    void shareSelection(int run);
    void showCaptions();
    /// Gives the charts their options, and one legend or, if their colours mean different things, one each.
    void applyOptions();

    SharedComparison comparison_;
    std::vector<ComparedFigure> figures_;
    std::vector<RunChart*> charts_;
    QGridLayout* grid_;
    LegendStrip* legend_;
    GanttOptions options_;
    bool sharing_ = false; ///< The charts that follow must not lead in turn.
};

} // namespace gantry
