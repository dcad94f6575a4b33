#pragma once

#include "ui/document/autosave.h"
#include "ui/document/document.h"
#include "ui/window/actions.h"

namespace gantry {

/// The File menu at work: it asks for file names, guards unsaved changes, and tells the user what went wrong.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, const Actions& actions, QWidget* window);

    /// A plan, or a spreadsheet as a new plan.
    void open(const QString& path);
    /// As open(), but asks whether a spreadsheet is meant to update the open plan.
    void openDropped(const QString& path);
    /// Asks about each draft that a crash left behind, until one is recovered.
    void offerRecovery(Autosave& autosave);
    /// Offers to save unsaved changes. False if the user wants to go on with the plan, or it could not be saved.
    [[nodiscard]] bool mayLeavePlan();

signals:
    /// The last chance to enter what is being typed.
    void aboutToUsePlan();
    /// A sentence for the status bar.
    void succeeded(const QString& report);

private:
    void connectImportAndExport(const Actions& actions);
    void create();
    void close();
    void chooseAndOpen();
    /// Nothing if the user cancels.
    std::optional<Loaded<PlanAndRuns>> read(const QString& path);
    void reload();
    bool save();
    bool chooseAndSave();
    bool saveAs(const QString& path);
    void importAsNewPlan(const QString& path);
    void importIntoPlan(const QString& path);
    void chooseAndExportPlan(const Plan& plan, const QString& kind, const QString& name, const QString& suffix);
    void fillRecentMenu(QMenu& menu);
    /// `failure` and `success` are sentences with a place for the file's name. Returns whether all went well.
    bool report(const Diagnostics& problems, const QString& path, const QString& failure, const QString& success);

    Document& document_;
    QWidget* window_;
};

} // namespace gantry
