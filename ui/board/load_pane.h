#pragma once

#include "ui/gantt/gantt_view.h"

#include <QCheckBox>
#include <QScrollBar>

namespace gantry {

class LoadChart;

/// How each machine, person and tool spends the time up to the makespan. It shows as many as have room for their
/// names, and scrolls. The marked one is the chart's selected one, or the machine or row of its selected operation.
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
    [[nodiscard]] Asset markedAsset() const;
    /// kNone if none is marked.
    [[nodiscard]] int markedPosition() const;

    GanttView& chart_;
    QWidget* content_;
    LoadChart* bars_;
    QScrollBar* scrollBar_;
    QCheckBox* busiestFirst_;
    std::vector<AssetLoad> loads_;
};

} // namespace gantry
