#pragma once

#include "ui/gantt/chart_holder.h"
#include "ui/pareto/trade_off_export.h"
#include "ui/runs/run_list.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QMenu;

namespace gantry {

class ChoicePane;
class Exploration;
class FrontView;
class TradeOffTable;

/// Where a planner searches for trade-offs, looks at them and chooses one.
class TradeOffsPage : public QWidget, public ChartHolder {
    Q_OBJECT

public:
    TradeOffsPage(Document& document, RunList& runs, QWidget* parent = nullptr);

    [[nodiscard]] const Exploration& exploration() const { return *exploration_; }

    void zoomIn() override;
    void zoomOut() override;
    void zoomToFit() override;
    void setChartOptions(const GanttOptions& options) override;

signals:
    /// The user wants to see the current run on the Schedule page.
    void scheduleWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* createTools();
    QWidget* createPlotSide();
    QWidget* createDetailSide();
    void fillRunsMenu(QMenu& menu);
    void exportAs(const QString& kind, const QString& suffix, QByteArray (*write)(const TradeOffSheet&));
    void showPoints();
    [[nodiscard]] QString summary() const;

    const Document& document_;
    const RunList& runs_;
    Exploration* exploration_;
    QWidget* introduction_;
    QBoxLayout* bar_ = nullptr;
    QWidget* tools_ = nullptr;
    QWidget* exports_ = nullptr;
    QWidget* body_ = nullptr;
    FrontView* view_ = nullptr;
    QLabel* summary_ = nullptr;
    QWidget* projections_ = nullptr;
    TradeOffTable* table_ = nullptr;
    ChoicePane* choice_ = nullptr;
};

} // namespace gantry
