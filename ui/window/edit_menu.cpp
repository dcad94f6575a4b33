#include "ui/window/edit_menu.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"

namespace gantry {
namespace {

/// `bare` is "&Undo", and `named` is "&Undo %1".
void offerStep(QAction& action, bool possible, const QString& step, const QString& bare, const QString& named) {
    action.setEnabled(possible);
    action.setText(possible ? named.arg(QString(step).replace('&', "&&")) : bare);
    action.setToolTip(asHtml(withKeys(withoutAccessKey(action.text()), action.shortcut())));
}

} // namespace

void connectEditMenu(const Actions& actions, QUndoStack& history, Workspace& workspace, StatusLine& status) {
    PlanPage& page = workspace.planPage();
    const auto showSteps = [&actions, &history] {
        offerStep(*actions.undo, history.canUndo(), history.undoText(), Text::tr("&Undo"), Text::tr("&Undo %1"));
        offerStep(*actions.redo, history.canRedo(), history.redoText(), Text::tr("&Redo"), Text::tr("&Redo %1"));
    };
    showSteps();
    QObject::connect(&history, &QUndoStack::indexChanged, &page, showSteps);
    QObject::connect(actions.undo, &QAction::triggered, &page, [&] {
        page.finishTyping();
        history.undo();
        workspace.showStep(history.index());
        status.report(Text::tr("Undone: %1").arg(history.redoText()));
    });
    QObject::connect(actions.redo, &QAction::triggered, &page, [&] {
        page.finishTyping();
        if (history.canRedo()) {
            history.redo();
            workspace.showStep(history.index() - 1);
            status.report(Text::tr("Redone: %1").arg(history.undoText()));
        }
    });
    QObject::connect(actions.edit, &QMenu::aboutToShow, &page,
                     [&page, menu = actions.edit, own = actions.edit->actions()] {
                         for (QAction* action : menu->actions().mid(own.size())) {
                             menu->removeAction(action);
                         }
                         menu->addActions(page.tableActions());
                     });
}

} // namespace gantry
