#include "ui/window/menus.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"
#include "ui/window/language_menu.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace gantry {
namespace {

using ActionGroups = std::initializer_list<QList<QAction*>>;

void addMenu(QMainWindow& window, const QString& title, ActionGroups groups) {
    QMenu* menu = window.menuBar()->addMenu(title);
    for (const QList<QAction*>& group : groups) {
        if (!menu->isEmpty()) {
            menu->addSeparator();
        }
        menu->addActions(group);
    }
}

QToolButton* buttonFor(const QToolBar& bar, QAction* action) {
    return qobject_cast<QToolButton*>(bar.widgetForAction(action));
}

} // namespace

void addMenus(QMainWindow& window, const Actions& actions, const QList<QAction*>& chartActions) {
    addMenu(
        window, Text::tr("&File"),
        {{actions.create, actions.open, actions.recent->menuAction(), actions.examples->menuAction(), actions.reload},
         {actions.save, actions.saveAs},
         {actions.imports->menuAction(), actions.planExports->menuAction(), actions.exports->menuAction()},
         {actions.print},
         {actions.close, actions.quit}});
    window.menuBar()->addMenu(actions.edit);
    addMenu(window, Text::tr("&View"),
            {{actions.goTo->menuAction()},
             {actions.zoomIn, actions.zoomOut, actions.zoomToFit},
             chartActions,
             {actions.showRuns, actions.showDetails, actions.showBottomPane, actions.resetLayout},
             {actions.appearance->menuAction(), (new LanguageMenu(&window))->menuAction()}});
    window.menuBar()->addMenu(actions.schedule);
    addMenu(window, Text::tr("&Help"), {{actions.manual, actions.guide, actions.controls}, {actions.about}});
}

void addMainToolBar(QMainWindow& window, const Actions& actions, QWidget* goalBar) {
    QToolBar* bar = window.addToolBar(Text::tr("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({actions.open, actions.save, actions.undo, actions.redo});
    bar->addSeparator();
    bar->addWidget(goalBar);
    bar->addActions({actions.optimise, actions.improve, actions.stop, actions.advanced});
    bar->addSeparator();
    bar->addActions({actions.print, actions.exports->menuAction()});
    for (QAction* familiar : {actions.undo, actions.redo, actions.print}) {
        buttonFor(*bar, familiar)->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
    buttonFor(*bar, actions.exports->menuAction())->setPopupMode(QToolButton::InstantPopup);

    QToolButton* optimise = buttonFor(*bar, actions.optimise);
    QFont bold = optimise->font();
    bold.setBold(true);
    optimise->setFont(bold);
    optimise->setAutoRaise(false);
}

void fillAppearanceMenu(QMenu& menu) {
    constexpr auto kKey = "appearance";
    const int saved = QSettings().value(kKey).toInt();
    auto* group = new QActionGroup(&menu);
    const auto offer = [&](const QString& text, Appearance appearance) {
        QAction* action = group->addAction(text);
        action->setCheckable(true);
        QObject::connect(action, &QAction::toggled, &menu, [=](bool chosen) {
            if (chosen) {
                applyAppearance(appearance);
                QSettings().setValue(kKey, static_cast<int>(appearance));
            }
        });
        action->setChecked(saved == static_cast<int>(appearance));
    };
    offer(Text::tr("As the &System"), Appearance::System);
    offer(Text::tr("&Light"), Appearance::Light);
    offer(Text::tr("&Dark"), Appearance::Dark);
    menu.addActions(group->actions());
}

} // namespace gantry
