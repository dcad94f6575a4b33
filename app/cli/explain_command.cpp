#include "app/cli/commands.h"
#include "app/cli/explanation_report.h"
#include "app/cli/summary.h"
#include "engine/schedule/orders.h"

#include <iostream>

namespace gantry::cli {

ExitStatus explainCommand(const ScheduleSource& source, const std::string& order, bool everyOperation) {
    const std::optional<OpenSchedule> chosen = openSchedule(source);
    if (!chosen) {
        return kRefused;
    }
    const Problem& problem = *chosen->shown.problem;
    const auto job =
        std::ranges::find_if(problem.jobs, [&](const Job& it) { return it.id == order || orderIdOf(it) == order; });
    if (!order.empty() && job == problem.jobs.end()) {
        tellError(message("the plan has no order %1", order), source.plan.path);
        return kRefused;
    }
    const ExplanationReport report(*chosen->shown.plan, problem, *chosen->shown.schedule);
    std::cout << planSummary({*chosen->shown.plan, chosen->shown.problem}) << '\n';
    if (order.empty()) {
        std::cout << report.overview(everyOperation);
    } else if (const auto id = static_cast<JobId>(job - problem.jobs.begin()); orderIdOf(*job) == order) {
        const ScheduledOrder whole = orderWith(problem, *chosen->shown.schedule, id);
        std::cout << report.order(whole.deciding, whole.lots);
    } else {
        std::cout << report.order(id, {id});
    }
    return kDone;
}

} // namespace gantry::cli
