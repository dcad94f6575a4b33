// The chart's context menu, whose commands depend on where it opens.
#include "ui/replan/change_forms.h"
#include "ui/replan/events.h"
#include "ui/replan/replan_commands.h"
#include "ui/replan/round_moment.h"

#include <QContextMenuEvent>

#include <algorithm>

namespace gantry {

QPoint ReplanCommands::selectionPoint() const {
    const Bar bar = chart_.selectedBar();
    const GanttFrame& frame = chart_.frame();
    return (bar ? frame.barRect(bar.row, chart_.scene()->spanOf(bar)) : frame.plot).center().toPoint();
}

bool ReplanCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ContextMenu || chart_.scene() == nullptr) {
        return false;
    }
    const auto& request = *static_cast<QContextMenuEvent*>(event);
    if (request.reason() == QContextMenuEvent::Mouse) {
        const QPoint point = chart_.viewport()->mapFromGlobal(request.globalPos());
        chart_.pick(chart_.spotAt(point));
        showContextMenu(point);
    } else {
        showContextMenu(selectionPoint());
    }
    return true;
}

void ReplanCommands::showContextMenu(QPoint point) {
    context_->clear();
    if (const QString obstacle = editor_.obstacle(); !obstacle.isEmpty()) {
        context_->addAction(obstacle)->setEnabled(false);
    } else {
        for (QAction* action : forOperation_) {
            if (action->isEnabled()) {
                context_->addAction(action);
            }
        }
        context_->addSeparator();
        addCommandsAt(*context_, point);
    }
    context_->popup(chart_.viewport()->mapToGlobal(point));
}

void ReplanCommands::addCommandsAt(QMenu& menu, QPoint point) {
    const GanttFrame& frame = chart_.frame();
    const double ticks = std::max(0.0, frame.scale.toTicks(point.x() - frame.plot.left()));
    const Time moment = std::max<Time>(0, roundMoment(chart_, ticks));
    const int row = frame.rowAt(point.y());
    const Asset asset = row >= 0 && row < chart_.scene()->rowCount() ? chart_.scene()->rows()[row].asset() : Asset();
    const auto offer = [&](const QString& text, Command command) {
        menu.addAction(text, this, [this, command = std::move(command)] { run(command); });
    };
    offer(tr("Lock Everything Before Here…"),
          [=, this](const Subject& it) { return askToLockBefore(&chart_, it.shown, moment); });
    offer(tr("Set the Present Time Here…"),
          [=, this](const Subject& it) { return askToMoveNow(&chart_, it.shown, moment); });
    if (!asset) {
        return;
    }
    if (const int down = downTimeAt(editor_.shown(), asset, static_cast<Time>(ticks)); down != kNone) {
        offer(asset.isResource() ? tr("Remove This Absence") : tr("Remove This Breakdown"),
              [=](const Subject& it) { return proposeWithoutDownTime(it.shown, asset, down); });
    } else if (asset.isResource()) {
        offer(tr("Absence from Here…"),
              [=, this](const Subject& it) { return askForAbsence(&chart_, it.shown, asset.resource, moment); });
    } else {
        offer(tr("Breakdown from Here…"),
              [=, this](const Subject& it) { return askForBreakdown(&chart_, it.shown, asset.machine, moment); });
    }
}

} // namespace gantry
