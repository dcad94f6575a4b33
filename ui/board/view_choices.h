#pragma once

#include "ui/gantt/gantt_view.h"

#include <QActionGroup>
#include <QMenu>

namespace gantry {

/// The actions that choose what a chart shows. The choices are kept in the user's settings.
class ViewChoices : public QObject {
    Q_OBJECT

public:
    ViewChoices(GanttView& chart, QWidget* owner);

    /// For a menu.
    [[nodiscard]] QList<QAction*> actions() const;
    /// The same choices, or the most used of them, for a row of controls.
    [[nodiscard]] QList<QWidget*> createControls() const;

private:
    struct Alternative {
        QString inMenu;
        QString inList;
    };

    /// One of several, in the order of their enumeration.
    QActionGroup* addChoice(QMenu& menu, const char* key, const QList<Alternative>& alternatives);
    QAction* addToggle(const QString& text, const char* key, bool usual);
    void apply();
    void enableActions();

    GanttView& chart_;
    QMenu* rowsMenu_;
    QMenu* coloursMenu_;
    QActionGroup* rows_;
    QActionGroup* colours_;
    QAction* criticalPath_;
    QAction* moves_;
    QAction* legend_;
};

} // namespace gantry
