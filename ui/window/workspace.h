#pragma once

#include "ui/board/details_pane.h"
#include "ui/board/key_figures_bar.h"
#include "ui/gantt/gantt_view.h"
#include "ui/plan/plan_page.h"
#include "ui/runs/run_list.h"
#include "ui/window/actions.h"

namespace gantry {

/// What the window shows while a plan is open: its pages in the middle, and the panes around them.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, RunList& runs, const Actions& actions, QWidget* parent = nullptr);

    void showSchedulePage();
    [[nodiscard]] PlanPage& planPage() const { return *planPage_; }
    [[nodiscard]] GanttView& chart() const { return *chart_; }

    /// Into the row of controls above the chart.
    void addScheduleTools(QWidget* tools);
    /// Into the bottom of Details.
    void addDetailsTools(QWidget* tools);
    /// Offered as a button while the plan has changed since the run that is shown.
    void setRefitAction(QAction* action);

private:
    QWidget* createSchedulePage(const Actions& actions);
    QWidget* createBottomPane(RunList& runs, QAction* toggle);
    void showCurrentRun();
    [[nodiscard]] QString emptyChartHint() const;

    const Document& document_;
    const RunList& runs_;
    QTabWidget* pages_;
    PlanPage* planPage_;
    GanttView* chart_;
    KeyFiguresBar* figures_;
    DetailsPane* details_;
    QWidget* detailsPane_;
    QWidget* outdated_;
    QWidget* scheduleHeader_;
    QWidget* schedulePage_;
    ScheduledPlan shown_;
};

} // namespace gantry
