#include "app/cli/summary.h"

#include "app/cli/console.h"
#include "engine/io/plan/plan_file.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/excerpt.h"
#include "engine/schedule/orders.h"

#include <cmath>

namespace gantry::cli {
namespace {

std::string endingText(const Result& result) {
    switch (result.ending) {
    case Ending::Optimal:
        return "proved optimal";
    case Ending::Target:
        return "reached the target";
    case Ending::Stopped:
        return "stopped";
    case Ending::Limit:
        return "reached its limit";
    default:
        return "finished";
    }
}

std::string remarkOn(const Problem& problem, const Schedule& schedule, Objective objective) {
    if (objective == Objective::Makespan && problem.timebase.hasDates()) {
        return "ends " + problem.timebase.momentText(static_cast<Time>(schedule.objectives[objective]));
    }
    if (objective == Objective::Tardiness && problem.hasDueDates()) {
        return std::to_string(lateOrderCount(problem, schedule)) + " of " + countText(orderCount(problem), "order") +
               " late";
    }
    return "";
}

Table figuresOf(const Problem& problem, const Schedule& schedule) {
    Table table;
    for (const Objective objective : kObjectives) {
        table.push_back({std::string(objectiveName(objective)),
                         amountText(scaleOf(problem.timebase, objective), schedule.objectives[objective]),
                         remarkOn(problem, schedule, objective)});
    }
    return table;
}

Table rowsOf(const Problem& problem, const std::vector<SharedSchedule>& schedules) {
    Table table{{"schedule"}};
    for (const Objective objective : kObjectives) {
        table.front().emplace_back(objectiveName(objective));
    }
    for (const SharedSchedule& schedule : schedules) {
        table.push_back({std::to_string(table.size())});
        for (const Objective objective : kObjectives) {
            table.back().push_back(amountText(scaleOf(problem.timebase, objective), schedule->objectives[objective]));
        }
    }
    return table;
}

/// ", 6 people, 1 tool", as far as the plan has any.
std::string staffSummary(const Problem& problem) {
    std::size_t people = 0;
    std::size_t tools = 0;
    for (const Resource& resource : problem.staff.resources) {
        (resource.isTool ? tools : people) += resource.count;
    }
    const std::string ofPeople = people == 1 ? ", 1 person" : ", " + std::to_string(people) + " people";
    return (people > 0 ? ofPeople : "") + (tools > 0 ? ", " + countText(tools, "tool") : "");
}

/// Empty for a plan without people and tools.
std::string staffUse(const Problem& problem, const Schedule& schedule) {
    Table table{{"person or tool", "use", "setup", "run"}};
    for (const ResourceLoad& load : resourceLoadsIn(problem, schedule, {})) {
        const Resource& resource = problem.staff.resources[load.resource];
        table.push_back({resource.id + (resource.count > 1 ? " (" + std::to_string(resource.count) + ")" : ""),
                         percentage(load.use()), amountText(problem.timebase, static_cast<double>(load.setup)),
                         amountText(problem.timebase, static_cast<double>(load.processing))});
    }
    return table.size() == 1 ? "" : "\n" + tableText(table);
}

} // namespace

std::string objectivesText(std::span<const Objective> objectives) {
    std::vector<std::string> names;
    names.reserve(objectives.size());
    for (const Objective objective : objectives) {
        names.emplace_back(objectiveName(objective));
    }
    return listText(names);
}

std::string planSummary(const OpenPlan& open) {
    const Problem& problem = *open.problem;
    const std::string unit(kUnitNames[static_cast<std::size_t>(open.plan.unit)]);
    return (open.plan.name.empty() ? "" : open.plan.name + ": ") + countText(orderCount(problem), "order") + ", " +
           countText(problem.operations.size(), "operation") + ", " + countText(problem.machines.size(), "machine") +
           staffSummary(problem) + (unit.empty() ? "" : "; times in " + unit + "s") + "\n";
}

std::string schedulesSummary(const Problem& problem, const std::vector<SharedSchedule>& schedules) {
    return tableText(schedules.size() == 1 ? figuresOf(problem, *schedules.front()) : rowsOf(problem, schedules));
}

std::string resultSummary(const Problem& problem, const Result& result) {
    std::string moved;
    if (!result.settings.from.empty() && result.schedules.size() == 1) {
        const Schedule& earlier = *result.settings.from.front();
        moved = std::to_string(movedCount(earlier, *result.schedules.front())) + " of " +
                countText(earlier.order.size(), "operation") + " moved.\n";
    }
    return result.settings.algorithm + " for " + objectivesText(result.settings.objectives) + ", seed " +
           std::to_string(result.settings.seed) + ": " + endingText(result) + " after " +
           numberText(std::round(100 * result.seconds) / 100) + " s\n\n" + schedulesSummary(problem, result.schedules) +
           (result.schedules.size() == 1 ? staffUse(problem, *result.schedules.front()) : "") +
           "\nNo schedule has a makespan below " +
           amountText(problem.timebase, result.lowerBounds[Objective::Makespan]) + ".\n" + moved;
}

std::string progressSummary(const Problem& problem, const Result& result) {
    const std::string text = percentage(result.fractionDone) + "  " +
                             QString::number(result.seconds, 'f', 1).toStdString() + " s  generation " +
                             std::to_string(result.generations) + "  ";
    if (result.settings.objectives.size() > 1 || result.schedules.empty()) {
        return text + countText(result.schedules.size(), "schedule");
    }
    const Objective objective = result.settings.objectives.front();
    return text + std::string(objectiveName(objective)) + " " +
           amountText(scaleOf(problem.timebase, objective), result.schedules.front()->objectives[objective]) +
           " (at least " + amountText(scaleOf(problem.timebase, objective), result.lowerBounds[objective]) + ")";
}

} // namespace gantry::cli
