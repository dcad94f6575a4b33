#pragma once

#include "ui/gantt/gantt_options.h"
#include "ui/pareto/exploration.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace gantry {

class GanttView;

/// The selected schedule: what it costs and gains against the current one, its chart, and the button to use it.
class ChoicePane : public QWidget {
    Q_OBJECT

public:
    ChoicePane(const RunList& runs, Exploration& exploration, QWidget* parent = nullptr);

    void setChartOptions(GanttOptions options);

signals:
    void scheduleWanted();

protected:
    void changeEvent(QEvent* event) override;

private:
    void showChoice();
    [[nodiscard]] QString changesHtml(int point) const;
    /// Whether the selected schedule is of a run that is still going on.
    [[nodiscard]] bool isProvisional() const;
    [[nodiscard]] bool isInUse() const;

    const RunList& runs_;
    Exploration& exploration_;
    QLabel* name_;
    QLabel* changes_;
    QPushButton* use_;
    GanttView* chart_;
    ScheduledPlan shown_;
};

} // namespace gantry
