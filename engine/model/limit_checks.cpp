#include "engine/model/limit_checks.h"

#include "engine/model/centres.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

#include <set>

namespace gantry {
namespace {

std::size_t stretchesOf(const PlanCalendar& calendar) {
    constexpr std::size_t kWeeks = limits::kCalendarDays / 7 + 1;
    std::size_t stretches = calendar.closed.size() + calendar.overtime.size();
    for (const PlanShift& shift : calendar.shifts) {
        stretches += kWeeks * std::ranges::count(shift.days, true);
    }
    return stretches;
}

/// Machines share their calendar's working time, unless downtime or progress gives them one of their own.
std::size_t workingStretchesOf(const Plan& plan, const std::set<std::string_view>& machinesWithProgress) {
    std::map<std::string_view, std::size_t> ofCalendar;
    std::size_t stretches = 0;
    for (const PlanCalendar& calendar : plan.calendars) {
        const std::size_t own = stretchesOf(calendar);
        ofCalendar.emplace(calendar.id, own);
        stretches += own;
    }
    for (const PlanMachine& machine : plan.machines) {
        if (!machine.down.empty() || machinesWithProgress.contains(machine.id)) {
            stretches += ofCalendar[machine.calendar] + machine.down.size();
        }
    }
    for (const PlanResource& resource : plan.resources) {
        stretches += resource.down.empty() ? 0 : ofCalendar[resource.calendar] + resource.down.size();
    }
    return stretches;
}

} // namespace

PlanSize sizeOf(const Plan& plan) {
    PlanSize size{.machines = plan.machines.size(), .jobs = plan.jobs.size()};
    size.resources = plan.resources.size();
    const Centres centres(plan);
    std::set<std::string_view> machinesWithProgress;
    for (const PlanJob& job : plan.jobs) {
        size.operations += job.operations.size();
        for (const PlanOperation& operation : job.operations) {
            for (const PlanOption& option : operation.options) {
                const auto centre = centres.all().find(option.centre);
                size.options += centre == centres.all().end() ? 1 : centre->second.size();
            }
            if (operation.actual) {
                machinesWithProgress.insert(operation.actual->machine);
            }
        }
    }
    size.workingStretches = workingStretchesOf(plan, machinesWithProgress);
    return size;
}

Diagnostics checkSize(const PlanSize& size) {
    Diagnostics errors;
    const auto refuse = [&](const char* field, Message cause) {
        errors.push_back({planPlace().at(field), std::move(cause)});
    };
    if (size.operations > limits::kOperations) {
        refuse("jobs", message("%L1 operations are above the limit of %L2", size.operations, limits::kOperations));
    } else if (size.jobs > limits::kOperations) {
        refuse("jobs", message("%L1 orders are above the limit of %L2", size.jobs, limits::kOperations));
    }
    if (size.options > limits::kOptions) {
        refuse("jobs", message("%L1 choices of machine are above the limit of %L2", size.options, limits::kOptions));
    }
    if (size.machines > limits::kMachines) {
        refuse("machines", message("%1 machines are above the limit of %2", size.machines, limits::kMachines));
    }
    if (size.resources > limits::kResources) {
        refuse("resources",
               message("%L1 people and tools are above the limit of %L2", size.resources, limits::kResources));
    }
    if (size.workingStretches > limits::kWorkingStretches) {
        refuse("calendars", message("the shifts of all machines make %L1 stretches of working time, which is above "
                                    "the limit of %L2",
                                    size.workingStretches, limits::kWorkingStretches));
    }
    return errors;
}

void listProblem(Diagnostics& diagnostics, Diagnostic problem) {
    const std::size_t room = limits::kListedProblems / (problem.severity == Severity::Error ? 1 : 2);
    if (diagnostics.size() < room) {
        diagnostics.push_back(std::move(problem));
    }
}

} // namespace gantry
