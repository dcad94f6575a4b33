#pragma once

#include "ui/board/schedule_page.h"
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
    /// Shows the cell in which that step on the undo stack was made, if it was made in one.
    void showStep(int step);
    [[nodiscard]] PlanPage& planPage() const { return *planPage_; }
    [[nodiscard]] GanttView& chart() const { return schedulePage_->chart(); }
    /// For the View menu, with separators.
    [[nodiscard]] QList<QAction*> viewActions() const { return schedulePage_->viewActions(); }

    /// Into the row of controls above the chart.
    void addScheduleTools(QWidget* tools);
    /// Into the bottom of Details.
    void addDetailsTools(QWidget* tools);
    /// For the context menu of the schedule's orders.
    void addOrderActions(const QList<QAction*>& actions);
    /// Offered as a button while the plan has changed since the run that is shown.
    void setRefitAction(QAction* action);

private:
    /// Zooming goes to the page that is shown, and the choice of rows and colours to every page.
    void connectViewMenu(const Actions& actions);
    void addPages(Document& document, RunList& runs);
    void addPanes(RunList& runs, const Actions& actions);
    void fillGoToMenu(const Actions& actions);
    QWidget* createBottomPane(QAction* toggle);
    void showCurrentRun();
    [[nodiscard]] QString emptyChartHint() const;

    const Document& document_;
    const RunList& runs_;
    QTabWidget* pages_;
    PlanPage* planPage_;
    SchedulePage* schedulePage_;
    QWidget* detailsPane_;
};

} // namespace gantry
