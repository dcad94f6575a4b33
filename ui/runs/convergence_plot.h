#pragma once

#include "ui/runs/run_curves.h"

#include <QWidget>

class QCPTextElement;
class QCustomPlot;

namespace gantry {

/// How a run's best schedule, its population and its algorithm's indicators have changed over time.
class ConvergencePlot : public QWidget {
    Q_OBJECT

public:
    explicit ConvergencePlot(QWidget* parent = nullptr);

    /// Null empties the plot.
    void setRun(const RunRecord* run);

    [[nodiscard]] const RunCurves& curves() const { return curves_; }

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void redraw();
    void addGraph(const CurveSeries& series, int indicatorsBefore);
    void applyTheme();

    QCustomPlot* plot_;
    QCPTextElement* valueTitle_;
    RunCurves curves_;
};

} // namespace gantry
