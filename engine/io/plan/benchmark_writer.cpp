#include "engine/io/plan/benchmark_file.h"
#include "engine/io/zones.h"

#include <cmath>

namespace gantry {
namespace {

bool hasMoreThanFjsHolds(const Problem& problem) {
    const auto isRicher = [&](const Operation& operation) {
        return operation.release > 0 || operation.wait > 0 || operation.machineLocked;
    };
    const auto isAssembly = [&](const Job& job) {
        return !problem.operations[job.operations.first].predecessors.empty();
    };
    return problem.hasSetups() || problem.hasClosedTime() || problem.hasDueDates() || !problem.transport.empty() ||
           problem.now > 0 || std::ranges::any_of(problem.operations, isRicher) ||
           std::ranges::any_of(problem.jobs, isAssembly);
}

bool hasRulesOfTheFloor(const Plan& plan) {
    const auto isSpecial = [](const PlanMachine& machine) {
        return machine.isBatch() || machine.isUnlimited() || machine.noPause;
    };
    const auto hasOwnRules = [](const PlanJob& job) {
        return std::ranges::any_of(job.operations,
                                   [](const PlanOperation& step) { return step.transfer > 0 || step.noPause; });
    };
    return std::ranges::any_of(plan.machines, isSpecial) || std::ranges::any_of(plan.jobs, hasOwnRules);
}

/// The shortest time on each machine, which may have several options that differ in their people.
std::vector<std::pair<MachineId, Time>> timesOf(const Problem& problem, OperationId operation) {
    std::vector<std::pair<MachineId, Time>> times;
    std::map<MachineId, std::size_t> positions;
    for (const OptionId id : problem.operations[operation].options) {
        const Option& option = problem.options[id];
        if (const auto [entry, added] = positions.emplace(option.machine, times.size()); added) {
            times.emplace_back(option.machine, option.processing);
        } else {
            times[entry->second].second = std::min(times[entry->second].second, option.processing);
        }
    }
    return times;
}

} // namespace

Loaded<QByteArray> writeFjs(const Plan& plan) {
    Compiled compiled = compilePlan(plan);
    if (!compiled.problem) {
        return {{}, std::move(compiled.diagnostics)};
    }
    const Problem& problem = *compiled.problem;
    std::string jobs;
    double options = 0;
    for (const Job& job : problem.jobs) {
        jobs += std::to_string(job.operations.count);
        for (const OperationId id : job.operations) {
            const auto times = timesOf(problem, id);
            options += static_cast<double>(times.size());
            jobs += "  " + std::to_string(times.size());
            for (const auto& [machine, time] : times) {
                jobs += " " + std::to_string(machine + 1) + " " + numberText(problem.timebase.toUnits(time));
            }
        }
        jobs += "\n";
    }
    const std::string text = std::to_string(problem.jobCount()) + " " + std::to_string(problem.machineCount()) + " " +
                             numberText(std::round(100 * (options / problem.operationCount())) / 100) + "\n" + jobs;
    Diagnostics warnings;
    if (hasMoreThanFjsHolds(problem)) {
        warnings.push_back({Place{},
                            message("this format holds machines and processing times only, so setups, transport, "
                                    "calendars, dates, assemblies and locks are left out"),
                            Severity::Warning});
    }
    if (!plan.resources.empty()) {
        warnings.push_back(
            {Place{}, message("this format has no people or tools, so they are left out"), Severity::Warning});
    }
    if (hasRulesOfTheFloor(plan)) {
        warnings.push_back({Place{},
                            message("this format has no batch machines, outside work, transfer lots or work without a "
                                    "pause, so every machine takes one whole operation at a time"),
                            Severity::Warning});
    }
    return {QByteArray::fromStdString(text), warnings};
}

} // namespace gantry
