#include "ui/window/file_commands.h"

#include "engine/io/plan_formats.h"
#include "engine/io/wording.h"
#include "ui/common/text.h"
#include "ui/document/examples.h"
#include "ui/document/recent_files.h"
#include "ui/window/dialogs.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QScopeGuard>
#include <QSettings>
#include <QStandardPaths>

namespace gantry {
namespace {

constexpr auto kFolderKey = "lastFolder";

QString lastFolder() {
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    for (const QString& folder : {QSettings().value(kFolderKey).toString(), documents}) {
        if (QFileInfo(folder).isDir()) {
            return folder;
        }
    }
    return QDir::homePath();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
}

QString nameFilter(const QString& kind, const QStringList& suffixes) {
    return QString("%1 (*.%2)").arg(kind, suffixes.join(" *."));
}

QString planFilters() {
    QStringList filters;
    QStringList everySuffix;
    for (const PlanFormat& format : planFormats()) {
        filters.push_back(nameFilter(translated(format.description), format.suffixes));
        everySuffix += format.suffixes;
    }
    everySuffix.removeDuplicates();
    filters.prepend(nameFilter(Text::tr("All plans"), everySuffix));
    filters.append(Text::tr("All files (*)"));
    return filters.join(";;");
}

template <typename Work>
Diagnostics withWaitCursor(const Work& work) {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restore = qScopeGuard(QGuiApplication::restoreOverrideCursor);
    return work();
}

} // namespace

FileCommands::FileCommands(Document& document, const RunList& runs, const Actions& actions, QWidget* window)
    : QObject(window), document_(document), runs_(runs), window_(window) {
    connect(actions.open, &QAction::triggered, this, &FileCommands::chooseAndOpen);
    connect(actions.reload, &QAction::triggered, this, &FileCommands::reload);
    connect(actions.save, &QAction::triggered, this, &FileCommands::save);
    connect(actions.saveAs, &QAction::triggered, this, &FileCommands::chooseAndSave);
    connect(actions.close, &QAction::triggered, &document_, &Document::close);
    connect(actions.recent, &QMenu::aboutToShow, this, [this, menu = actions.recent] { fillRecentMenu(*menu); });
    for (const ExamplePlan& example : examplePlans()) {
        actions.examples->addAction(example.title, this, [this, path = example.path] { open(path); });
    }
    for (const ExportFormat& format : exportFormats()) {
        actions.exports->addAction(tr("%1…").arg(format.title()), this, [this, &format] { chooseAndExport(format); });
    }
}

void FileCommands::open(const QString& path) {
    const Diagnostics problems = withWaitCursor([&] { return document_.open(path); });
    if (report(problems, path, tr("%1 could not be opened."), tr("Opened %1")) && !document_.isExample()) {
        rememberRecentFile(document_.path());
        rememberFolderOf(path);
    }
}

void FileCommands::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open Plan"), lastFolder(), planFilters());
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::reload() {
    const Diagnostics problems = withWaitCursor([&] { return document_.reload(); });
    report(problems, document_.path(), tr("%1 could not be read again."), tr("Reloaded %1"));
}

void FileCommands::save() {
    if (document_.canSaveInPlace()) {
        saveAs(document_.path());
    } else {
        chooseAndSave();
    }
}

void FileCommands::chooseAndSave() {
    const QString path = askWhereToSave(tr("Save Plan"), translated(planFormats().front().description), planSuffix());
    if (!path.isEmpty()) {
        saveAs(path);
    }
}

void FileCommands::saveAs(const QString& path) {
    if (report(document_.saveAs(path), path, tr("%1 could not be saved."), tr("Saved %1"))) {
        rememberRecentFile(document_.path());
    }
}

void FileCommands::chooseAndExport(const ExportFormat& format) {
    // Taken before the dialog opens, since a run may go on behind it.
    const ScheduledPlan shown = runs_.shown();
    const QString path = shown ? askWhereToSave(tr("Export Schedule"), format.title(), format.suffix) : QString();
    if (!path.isEmpty()) {
        const Diagnostics problems =
            withWaitCursor([&] { return exportSchedule(*shown.plan, *shown.problem, *shown.schedule, path); });
        report(problems, path, tr("%1 could not be written."), tr("Exported %1"));
    }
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

QString FileCommands::askWhereToSave(const QString& title, const QString& kind, const QString& suffix) {
    QFileDialog dialog(window_, title, lastFolder(), nameFilter(kind, {suffix}));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(QFileInfo(document_.path()).completeBaseName() + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    rememberFolderOf(dialog.selectedFiles().constFirst());
    return dialog.selectedFiles().constFirst();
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
