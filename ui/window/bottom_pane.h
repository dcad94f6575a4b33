#pragma once

#include "ui/common/widgets/table.h"
#include "ui/gantt/gantt_view.h"
#include "ui/runs/convergence_plot.h"
#include "ui/runs/run_list.h"

#include <QTabWidget>

namespace gantry {

/// The tabs under the chart: Convergence, Load, Orders and Problems.
class BottomPane : public QTabWidget {
    Q_OBJECT

public:
    BottomPane(const Document& document, const RunList& runs, GanttView& chart, QWidget* parent = nullptr);

signals:
    /// `toMend` after a click or Enter; false while the user only moves through the list.
    void problemChosen(const gantry::Place& place, bool toMend);
    /// It has errors to show, which the user should see even if the pane was hidden.
    void errorsFound();
    void scheduleWanted();

private:
    void showRun();
    void showDiagnostics();
    void followLatestRun();

    const Document& document_;
    const RunList& runs_;
    ConvergencePlot* convergence_;
    TableView* problems_;
    Diagnostics diagnostics_;
    bool wasRunning_ = false;
};

} // namespace gantry
