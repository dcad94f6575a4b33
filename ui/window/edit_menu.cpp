#include "ui/window/edit_menu.h"

#include "ui/common/text.h"

namespace gantry {
namespace {

/// `bare` is "&Undo", and `named` is "&Undo %1".
void offerStep(QAction& action, bool possible, QString step, const QString& bare, const QString& named) {
    action.setEnabled(possible);
    action.setText(possible ? named.arg(step.replace('&', "&&")) : bare);
    const QString words = possible ? QString(named).remove('&').arg(step.replace("&&", "&")) : action.iconText();
    action.setToolTip(asHtml(Text::tr("%1 (%2)").arg(words, action.shortcut().toString(QKeySequence::NativeText))));
}

} // namespace

void connectEditMenu(const Actions& actions, QUndoStack& history, PlanPage& page) {
    const auto showSteps = [&actions, &history] {
        offerStep(*actions.undo, history.canUndo(), history.undoText(), Text::tr("&Undo"), Text::tr("&Undo %1"));
        offerStep(*actions.redo, history.canRedo(), history.redoText(), Text::tr("&Redo"), Text::tr("&Redo %1"));
    };
    showSteps();
    QObject::connect(&history, &QUndoStack::indexChanged, &page, showSteps);
    for (QAction* step : {actions.undo, actions.redo}) {
        QObject::connect(step, &QAction::triggered, &page, &PlanPage::finishTyping);
    }
    QObject::connect(actions.undo, &QAction::triggered, &history, &QUndoStack::undo);
    QObject::connect(actions.redo, &QAction::triggered, &history, &QUndoStack::redo);
    QObject::connect(actions.edit, &QMenu::aboutToShow, &page,
                     [&page, menu = actions.edit, own = actions.edit->actions()] {
                         for (QAction* action : menu->actions().mid(own.size())) {
                             menu->removeAction(action);
                         }
                         menu->addActions(page.tableActions());
                     });
}

} // namespace gantry
