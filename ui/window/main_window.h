#pragma once

#include "ui/document/autosave.h"
#include "ui/document/document.h"
#include "ui/runs/run_list.h"
#include "ui/window/actions.h"

#include <QMainWindow>

class QStackedWidget;

namespace gantry {

class FileCommands;
class GoalBar;
class ReplanCommands;
class StatusLine;
class WelcomePage;
class WindowLayout;
class Workspace;
struct Handover;

/// The shell. It owns the document and its runs, and wires the commands and views to them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Drafts of unsaved changes are kept in `autosaveFolder`, if one is given.
    explicit MainWindow(const QString& autosaveFolder = {}, QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Tells the user if the file cannot be opened.
    void openFile(const QString& path);
    /// Asks about unsaved changes that a crash left behind, if there are any.
    void offerRecovery();
    /// Closes without asking about unsaved changes, since another window is to take them over.
    [[nodiscard]] Handover closeForHandover();
    void takeOver(Handover handover);

    [[nodiscard]] const Document& document() const { return document_; }
    [[nodiscard]] const RunList& runs() const { return runs_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addReplanning();
    void connectParts();
    void connectDocument();
    /// Starts from the run's schedule, if a run is given.
    void optimise(const RunRecord* from);
    void showDocument();
    void showProgress();
    void enableActions();

    Document document_;
    Autosave autosave_;
    RunList runs_;
    Actions actions_;
    FileCommands* files_;
    GoalBar* goalBar_;
    WelcomePage* welcome_;
    Workspace* workspace_;
    ReplanCommands* replan_ = nullptr;
    QStackedWidget* pages_;
    StatusLine* status_;
    WindowLayout* layout_ = nullptr;
    std::optional<Objective> suggestedGoal_;
};

} // namespace gantry
