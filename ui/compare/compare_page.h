#pragma once

#include "ui/compare/comparison_tables.h"
#include "ui/gantt/chart_holder.h"
#include "ui/runs/run_list.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QTabWidget;

namespace gantry {

class ChartGrid;
class GanttView;
class JudgedTableView;
class LinkedCharts;
class RunChooser;

/// Two to four runs side by side. It works only while it is shown, and fills its charts only as their tab opens.
class ComparePage : public QWidget, public ChartHolder {
    Q_OBJECT

public:
    ComparePage(Document& document, RunList& runs, QWidget* parent = nullptr);

    void zoomIn() override;
    void zoomOut() override;
    void zoomToFit() override;
    void setChartOptions(const GanttOptions& options) override;

signals:
    /// The user wants to see the current run on the Schedule page.
    void scheduleWanted();

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QLayout* createHeader();
    QWidget* createChartTools();
    void addTabs();
    void zoomCharts(void (GanttView::*zoom)());
    void exportPdf();
    void refreshSoon();
    void refresh();
    void setComparison(SharedComparison comparison);
    void fillOpenTab();

    const Document& document_;
    RunList& runs_;
    SharedComparison comparison_; ///< Null while there are not two runs.
    GanttOptions chartOptions_;
    QTimer refreshTimer_;
    QWidget* content_;
    RunChooser* chooser_;
    QLabel* note_;
    QTabWidget* tabs_;
    QCheckBox* markMoves_;
    LinkedCharts* charts_;
    QWidget* figuresTab_;
    JudgedTableView* figures_;
    ChartGrid* figureCharts_;
    ChartGrid* curves_;
    JudgedTableView* orders_;
    JudgedTableView* moves_;
    JudgedTableView* planChanges_;
    QList<const QWidget*> filledTabs_;
};

} // namespace gantry
