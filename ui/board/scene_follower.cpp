#include "ui/board/scene_follower.h"

#include <QEvent>

namespace gantry {

SceneFollower::SceneFollower(const GanttView& chart, QWidget* pane, std::function<void()> refresh)
    : QObject(pane), chart_(chart), pane_(pane), refresh_(std::move(refresh)) {
    constexpr int kPauseMilliseconds = 300;
    pause_.setSingleShot(true);
    pause_.setInterval(kPauseMilliseconds);
    pane->installEventFilter(this);
    connect(&pause_, &QTimer::timeout, this, &SceneFollower::catchUp);
    connect(&chart, &GanttView::sceneChanged, this, &SceneFollower::follow);
}

bool SceneFollower::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) {
        catchUp();
    }
    return false;
}

void SceneFollower::follow() {
    const GanttScene* scene = chart_.scene();
    const bool mayWait = scene != nullptr && scene->shown().problem == followed_.lock() &&
                         scene->problem().operationCount() > kManyOperations;
    if (!mayWait) {
        catchUp();
    } else if (!pause_.isActive()) {
        pause_.start();
    }
}

void SceneFollower::catchUp() {
    pause_.stop();
    if (pane_->isVisible()) {
        followed_ = chart_.scene() != nullptr ? chart_.scene()->shown().problem : nullptr;
        refresh_();
    }
}

} // namespace gantry
