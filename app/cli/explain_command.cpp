#include "app/cli/commands.h"
#include "app/cli/explanation_report.h"
#include "app/cli/summary.h"

#include <iostream>

namespace gantry::cli {

ExitStatus explainCommand(const ScheduleSource& source, const std::string& order, bool everyOperation) {
    const std::optional<OpenSchedule> chosen = openSchedule(source);
    if (!chosen) {
        return kRefused;
    }
    const Problem& problem = *chosen->shown.problem;
    const auto job = std::ranges::find(problem.jobs, order, &Job::id);
    if (!order.empty() && job == problem.jobs.end()) {
        tellError(message("the plan has no order %1", order), source.plan.path);
        return kRefused;
    }
    const ExplanationReport report(*chosen->shown.plan, problem, *chosen->shown.schedule);
    std::cout << planSummary({*chosen->shown.plan, chosen->shown.problem}) << '\n'
              << (order.empty() ? report.overview(everyOperation)
                                : report.order(static_cast<JobId>(job - problem.jobs.begin())));
    return kDone;
}

} // namespace gantry::cli
