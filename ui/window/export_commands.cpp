#include "ui/window/export_commands.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/notices.h"

#include <QFileInfo>

namespace gantry {

ExportCommands::ExportCommands(const Document& document, const RunList& runs, const Workspace& /*workspace*/,
                               QMenu& menu, QWidget* window)
    : QObject(window), document_(document), runs_(runs), window_(window) {
    for (const ExportFormat& format : exportFormats()) {
        menu.addAction(tr("%1…").arg(format.title()), this, [this, &format] { chooseAndExport(format); });
    }
}

void ExportCommands::chooseAndExport(const ExportFormat& format) {
    // Taken before the dialog opens, since a run may go on behind it.
    const ScheduledPlan shown = runs_.shown();
    const QString path =
        shown ? askWhereToSave(window_, tr("Export Schedule"), format.title(), document_.suggestedName(), format.suffix)
              : QString();
    if (path.isEmpty()) {
        return;
    }
    const QString name = QFileInfo(path).fileName();
    const Diagnostics problems = exportSchedule(*shown.plan, *shown.problem, *shown.schedule, path);
    if (hasErrors(problems)) {
        showProblems(window_, tr("%1 could not be written.").arg(name), problems);
    } else {
        emit succeeded(tr("Exported %1").arg(name));
    }
}

} // namespace gantry
