#pragma once

#include "engine/schedule/edit/locking.h"
#include "ui/replan/drag_tool.h"

#include <QMenu>

#include <functional>

namespace gantry {

/// The commands that move, lock and replan what a chart shows, with their menus, buttons and keys.
class ReplanCommands : public QObject {
    Q_OBJECT

public:
    ReplanCommands(GanttView& chart, ScheduleEditor& editor);

    [[nodiscard]] QMenu* moveMenu() const { return moves_; }
    [[nodiscard]] QMenu* lockMenu() const { return locks_; }
    [[nodiscard]] QMenu* replanMenu() const { return events_; }
    [[nodiscard]] QMenu* lotsMenu() const { return lots_; }
    [[nodiscard]] QAction* refitAction() const { return refit_; }
    /// Ends the replan menu with an entry that sets off this action.
    void offerImproving(QAction* improve);
    /// Buttons for the lock and replan menus.
    [[nodiscard]] QWidget* createMenuButtons() const;
    /// Buttons for the selected operation.
    [[nodiscard]] QWidget* createOperationButtons() const;

    /// Call it when the run, the plan or the selection has changed.
    void enableActions();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What a command works on.
    struct Subject {
        ScheduledPlan shown;
        OperationId id = kNone;

        [[nodiscard]] const Operation& operation() const { return shown.problem->operations[id]; }
        [[nodiscard]] Operations order() const { return operationsOf(*shown.problem, operation().job); }
    };
    using Command = std::function<std::optional<Proposal>(const Subject&)>;
    using Condition = std::function<bool(const Subject&)>;

    QAction* add(QMenu& menu, const QString& text, const QKeySequence& keys, Condition applies, Command command);
    void addMoves();
    void addLocks();
    void addEvents();
    void addLots();
    void addRestMove();
    /// The selection follows the order into its lots, whose ids are new.
    std::optional<Proposal> applyToOrder(const Subject& subject, const std::optional<Proposal>& proposal);
    void run(const Command& command);
    /// In the viewport: the selected bar, or else the middle.
    [[nodiscard]] QPoint selectionPoint() const;
    void showContextMenu(QPoint point);
    void addCommandsAt(QMenu& menu, QPoint point);

    GanttView& chart_;
    ScheduleEditor& editor_;
    DragTool* drags_ = nullptr;
    QMenu* moves_;
    QMenu* locks_;
    QMenu* events_;
    QMenu* lots_;
    QMenu* context_;
    QAction* refit_;
    QAction* moveTo_ = nullptr;
    QAction* lockStart_ = nullptr;
    QAction* unlock_ = nullptr;
    QAction* markDone_ = nullptr;
    QAction* moveRest_ = nullptr;
    QAction* absence_ = nullptr;   ///< Only a plan with people or tools shows it.
    QList<QAction*> forOperation_; ///< Those in its context menu.
    std::vector<std::pair<QAction*, Condition>> conditions_;
};

} // namespace gantry
