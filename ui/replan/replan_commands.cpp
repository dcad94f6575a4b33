#include "ui/replan/replan_commands.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/replan/change_forms.h"
#include "ui/replan/events.h"

#include <QBoxLayout>
#include <QToolButton>
#include <QToolTip>

namespace gantry {
namespace {

constexpr auto kAlways = [](const auto& /*subject*/) { return true; };
constexpr auto kSelected = [](const auto& subject) { return subject.id != kNone; };
constexpr auto kMovable = [](const auto& subject) { return subject.id != kNone && !subject.operation().lockedStart; };

bool isLocked(const Operation& operation) {
    return operation.machineLocked && !operation.hasBegun();
}

/// The one who is selected, or in whose row the operation was picked, or who works on it; or else the first.
ResourceId likelyAbsentee(const GanttView& chart) {
    if (chart.selected() == kNone) {
        return std::max(0, chart.selectedAsset().resource);
    }
    if (const Bar bar = chart.selectedBar(); bar && chart.scene()->rows()[bar.row].resource != kNone) {
        return chart.scene()->rows()[bar.row].resource;
    }
    const Work& work = chart.scene()->slot(chart.selected()).work;
    const auto staffed =
        std::find_if(work.rbegin(), work.rend(), [](const Stint& stint) { return stint.crew.size() > 0; });
    return staffed == work.rend() ? 0 : staffed->crew[0];
}

QWidget* buttonRow(std::initializer_list<QAction*> actions, bool flat) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setAutoRaise(flat);
        layout->addWidget(button);
    }
    layout->addStretch();
    return row;
}

} // namespace

ReplanCommands::ReplanCommands(GanttView& chart, ScheduleEditor& editor)
    : QObject(&chart), chart_(chart), editor_(editor), moves_(new QMenu(tr("&Move"), &chart)),
      locks_(new QMenu(tr("&Lock"), &chart)), events_(new QMenu(tr("&Replan"), &chart)),
      lots_(new QMenu(tr("Lo&ts"), &chart)), context_(new QMenu(&chart)),
      refit_(new QAction(tr("&Fit Schedule to Plan"), this)) {
    locks_->setIcon(themedIcon("lock"));
    events_->setIcon(themedIcon("replan"));
    locks_->menuAction()->setToolTip(tr("Fix operations, so that Optimise and Improve plan around them"));
    events_->menuAction()->setToolTip(tr("Record progress, a breakdown or a rush order, and plan the rest again"));
    refit_->setStatusTip(tr("Keep this schedule as far as the changed plan allows"));
    addMoves();
    addLocks();
    addEvents();
    addLots();
    chart.installEventFilter(this);
    chart.viewport()->installEventFilter(this);
    // Filters are asked from the last to the first, and no menu may open during a drag.
    drags_ = new DragTool(chart, editor);
    connect(&chart, &GanttView::selectionChanged, this, &ReplanCommands::enableActions);
    connect(&chart, &GanttView::sceneChanged, this, &ReplanCommands::enableActions);
    connect(refit_, &QAction::triggered, &editor, &ScheduleEditor::refit);
    connect(&editor, &ScheduleEditor::refused, this, [this](const QString& why) {
        QToolTip::showText(chart_.underMouse() ? QCursor::pos() : chart_.viewport()->mapToGlobal(selectionPoint()),
                           asHtml(why));
    });
    enableActions();
}

QAction* ReplanCommands::add(QMenu& menu, const QString& text, const QKeySequence& keys, Condition applies,
                             Command command) {
    QAction* action = menu.addAction(text, this, [this, command = std::move(command)] { run(command); });
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    chart_.addAction(action);
    conditions_.emplace_back(action, std::move(applies));
    return action;
}

void ReplanCommands::addMoves() {
    moveTo_ = add(*moves_, tr("&Move To…"), Qt::Key_M, kMovable,
                  [this](const Subject& it) { return askToMove(&chart_, it.shown, it.id, chart_.isLoadSelected()); });
    moveTo_->setIconText(tr("Move…"));
    forOperation_.push_back(moveTo_);
    const auto addStep = [this](const QString& text, Qt::Key key, auto propose, int direction) {
        add(*moves_, text, Qt::ALT | key, kSelected,
            [=, this](const Subject& it) { return propose(it.shown, it.id, direction, chart_.isLoadSelected()); });
    };
    addStep(tr("One Place &Earlier"), Qt::Key_Left, proposeNextPlace, -1);
    addStep(tr("One Place &Later"), Qt::Key_Right, proposeNextPlace, 1);
    addStep(tr("To the Machine &Above"), Qt::Key_Up, proposeNextMachine, -1);
    addStep(tr("To the Machine &Below"), Qt::Key_Down, proposeNextMachine, 1);
    moves_->addSeparator();
    add(*moves_, tr("Close All &Gaps"), {}, kAlways, [](const Subject& it) {
        return proposeWithoutGaps(it.shown);
    })->setStatusTip(tr("Start everything as early as its place in the queue allows"));
}

void ReplanCommands::addLocks() {
    const auto machineIsFree = [](const Subject& it) { return it.id != kNone && !it.operation().machineLocked; };
    const auto hasLock = [](const Subject& it) { return it.id != kNone && isLocked(it.operation()); };
    const auto anyLock = [](const Subject& it) { return std::ranges::any_of(it.shown.problem->operations, isLocked); };
    lockStart_ = add(*locks_, tr("Lock &Start"), Qt::Key_L, kMovable,
                     [](const Subject& it) { return proposeLockedStarts(it.shown, {it.id}); });
    lockStart_->setIconText(tr("Lock"));
    lockStart_->setStatusTip(
        tr("Keep the machine and the start of this operation, and of those before it in its order"));
    lockStart_->setToolTip(lockStart_->statusTip());
    add(*locks_, tr("Lock &Machine"), Qt::SHIFT | Qt::Key_L, machineIsFree,
        [](const Subject& it) { return proposeLockedMachines(it.shown, {it.id}); });
    unlock_ = add(*locks_, tr("&Unlock"), Qt::Key_U, hasLock,
                  [](const Subject& it) { return proposeUnlocking(it.shown, {it.id}); });
    locks_->addSeparator();
    add(*locks_, tr("Lock the &Order's Starts"), {}, kSelected,
        [](const Subject& it) { return proposeLockedStarts(it.shown, it.order()); });
    add(*locks_, tr("Lock the Order's Ma&chines"), {}, kSelected,
        [](const Subject& it) { return proposeLockedMachines(it.shown, it.order()); });
    add(*locks_, tr("Unlock the O&rder"), {}, kSelected,
        [](const Subject& it) { return proposeUnlocking(it.shown, it.order()); });
    locks_->addSeparator();
    forOperation_ += locks_->actions();
    add(*locks_, tr("Lock Everything &Before…"), {}, kAlways,
        [this](const Subject& it) { return askToLockBefore(&chart_, it.shown, {}); });
    add(*locks_, tr("Unlock &Everything"), {}, anyLock,
        [](const Subject& it) { return proposeUnlocking(it.shown, it.shown.schedule->order); });
}

void ReplanCommands::addEvents() {
    add(*events_, tr("Set the &Present Time…"), Qt::Key_N, kAlways,
        [this](const Subject& it) { return askToMoveNow(&chart_, it.shown, {}); });
    const auto addMark = [this](const QString& text, const QKeySequence& keys, Progress progress,
                                const Condition& applies) {
        forOperation_.push_back(add(*events_, text, keys, applies, [this, progress](const Subject& it) {
            return askForProgress(&chart_, it.shown, it.id, progress);
        }));
        return forOperation_.back();
    };
    markDone_ = addMark(tr("Mark as &Done…"), Qt::Key_D, Progress::Done, kSelected);
    markDone_->setIconText(tr("Done…"));
    addMark(tr("Mark as &Running…"), Qt::Key_R, Progress::Running, kSelected);
    addMark(tr("Mark as Not &Started…"), {}, Progress::Planned,
            [](const Subject& it) { return it.id != kNone && it.operation().hasBegun(); });
    events_->addSeparator();
    add(*events_, tr("Add a &Breakdown…"), Qt::Key_B, kAlways, [this](const Subject& it) {
        const MachineId machine =
            it.id == kNone ? std::max(0, chart_.selectedMachine()) : it.shown.schedule->slotOf[it.id].machine;
        return askForBreakdown(&chart_, it.shown, machine, likelyDownTime(it.shown, {machine}, it.id));
    });
    addRestMove();
    absence_ = add(*events_, tr("Add an &Absence…"), Qt::Key_A, kAlways, [this](const Subject& it) {
        const ResourceId resource = likelyAbsentee(chart_);
        return askForAbsence(&chart_, it.shown, resource, likelyDownTime(it.shown, {.resource = resource}, it.id));
    });
    const auto showsMachines = [this](const Subject& /*it*/) {
        return chart_.scene() != nullptr && chart_.scene()->rowOfAsset({.machine = 0}) != kNone;
    };
    add(*events_, tr("Dra&w a Breakdown"), {}, showsMachines, [this](const Subject& /*it*/) {
        drags_->awaitBreakdown();
        emit editor_.reported(tr("Drag along the machine's row, from the beginning of the breakdown to its end."));
        return std::nullopt;
    });
    add(*events_, tr("Add a Rush &Order…"), {}, kAlways, [this](const Subject& it) {
        return askForRushOrder(&chart_, it.shown, it.id == kNone ? 0 : it.operation().job);
    });
    events_->addSeparator();
    events_->addAction(refit_);
}

void ReplanCommands::offerImproving(QAction* improve) {
    QAction* replan = events_->addAction(improve->icon(), tr("Replan the Rest (&Improve)"), improve, &QAction::trigger);
    replan->setStatusTip(improve->statusTip());
    replan->setEnabled(improve->isEnabled());
    connect(improve, &QAction::enabledChanged, replan, &QAction::setEnabled);
}

QWidget* ReplanCommands::createMenuButtons() const {
    return buttonRow({locks_->menuAction(), events_->menuAction()}, true);
}

QWidget* ReplanCommands::createOperationButtons() const {
    QWidget* row = buttonRow({moveTo_, lockStart_, unlock_, markDone_, moveRest_}, false);
    const auto showWhatApplies = [this, row] {
        for (QToolButton* button : row->findChildren<QToolButton*>()) {
            // The pane has room for only one way to move.
            const QAction* action = button->defaultAction();
            button->setVisible(action->isEnabled() && (action != moveRest_ || !moveTo_->isEnabled()));
        }
    };
    for (const QAction* action : {moveTo_, lockStart_, unlock_, markDone_, moveRest_}) {
        connect(action, &QAction::enabledChanged, row, showWhatApplies);
    }
    showWhatApplies();
    return row;
}

void ReplanCommands::enableActions() {
    // A chart that is hidden may not have caught up with the run, and then its selection means nothing.
    const ScheduledPlan shown = editor_.shown();
    const bool inStep = chart_.scene() != nullptr && chart_.scene()->shown() == shown;
    const Subject subject{shown,
                          inStep && chart_.selected() < shown.problem->operationCount() ? chart_.selected() : kNone};
    const bool editable = editor_.obstacle().isEmpty();
    for (const auto& [action, applies] : conditions_) {
        action->setEnabled(editable && applies(subject));
    }
    absence_->setVisible(shown && shown.problem->resourceCount() > 0);
    refit_->setEnabled(editor_.canRefit());
}

void ReplanCommands::run(const Command& command) {
    if (const std::optional<Proposal> proposal = command({editor_.shown(), chart_.selected()})) {
        const OperationId id = chart_.selected();
        const Slot before = id == kNone ? Slot() : chart_.scene()->slot(id);
        editor_.apply(*proposal);
        if (id != kNone && chart_.selected() == id && chart_.scene()->slot(id) != before) {
            chart_.scrollTo(id);
        }
    }
}

} // namespace gantry
