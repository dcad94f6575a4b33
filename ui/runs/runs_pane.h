#pragma once

#include "ui/runs/runs_view.h"

#include <functional>

namespace gantry {

/// The list of runs, with the commands for the current one as buttons, keys and a context menu.
class RunsPane : public QWidget {
    Q_OBJECT

public:
    explicit RunsPane(RunList& runs, QWidget* parent = nullptr);

private:
    QAction* addCommand(const QString& text, const char* icon, const QKeySequence& keys, const QString& explanation,
                        const std::function<void(RunId)>& act);
    QLayout* createButtons();
    QWidget* createUnfitNotice();
    void enableCommands();

    RunList& runs_;
    RunsView* view_;
    QAction* rename_;
    QAction* repeat_;
    QAction* restore_;
    QAction* delete_;
};

} // namespace gantry
