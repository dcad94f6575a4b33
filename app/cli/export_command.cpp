#include "app/cli/commands.h"
#include "app/cli/headless_application.h"
#include "app/cli/progress.h"
#include "ui/report/export.h"

#include <iostream>

namespace gantry::cli {

ExitStatus exportCommand(const ScheduleSource& source, const std::string& outputPath, const ExportChoices& choices) {
    const std::optional<OpenSchedule> chosen = openSchedule(source);
    if (!chosen || !mayWrite(outputPath, source.plan)) {
        return kRefused;
    }
    const QString path = QString::fromStdString(outputPath);
    const ScheduledPlan& shown = chosen->shown;
    std::optional<ReportOptions> options = told(readExportChoices(choices, *exportFormatOf(path), shown), outputPath);
    if (!options) {
        return kWrongUsage;
    }
    options->scheduleName = QString::fromStdString(chosen->runName);
    if (operationsIn(*shown.schedule, options->excerpt).empty()) {
        warn(message("nothing is scheduled on these machines in this period"), outputPath);
    }
    const HeadlessApplication application;
    ProgressLine line;
    const Diagnostics failure = exportSchedule(shown, path, *options, [&](int done, int total) {
        line.show(message("page %1 of %2", done + 1, total).text());
        return true;
    });
    line.show("");
    if (!tell(failure, outputPath)) {
        return kRefused;
    }
    std::cout << "Wrote " << outputPath << "\n";
    return kDone;
}

} // namespace gantry::cli
