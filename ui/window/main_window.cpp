#include "ui/window/main_window.h"

#include "engine/solver/solver.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/tab_order.h"
#include "ui/replan/lot_table_commands.h"
#include "ui/replan/replan_commands.h"
#include "ui/runs/goal_bar.h"
#include "ui/window/edit_menu.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/handover.h"
#include "ui/window/help.h"
#include "ui/window/menus.h"
#include "ui/window/status_line.h"
#include "ui/window/welcome_page.h"
#include "ui/window/window_layout.h"
#include "ui/window/workspace.h"

#include <QDropEvent>
#include <QMimeData>
#include <QStackedWidget>

namespace gantry {
namespace {

/// Empty unless exactly one file is being dragged.
QString draggedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(const QString& autosaveFolder, QWidget* parent)
    : QMainWindow(parent), autosave_(document_, autosaveFolder), runs_(document_), actions_(this),
      files_(new FileCommands(document_, actions_, this)), goalBar_(new GoalBar), welcome_(new WelcomePage(actions_)),
      workspace_(new Workspace(document_, runs_, actions_)), pages_(new QStackedWidget), status_(new StatusLine(this)) {
    setWindowIcon(themedIcon("gantry"));
    setAcceptDrops(true);
    pages_->addWidget(welcome_);
    pages_->addWidget(workspace_);
    setCentralWidget(pages_);
    addReplanning();
    addMenus(*this, actions_, workspace_->viewActions());
    addMainToolBar(*this, actions_, goalBar_);
    setStatusBar(status_);
    fillAppearanceMenu(*actions_.appearance);
    connectParts();
    connectDocument();
    orderTabsByLayout(*workspace_);
    layout_ = new WindowLayout(*this, actions_);
    showDocument();
}

MainWindow::~MainWindow() {
    // A field that loses the focus writes to the document, which is destroyed before the widgets are.
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
}

void MainWindow::openFile(const QString& path) {
    files_->open(path);
}

void MainWindow::offerRecovery() {
    files_->offerRecovery(autosave_);
}

Handover MainWindow::closeForHandover() {
    workspace_->planPage().finishTyping();
    Handover handover = takeFrom(document_);
    close();
    return handover;
}

void MainWindow::takeOver(Handover handover) {
    giveTo(document_, std::move(handover));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!draggedFile(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, because the program that the file came from waits while this event is handled.
    QTimer::singleShot(0, this, [this, path = draggedFile(*event)] { files_->openDropped(path); });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!files_->mayLeavePlan()) {
        event->ignore();
        return;
    }
    runs_.stop();
    layout_->save();
    QMainWindow::closeEvent(event);
}

void MainWindow::addReplanning() {
    auto* editor = new ScheduleEditor(document_, runs_, this);
    replan_ = new ReplanCommands(workspace_->chart(), *editor);
    replan_->offerImproving(actions_.improve);
    actions_.schedule->addActions({replan_->moveMenu()->menuAction(), replan_->lockMenu()->menuAction(),
                                   replan_->replanMenu()->menuAction(), replan_->lotsMenu()->menuAction()});
    workspace_->addOrderActions(replan_->lotsMenu()->actions());
    connect(new LotTableCommands(document_, workspace_->planPage().ordersPane()), &LotTableCommands::reported, status_,
            &StatusLine::report);
    workspace_->addScheduleTools(replan_->createMenuButtons());
    workspace_->addDetailsTools(replan_->createOperationButtons());
    workspace_->setRefitAction(replan_->refitAction());
    connect(editor, &ScheduleEditor::reported, status_, &StatusLine::report);
    connect(editor, &ScheduleEditor::edited, workspace_, &Workspace::showSchedulePage);
}

void MainWindow::connectParts() {
    connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
    connect(actions_.optimise, &QAction::triggered, this, [this] { optimise(nullptr); });
    connect(actions_.improve, &QAction::triggered, this, [this] { optimise(runs_.current()); });
    connect(actions_.stop, &QAction::triggered, &runs_, &RunList::stop);
    connect(actions_.advanced, &QAction::triggered, goalBar_, &GoalBar::editAdvancedSettings);
    connect(new HelpCommands(actions_, *this), &HelpCommands::exampleChosen, files_, &FileCommands::open);
    connect(welcome_, &WelcomePage::fileChosen, files_, &FileCommands::open);
    connect(files_, &FileCommands::aboutToUsePlan, &workspace_->planPage(), &PlanPage::finishTyping);
    connect(files_, &FileCommands::succeeded, status_, &StatusLine::report);
    connect(new ExportCommands(document_, runs_, *workspace_, actions_, this), &ExportCommands::succeeded, status_,
            &StatusLine::report);
    connect(&runs_, &RunList::progressed, this, &MainWindow::showProgress);
    connect(&runs_, &RunList::currentChanged, this, &MainWindow::enableActions);
}

void MainWindow::connectDocument() {
    connectEditMenu(actions_, document_.undoStack(), *workspace_, *status_);
    connect(&document_, &Document::changed, this, &MainWindow::showDocument);
    connect(&document_, &Document::checked, this, &MainWindow::showDocument);
    connect(&document_, &Document::replaced, this, [this] {
        suggestedGoal_.reset();
        showDocument();
    });
    connect(&autosave_, &Autosave::failed, this, [this](const QString& cause) {
        status_->showMessage(tr("Autosave failed, so save your changes yourself: %1").arg(cause));
    });
}

void MainWindow::optimise(const RunRecord* from) {
    const bool entered = workspace_->planPage().finishTyping();
    document_.finishChecking();
    if (!entered || !document_.snapshot().problem) {
        return;
    }
    status_->clearMessage();
    Settings settings = goalBar_->settings();
    if (from != nullptr) {
        settings.from = startingPoints(*from, *document_.snapshot().problem);
    }
    runs_.start(document_.snapshot(), settings);
    workspace_->showSchedulePage();
}

void MainWindow::showDocument() {
    // Qt takes "[*]" for the place of its modified mark, unless it is doubled.
    setWindowTitle(document_.isOpen() ? tr("%1[*] – Gantry").arg(document_.title().replace("[*]", "[*][*]"))
                                      : tr("Gantry"));
    setWindowModified(document_.isModified());
    pages_->setCurrentWidget(document_.isOpen() ? static_cast<QWidget*>(workspace_) : welcome_);
    // The goal follows the plan when it becomes valid, and when it gains its first due date or loses its last.
    if (const auto& problem = document_.snapshot().problem) {
        if (const Objective usual = defaultObjective(*problem); std::exchange(suggestedGoal_, usual) != usual) {
            goalBar_->suggestGoalFor(*problem);
        }
    }
    showProgress();
}

void MainWindow::showProgress() {
    const RunRecord* run = runs_.latest();
    QString state = run != nullptr && !run->byHand ? tr("%1: %2").arg(run->name, runStatus(*run)) : QString();
    if (document_.isOpen() && !document_.snapshot().problem) {
        state = tr("Mend the errors listed under Problems, and the plan can be optimised.");
    }
    status_->showState(state,
                       run != nullptr && runs_.isRunning() ? std::optional(run->result.fractionDone) : std::nullopt);
    enableActions();
}

void MainWindow::enableActions() {
    const auto enable = [](bool enabled, std::initializer_list<QAction*> group) {
        for (QAction* action : group) {
            action->setEnabled(enabled);
        }
    };
    const bool canOptimise = document_.snapshot().problem && !runs_.isRunning();
    enable(document_.isOpen(), {actions_.save, actions_.saveAs, actions_.close, actions_.showRuns, actions_.showDetails,
                                actions_.showBottomPane, actions_.resetLayout, actions_.goTo->menuAction(),
                                actions_.importIntoPlan, actions_.planExports->menuAction()});
    enable(document_.canReload(), {actions_.reload});
    enable(canOptimise, {actions_.optimise, actions_.advanced});
    enable(canOptimise && runs_.shown(), {actions_.improve});
    enable(runs_.isRunning(), {actions_.stop});
    enable(static_cast<bool>(runs_.shown()),
           {actions_.print, actions_.exports->menuAction(), actions_.zoomIn, actions_.zoomOut, actions_.zoomToFit});
    goalBar_->setEnabled(canOptimise);
    replan_->enableActions();
}

} // namespace gantry
