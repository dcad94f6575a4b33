#include "app/cli/commands.h"
#include "app/cli/explanation_report.h"
#include "app/cli/progress.h"
#include "app/cli/summary.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/saved_runs.h"
#include "engine/io/tables/export.h"
#include "engine/schedule/feasibility.h"
#include "ui/report/export.h"

#include <QFile>
#include <QGuiApplication>

#include <iostream>

namespace gantry::cli {
namespace {

/// The schedules of a result file, if all of them obey the plan. Otherwise it tells what is wrong.
std::optional<std::vector<SharedSchedule>> openSchedules(const Problem& problem, const std::string& path) {
    const auto schedules = openResult(problem, path, readSchedules);
    bool feasible = true;
    for (std::size_t i = 0; schedules && i < schedules->size(); ++i) {
        const std::string which = schedules->size() > 1 ? ", schedule " + std::to_string(i + 1) : "";
        feasible = tell(findViolations(problem, *(*schedules)[i]), path + which) && feasible;
    }
    return feasible ? schedules : std::nullopt;
}

/// A plan with the one schedule that a command is to work on.
struct OpenSchedule {
    OpenPlan open;
    SharedSchedule schedule;
};

std::optional<OpenSchedule> openSchedule(const ScheduleSource& source) {
    std::optional<OpenPlan> open = openPlan(source.plan);
    const auto schedules = open ? openSchedules(*open->problem, source.result) : std::nullopt;
    if (!open || !schedules) {
        return std::nullopt;
    }
    if (source.number > std::ssize(*schedules)) {
        tell(fileError(message("it has no schedule %1; the last is %2", source.number, schedules->size())),
             source.result);
        return std::nullopt;
    }
    return OpenSchedule{std::move(*open), (*schedules)[source.number - 1]};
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
    if (!open || !tell(savePlanWithRunsOf(QString::fromStdString(plan.into.empty() ? plan.path : plan.into), open->plan,
                                          QString::fromStdString(outputPath)),
                       outputPath)) {
        return kRefused;
    }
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
    const ScheduledPlan shown{std::make_shared<const Plan>(chosen->open.plan), chosen->open.problem, chosen->schedule};
    const Loaded<ReportOptions> options = readExportChoices(choices, *exportFormatOf(path), shown);
    if (!tell(options.diagnostics, outputPath) || !options.value) {
        return kWrongUsage;
    }
    if (operationsIn(*shown.schedule, options.value->excerpt).empty()) {
        tell({{{}, message("nothing is scheduled on these machines in this period"), Severity::Warning}}, outputPath);
    }
    // Drawing text needs an application for its fonts, but no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    std::string name = "gantry-cli";
    std::array<char*, 2> arguments{name.data()};
    int count = 1;
    const QGuiApplication application(count, arguments.data());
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
    const Problem& problem = *chosen->open.problem;
    const auto job = std::ranges::find(problem.jobs, order, &Job::id);
    if (!order.empty() && job == problem.jobs.end()) {
        tell(fileError(message("the plan has no order %1", order)), source.plan.path);
        return kRefused;
    }
    const ExplanationReport report(problem, *chosen->schedule);
    std::cout << planSummary(chosen->open) << '\n'
              << (order.empty() ? report.overview(everyOperation)
                                : report.order(static_cast<JobId>(job - problem.jobs.begin())));
    return kDone;
}

} // namespace gantry::cli
