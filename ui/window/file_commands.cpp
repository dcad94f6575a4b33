#include "ui/window/file_commands.h"

#include "engine/io/plan_formats.h"
#include "engine/io/wording.h"
#include "ui/common/files/file_dialogs.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/notices.h"
#include "ui/common/widgets/question.h"
#include "ui/common/widgets/waiting.h"
#include "ui/document/examples.h"
#include "ui/document/recent_files.h"
#include "ui/import/import_dialog.h"

#include <QDir>

namespace gantry {
namespace {

QStringList planFilters() {
    QStringList filters;
    QStringList everySuffix;
    for (const PlanFormat& format : planFormats()) {
        filters.push_back(nameFilter(translated(format.description), format.suffixes));
        everySuffix += format.suffixes;
    }
    everySuffix.removeDuplicates();
    filters.prepend(nameFilter(Text::tr("All plans"), everySuffix));
    return filters;
}

} // namespace

FileCommands::FileCommands(Document& document, const Actions& actions, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(actions.create, &QAction::triggered, this, &FileCommands::create);
    connect(actions.open, &QAction::triggered, this, &FileCommands::chooseAndOpen);
    connect(actions.reload, &QAction::triggered, this, &FileCommands::reload);
    connect(actions.save, &QAction::triggered, this, &FileCommands::save);
    connect(actions.saveAs, &QAction::triggered, this, &FileCommands::chooseAndSave);
    connect(actions.close, &QAction::triggered, this, &FileCommands::close);
    connect(actions.recent, &QMenu::aboutToShow, this, [this, menu = actions.recent] { fillRecentMenu(*menu); });
    for (const ExamplePlan& example : examplePlans()) {
        actions.examples->addAction(example.title, this, [this, path = example.path] { open(path); });
    }
    connectImportAndExport(actions);
}

bool FileCommands::mayLeavePlan() {
    emit aboutToUsePlan();
    if (!document_.isModified()) {
        return true;
    }
    const std::optional<int> answer =
        ask(window_, tr("Save the changes to “%1”?").arg(document_.title()),
            tr("Edits and runs that are not saved will be lost if you don't."), {tr("&Save"), tr("&Don't Save")});
    return answer && (*answer != 0 || save());
}

void FileCommands::create() {
    if (mayLeavePlan()) {
        document_.create();
    }
}

void FileCommands::close() {
    if (mayLeavePlan()) {
        document_.close();
    }
}

void FileCommands::open(const QString& path) {
    if (isSpreadsheet(path)) {
        importAsNewPlan(path);
    } else if (std::optional<Loaded<PlanAndRuns>> loaded = mayLeavePlan() ? read(path) : std::nullopt) {
        const Diagnostics problems = document_.open(path, std::move(*loaded));
        if (report(problems, path, tr("%1 could not be opened."), tr("Opened %1")) && !document_.isExample()) {
            rememberRecentFile(document_.path());
            rememberFolderOf(path);
        }
    }
}

std::optional<Loaded<PlanAndRuns>> FileCommands::read(const QString& path) {
    return resultOf(window_, tr("Reading %1…").arg(QFileInfo(path).fileName()), document_.reader(path));
}

void FileCommands::offerRecovery(Autosave& autosave) {
    for (const Draft& draft : autosave.abandonedDrafts()) {
        const std::optional<int> answer =
            ask(window_, tr("Recover the unsaved changes to “%1”?").arg(draft.title),
                tr("Gantry ended before they were saved. They are from %1.\nIf you cancel, you will be asked again "
                   "next time.")
                    .arg(QLocale().toString(draft.savedAt, tr("ddd d MMM yyyy, HH:mm"))),
                {tr("&Recover"), tr("&Discard")});
        if (answer == 1) {
            Autosave::discard(draft.path);
        } else if (answer == 0 && mayLeavePlan()) {
            if (const Diagnostics problems = autosave.recover(draft); !problems.empty()) {
                showProblems(window_, tr("The changes could not be recovered."), problems);
            }
            return;
        }
    }
}

void FileCommands::chooseAndOpen() {
    if (const QString path = askWhatToOpen(window_, tr("Open Plan"), planFilters()); !path.isEmpty()) {
        open(path);
    }
}

void FileCommands::reload() {
    emit aboutToUsePlan();
    std::optional<Loaded<PlanAndRuns>> loaded = read(document_.path());
    if (!loaded) {
        return;
    }
    const bool wasModified = document_.isModified();
    const int stepsBefore = document_.undoStack().index();
    const Diagnostics problems = document_.reload(std::move(*loaded));
    const QString success = wasModified && document_.undoStack().index() != stepsBefore
                                ? tr("Reloaded %1. Undo brings your changes back.")
                                : tr("Reloaded %1");
    report(problems, document_.path(), tr("%1 could not be read again."), success);
}

bool FileCommands::save() {
    emit aboutToUsePlan();
    if (!document_.isChangedOnDisk()) {
        return document_.canSaveInPlace() ? saveAs(document_.path()) : chooseAndSave();
    }
    const std::optional<int> answer =
        ask(window_, tr("%1 has been changed by another program.").arg(QFileInfo(document_.path()).fileName()),
            tr("If you overwrite it, those changes will be lost."), {tr("Save &As…"), tr("&Overwrite")});
    return answer && (*answer == 0 ? chooseAndSave() : saveAs(document_.path()));
}

bool FileCommands::chooseAndSave() {
    emit aboutToUsePlan();
    const QString path = askWhereToSave(window_, tr("Save Plan"), translated(planFormats().front().description),
                                        document_.suggestedName(), planSuffix());
    return !path.isEmpty() && saveAs(path);
}

bool FileCommands::saveAs(const QString& path) {
    // This only packs the runs. The file is written below, so that it also holds what a run finds meanwhile.
    if (!document_.content().runs.runs.empty() &&
        !waitFor(window_, tr("Writing %1…").arg(QFileInfo(path).fileName()), document_.writer())) {
        return false;
    }
    const Diagnostics problems = document_.saveAs(path);
    const bool saved = report(problems, path, tr("%1 could not be saved."), tr("Saved %1"));
    if (saved) {
        rememberRecentFile(document_.path());
    }
    return saved;
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles()) {
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent files"))->setEnabled(false);
    }
}

bool FileCommands::report(const Diagnostics& problems, const QString& path, const QString& failure,
                          const QString& success) {
    const QString name = QFileInfo(path).fileName();
    if (hasErrors(problems)) {
        showProblems(window_, failure.arg(name), problems);
        return false;
    }
    emit succeeded(success.arg(name));
    return true;
}

} // namespace gantry
