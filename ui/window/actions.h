#pragma once

#include <QAction>
#include <QMenu>

namespace gantry {

/// The window's commands, as menus and toolbars offer them. What they do is connected by those that do it.
struct Actions {
    explicit Actions(QWidget* owner);

    QAction* create;
    QAction* open;
    QAction* reload;
    QAction* importIntoPlan;
    QAction* importAsNewPlan;
    QAction* importSample;
    QAction* saveTemplate;
    QAction* save;
    QAction* saveAs;
    QAction* print;
    QAction* close;
    QAction* quit;
    QAction* undo;
    QAction* redo;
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
    QAction* resetLayout;
    QAction* nextPane;
    QAction* previousPane;
    QAction* manual;
    QAction* guide;
    QAction* controls;
    QAction* about;
    QMenu* recent;
    QMenu* examples;
    QMenu* imports;
    QMenu* planExports;
    QMenu* exports;
    QMenu* edit;
    QMenu* schedule;
    QMenu* goTo;
    QMenu* appearance;
};

} // namespace gantry
