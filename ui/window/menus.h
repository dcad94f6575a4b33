#pragma once

#include "ui/window/actions.h"

#include <QMainWindow>

namespace gantry {

void addMenus(QMainWindow& window, const Actions& actions, const QList<QAction*>& chartActions);
void addMainToolBar(QMainWindow& window, const Actions& actions, QWidget* goalBar);

/// Offers light and dark, and applies the choice that the user's settings hold.
void fillAppearanceMenu(QMenu& menu);

} // namespace gantry
