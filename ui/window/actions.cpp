#include "ui/window/actions.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/labels.h"

namespace gantry {
namespace {

QAction* command(QWidget* owner, const QString& text, const QKeySequence& keys = {}, const char* icon = nullptr) {
    auto* action = new QAction(text, owner);
    action->setShortcut(keys);
    if (icon != nullptr) {
        action->setIcon(themedIcon(icon));
    }
    action->setIconText(withoutAccessKey(text).remove("…"));
    action->setToolTip(withKeys(action->iconText(), keys));
    return action;
}

QAction* paneToggle(QWidget* owner, const QString& text) {
    QAction* action = command(owner, text);
    action->setCheckable(true);
    action->setChecked(true);
    return action;
}

/// For a button whose name does not say it all.
void explain(QAction& action, const QString& words) {
    action.setStatusTip(words);
    action.setToolTip(withKeys(words, action.shortcut()));
}

void explainCommands(const Actions& all) {
    all.importIntoPlan->setStatusTip(Text::tr("Update the orders from a spreadsheet, and keep machines and calendars"));
    explain(*all.optimise, Text::tr("Make a new schedule for the plan"));
    explain(*all.improve, Text::tr("Optimise, starting from the schedule that is shown"));
    explain(*all.stop, Text::tr("End the run, and keep its best schedule"));
    explain(*all.advanced, Text::tr("Choose several goals, the algorithm and its settings"));
    explain(*all.exports->menuAction(), Text::tr("Save the schedule as pages, a picture or a spreadsheet"));
}

/// Others add to these menus what only they know.
void fillMenus(const Actions& all) {
    all.edit->addActions({all.undo, all.redo});
    all.edit->addSeparator();
    all.schedule->addActions({all.optimise, all.improve, all.stop, all.advanced});
    all.schedule->addSeparator();
    all.imports->addActions({all.importIntoPlan, all.importAsNewPlan, all.importSample, all.saveTemplate});
    all.exports->menuAction()->setIconText(withoutAccessKey(all.exports->title()));
    all.exports->setIcon(themedIcon("export"));
}

} // namespace

Actions::Actions(QWidget* owner)
    : create(command(owner, Text::tr("&New"), QKeySequence::New)),
      open(command(owner, Text::tr("&Open…"), QKeySequence::Open, "open")),
      reload(command(owner, Text::tr("Re&load"), Qt::Key_F5)),
      importIntoPlan(command(owner, Text::tr("&Into This Plan…"), Qt::CTRL | Qt::Key_I)),
      importAsNewPlan(command(owner, Text::tr("As a &New Plan…"))),
      importSample(command(owner, Text::tr("The &Sample Spreadsheet…"))),
      saveTemplate(command(owner, Text::tr("Save an Empty &Template…"))),
      save(command(owner, Text::tr("&Save"), QKeySequence::Save, "save")),
      saveAs(command(owner, Text::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S)),
      print(command(owner, Text::tr("Prin&t…"), Qt::CTRL | Qt::Key_P, "print")),
      close(command(owner, Text::tr("&Close"), Qt::CTRL | Qt::Key_W)),
      quit(command(owner, Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q)),
      undo(command(owner, Text::tr("&Undo"), QKeySequence::Undo, "undo")),
      redo(command(owner, Text::tr("&Redo"), Qt::CTRL | Qt::Key_Y, "redo")),
      optimise(command(owner, Text::tr("&Optimise"), Qt::CTRL | Qt::Key_R, "optimise")),
      improve(command(owner, Text::tr("&Improve"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, "improve")),
      stop(command(owner, Text::tr("&Stop"), Qt::CTRL | Qt::Key_Period, "stop")),
      advanced(command(owner, Text::tr("&Advanced…"), {}, "advanced")),
      zoomIn(command(owner, Text::tr("Zoom &In"), QKeySequence::ZoomIn, "zoom-in")),
      zoomOut(command(owner, Text::tr("Zoom &Out"), QKeySequence::ZoomOut, "zoom-out")),
      zoomToFit(command(owner, Text::tr("&Fit to Window"), Qt::CTRL | Qt::Key_0, "zoom-fit")),
      showRuns(paneToggle(owner, Text::tr("&Runs"))), showDetails(paneToggle(owner, Text::tr("&Details"))),
      showBottomPane(paneToggle(owner, Text::tr("&Bottom Pane"))),
      resetLayout(command(owner, Text::tr("Reset Pan&es"))),
      nextPane(command(owner, Text::tr("&Next Pane"), Qt::Key_F6)),
      previousPane(command(owner, Text::tr("Pre&vious Pane"), Qt::SHIFT | Qt::Key_F6)),
      manual(command(owner, Text::tr("&Manual"), Qt::Key_F1)), guide(command(owner, Text::tr("The &First Hour"))),
      controls(command(owner, Text::tr("Mouse and &Keys"), Qt::SHIFT | Qt::Key_F1)),
      about(command(owner, Text::tr("&About Gantry"))), recent(new QMenu(Text::tr("Open &Recent"), owner)),
      examples(new QMenu(Text::tr("Open E&xample"), owner)), imports(new QMenu(Text::tr("&Import"), owner)),
      planExports(new QMenu(Text::tr("Export &Plan"), owner)), exports(new QMenu(Text::tr("&Export"), owner)),
      edit(new QMenu(Text::tr("&Edit"), owner)), schedule(new QMenu(Text::tr("&Schedule"), owner)),
      goTo(new QMenu(Text::tr("Go &To"), owner)), appearance(new QMenu(Text::tr("&Appearance"), owner)) {
    // On many keyboards the plus sign needs Shift.
    zoomIn->setShortcuts({zoomIn->shortcut(), QKeySequence(Qt::CTRL | Qt::Key_Equal)});
    redo->setShortcuts({redo->shortcut(), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z)});
    fillMenus(*this);
    explainCommands(*this);
    quit->setMenuRole(QAction::QuitRole);
    about->setMenuRole(QAction::AboutRole);
}

} // namespace gantry
