#pragma once

#include "ui/runs/convergence_plot.h"
#include "ui/runs/run_list.h"

#include <QTabWidget>

namespace gantry {

/// The tabs under the chart: Convergence, Trade-offs for a run with several goals, and Problems.
class BottomPane : public QTabWidget {
    Q_OBJECT

public:
    BottomPane(const Document& document, RunList& runs, QWidget* parent = nullptr);

signals:
    /// `toMend` after a click or Enter; false while the user only moves through the list.
    void problemChosen(const gantry::Place& place, bool toMend);
    /// It has errors to show, which the user should see even if the pane was hidden.
    void errorsFound();

private:
    void showRun();
    void showTradeOffs(const RunRecord* run);
    void showDiagnostics();
    void followLatestRun();

    const Document& document_;
    RunList& runs_;
    ConvergencePlot* convergence_;
    TableView* tradeOffs_;
    TableView* problems_;
    Diagnostics diagnostics_;
    bool wasRunning_ = false;
};

} // namespace gantry
