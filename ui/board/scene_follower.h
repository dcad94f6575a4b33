#pragma once

#include "ui/gantt/gantt_view.h"

#include <QTimer>

#include <functional>

namespace gantry {

/// Calls `refresh` when a pane has to catch up with the chart: never while it is hidden, and only a few times a second
/// while a run improves a large schedule, which takes long to explain. In between, the pane's ids stay valid.
class SceneFollower : public QObject {
public:
    SceneFollower(const GanttView& chart, QWidget* pane, std::function<void()> refresh);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow();
    void catchUp();

    const GanttView& chart_;
    const QWidget* pane_;
    std::function<void()> refresh_;
    QTimer pause_;
    std::weak_ptr<const Problem> followed_;
};

} // namespace gantry
