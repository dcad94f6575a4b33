#pragma once

#include <QAction>
#include <QMenu>

namespace gantry {

/// The window's commands, as menus and toolbars offer them. What they do is connected by those that do it.
struct Actions {
    explicit Actions(QWidget* owner);

    QAction* open;
    QAction* reload;
    QAction* save;
    QAction* saveAs;
    QAction* close;
    QAction* quit;
    QAction* optimise;
    QAction* improve;
    QAction* stop;
    QAction* advanced;
    QAction* zoomIn;
    QAction* zoomOut;
    QAction* zoomToFit;
    QAction* showRuns;
    QAction* showDetails;
    QAction* showBottomPane;
    QAction* controls;
    QAction* about;
    QMenu* recent;
    QMenu* examples;
    QMenu* exports;
    QMenu* appearance;
};

} // namespace gantry
