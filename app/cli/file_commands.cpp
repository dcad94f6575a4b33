#include "app/cli/commands.h"
#include "app/cli/explanation_report.h"
#include "app/cli/headless_application.h"
#include "app/cli/progress.h"
#include "app/cli/summary.h"
#include "engine/io/plan_formats.h"
#include "engine/io/saved_runs.h"
#include "engine/io/tables/export.h"
#include "ui/report/export.h"

#include <QFileInfo>

#include <iostream>

namespace gantry::cli {
namespace {

/// Only Gantry's own format has room for runs.
void warnOfRunsLeftOut(const QString& origin, const QString& output) {
    if (planFormats().front().suffixes.contains(QFileInfo(output).suffix(), Qt::CaseInsensitive) ||
        !planFormats().front().suffixes.contains(QFileInfo(origin).suffix(), Qt::CaseInsensitive)) {
        return;
    }
    const SavedRuns saved = loadPlanAndRuns(origin).value.value_or(PlanAndRuns()).runs;
    if (const std::size_t count = saved.runs.size() + saved.unfit.size(); count > 0) {
        tell({{{},
               message("only a .gantry file holds runs, so this one lacks the plan's %1", countText(count, "run")),
               Severity::Warning}},
             output.toStdString());
    }
}

} // namespace

ExitStatus checkCommand(const PlanSource& plan, const std::string& resultPath) {
    const std::optional<OpenPlan> open = openPlan(plan);
    if (!open) {
        return kRefused;
    }
    std::cout << planSummary(*open) << "The plan is valid.\n";
    if (resultPath.empty()) {
        return kDone;
    }
    const auto schedules = openSchedules(*open->problem, resultPath);
    if (schedules) {
        std::cout << "The result is feasible.\n\n" << schedulesSummary(*open->problem, *schedules);
    }
    return schedules ? kDone : kRefused;
}

ExitStatus convertCommand(const PlanSource& plan, const std::string& outputPath) {
    const std::optional<OpenPlan> open = openPlan(plan);
    const QString origin = QString::fromStdString(plan.into.empty() ? plan.path : plan.into);
    const QString output = QString::fromStdString(outputPath);
    if (!open || !tell(savePlanWithRunsOf(origin, open->plan, output), outputPath)) {
        return kRefused;
    }
    warnOfRunsLeftOut(origin, output);
    std::cout << planSummary(*open) << "Wrote " << outputPath << "\n";
    return kDone;
}

ExitStatus templateCommand(const std::string& outputPath) {
    const QString path = QString::fromStdString(outputPath);
    const Diagnostics failure = QFile::exists(path)
                                    ? fileError(message("it exists already, and may have been filled in"))
                                    : savePlan(tables::emptyPlan(), path);
    if (!tell(failure, outputPath)) {
        return kRefused;
    }
    std::cout << "Wrote " << outputPath << "\n";
    return kDone;
}

ExitStatus exportCommand(const ScheduleSource& source, const std::string& outputPath, const ExportChoices& choices) {
    const std::optional<OpenSchedule> chosen = openSchedule(source);
    if (!chosen || !mayWrite(outputPath, source.plan)) {
        return kRefused;
    }
    const QString path = QString::fromStdString(outputPath);
    const ScheduledPlan& shown = chosen->shown;
    Loaded<ReportOptions> options = readExportChoices(choices, *exportFormatOf(path), shown);
    if (!tell(options.diagnostics, outputPath) || !options.value) {
        return kWrongUsage;
    }
    options.value->scheduleName = QString::fromStdString(chosen->runName);
    if (operationsIn(*shown.schedule, options.value->excerpt).empty()) {
        tell({{{}, message("nothing is scheduled on these machines in this period"), Severity::Warning}}, outputPath);
    }
    const HeadlessApplication application;
    ProgressLine line;
    const Diagnostics failure = exportSchedule(shown, path, *options.value, [&](int done, int total) {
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

ExitStatus explainCommand(const ScheduleSource& source, const std::string& order, bool everyOperation) {
    const std::optional<OpenSchedule> chosen = openSchedule(source);
    if (!chosen) {
        return kRefused;
    }
    const Problem& problem = *chosen->shown.problem;
    const auto job = std::ranges::find(problem.jobs, order, &Job::id);
    if (!order.empty() && job == problem.jobs.end()) {
        tell(fileError(message("the plan has no order %1", order)), source.plan.path);
        return kRefused;
    }
    const ExplanationReport report(problem, *chosen->shown.schedule);
    std::cout << planSummary({*chosen->shown.plan, chosen->shown.problem}) << '\n'
              << (order.empty() ? report.overview(everyOperation)
                                : report.order(static_cast<JobId>(job - problem.jobs.begin())));
    return kDone;
}

} // namespace gantry::cli
