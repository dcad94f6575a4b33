// The commands of the File menu that import and export the plan as a spreadsheet.
#include "engine/io/plan_formats.h"
#include "ui/common/files/file_dialogs.h"
#include "ui/common/widgets/notices.h"
#include "ui/common/widgets/question.h"
#include "ui/common/widgets/waiting.h"
#include "ui/import/import_dialog.h"
#include "ui/window/file_commands.h"

#include <QFileInfo>

namespace gantry {

void FileCommands::connectImportAndExport(const Actions& actions) {
    const auto importBy = [this](void (FileCommands::*importer)(const QString&)) {
        return [this, importer] {
            const QString filter = nameFilter(tr("Spreadsheets"), {"xlsx", "csv", "tsv", "txt"});
            if (const QString path = askWhatToOpen(window_, tr("Import"), {filter}); !path.isEmpty()) {
                (this->*importer)(path);
            }
        };
    };
    connect(actions.importAsNewPlan, &QAction::triggered, this, importBy(&FileCommands::importAsNewPlan));
    connect(actions.importIntoPlan, &QAction::triggered, this, importBy(&FileCommands::importIntoPlan));
    connect(actions.importSample, &QAction::triggered, this, [this] { importAsNewPlan(sampleSpreadsheet()); });
    connect(actions.saveTemplate, &QAction::triggered, this,
            [this] { chooseAndExportPlan(templatePlan(), tr("Excel workbook"), tr("Gantry template"), "xlsx"); });
    const auto offerExport = [&](const QString& kind, const QString& suffix) {
        actions.planExports->addAction(tr("%1…").arg(kind), this, [this, kind, suffix] {
            emit aboutToUsePlan();
            const SharedPlan plan = document_.plan();
            chooseAndExportPlan(*plan, kind, document_.suggestedName(), suffix);
        });
    };
    offerExport(tr("Excel workbook"), "xlsx");
    offerExport(tr("Routings as CSV"), "csv");
}

void FileCommands::openDropped(const QString& path) {
    if (!document_.isOpen() || !isSpreadsheet(path)) {
        open(path);
    } else if (const std::optional<int> answer =
                   ask(window_, tr("Update the open plan from %1?").arg(QFileInfo(path).fileName()),
                       tr("That brings in its orders, and keeps the plan's machines and calendars."),
                       {tr("&Update Orders"), tr("&New Plan")})) {
        *answer == 0 ? importIntoPlan(path) : importAsNewPlan(path);
    }
}

void FileCommands::importAsNewPlan(const QString& path) {
    if (std::optional<Plan> plan = mayLeavePlan() ? importWithWizard(window_, path, nullptr) : std::nullopt) {
        document_.adopt(std::move(*plan), path, QDateTime::currentDateTime());
        if (!document_.isExample()) {
            rememberFolderOf(path);
        }
        const bool lacksShifts = document_.plan()->calendars.empty() && document_.plan()->unit != Unit::Abstract;
        emit succeeded(
            (lacksShifts ? tr("Imported %1. Its machines work around the clock until you add shifts under Calendars.")
                         : tr("Imported %1"))
                .arg(QFileInfo(path).fileName()));
    }
}

void FileCommands::importIntoPlan(const QString& path) {
    emit aboutToUsePlan();
    const SharedPlan open = document_.plan();
    if (std::optional<Plan> plan = importWithWizard(window_, path, open.get())) {
        document_.edit(tr("Import"), std::move(*plan));
        rememberFolderOf(path);
        emit succeeded(tr("Imported %1").arg(QFileInfo(path).fileName()));
    }
}

void FileCommands::chooseAndExportPlan(const Plan& plan, const QString& kind, const QString& name,
                                       const QString& suffix) {
    const QString path = askWhereToSave(window_, tr("Export"), kind, name, suffix);
    if (path.isEmpty()) {
        return;
    }
    const QString file = QFileInfo(path).fileName();
    // It writes as it goes, which cannot be taken back.
    const Diagnostics problems =
        resultOf(
            window_, tr("Writing %1…").arg(file), [plan, path] { return savePlan(plan, path); }, Cancelling::Impossible)
            .value_or(Diagnostics());
    if (report(problems, path, tr("%1 could not be written."), tr("Exported %1")) && !problems.empty()) {
        showProblems(window_, tr("%1 was written, but does not hold the whole plan.").arg(file), problems);
    }
}

} // namespace gantry
