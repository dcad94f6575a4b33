#pragma once

#include "ui/gantt/gantt_view.h"

#include <QCheckBox>
#include <QScrollBar>

namespace gantry {

class LoadChart;

/// How each machine spends the time up to the makespan. It shows as many as have room for their names, and scrolls.
/// The marked machine is the chart's selected one, or that of its selected operation.
class LoadPane : public QWidget {
    Q_OBJECT

public:
    explicit LoadPane(GanttView& chart, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void refresh();
    void showPage();
    void followChart();
    [[nodiscard]] MachineId markedMachine() const;
    /// kNone if no machine is marked.
    [[nodiscard]] int markedPosition() const;

    GanttView& chart_;
    QWidget* content_;
    LoadChart* bars_;
    QScrollBar* scrollBar_;
    QCheckBox* busiestFirst_;
    std::vector<MachineLoad> loads_;
};

} // namespace gantry
