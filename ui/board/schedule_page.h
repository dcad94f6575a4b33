#pragma once

#include "ui/board/key_figures_bar.h"
#include "ui/board/order_search.h"
#include "ui/board/overview_strip.h"
#include "ui/board/view_choices.h"
#include "ui/gantt/chart_holder.h"

#include <QBoxLayout>

namespace gantry {

/// The key figures, a row of controls, the overview and the chart. All of them follow what the chart shows.
class SchedulePage : public QWidget, public ChartHolder {
    Q_OBJECT

public:
    explicit SchedulePage(QWidget* parent = nullptr);

    [[nodiscard]] GanttView& chart() const { return *chart_; }
    /// For a menu, with separators.
    [[nodiscard]] QList<QAction*> viewActions() const;

    void zoomIn() override { chart_->zoomIn(); }
    void zoomOut() override { chart_->zoomOut(); }
    void zoomToFit() override { chart_->zoomToFit(); }
    void setChartOptions(const GanttOptions& options) override { chart_->setOptions(options); }

    /// These two go to the right of the key figures, and of the controls.
    void addZoomButtons(const QList<QAction*>& actions);
    void addTools(QWidget* tools);

    /// Says that the plan has changed since the schedule was made.
    void setOutdated(bool outdated);
    /// Offered as a button beside those words.
    void setRefitAction(QAction* action);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* createBanner();
    QWidget* createHeader();
    void showScene();
    void selectNextLateOrder();
    void enableActions();

    GanttView* chart_;
    ViewChoices* choices_;
    KeyFiguresBar* figures_;
    OrderSearch* search_;
    QAction* find_;
    QAction* zoomToOrder_;
    QAction* separator_;
    QHBoxLayout* figuresRow_;
    QHBoxLayout* controls_;
    QWidget* banner_;
    QWidget* header_;
};

} // namespace gantry
