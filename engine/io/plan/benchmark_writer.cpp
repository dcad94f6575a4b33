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

} // namespace

Loaded<QByteArray> writeFjs(const Plan& plan) {
    Compiled compiled = compilePlan(plan);
    if (!compiled.problem) {
        return {{}, std::move(compiled.diagnostics)};
    }
    const Problem& problem = *compiled.problem;
    const double meanOptions = static_cast<double>(problem.options.size()) / problem.operationCount();
    std::string text = std::to_string(problem.jobCount()) + " " + std::to_string(problem.machineCount()) + " " +
                       numberText(std::round(100 * meanOptions) / 100) + "\n";
    for (const Job& job : problem.jobs) {
        text += std::to_string(job.operations.count);
        for (const OperationId id : job.operations) {
            text += "  " + std::to_string(problem.operations[id].options.count);
            for (const OptionId option : problem.operations[id].options) {
                text += " " + std::to_string(problem.options[option].machine + 1) + " " +
                        numberText(problem.timebase.toUnits(problem.options[option].processing));
            }
        }
        text += "\n";
    }
    Diagnostics warnings;
    if (hasMoreThanFjsHolds(problem)) {
        warnings.push_back({Place{},
                            message("this format holds machines and processing times only, so setups, transport, "
                                    "calendars, dates, assemblies and locks are left out"),
                            Severity::Warning});
    }
    return {QByteArray::fromStdString(text), warnings};
}

} // namespace gantry
