#include "app/cli/commands.h"
#include "app/cli/summary.h"
#include "engine/io/export/export.h"
#include "engine/io/plan_formats.h"
#include "engine/io/runs/saved_runs.h"

#include <QFileInfo>

#include <iostream>

namespace gantry::cli {
namespace {

/// Only Gantry's own format has room for runs.
void warnOfRunsLeftOut(const QString& origin, const QString& output) {
    const auto holdsRuns = [](const QString& path) {
        return planFormats().front().suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
    };
    if (holdsRuns(output) || !holdsRuns(origin)) {
        return;
    }
    const SavedRuns saved = loadPlanAndRuns(origin).value.value_or(PlanAndRuns()).runs;
    if (const std::size_t count = saved.runs.size() + saved.unfit.size(); count > 0) {
        warn(message("only a .gantry file holds runs, so this one lacks the plan's %1", countText(count, "run")),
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

} // namespace gantry::cli
