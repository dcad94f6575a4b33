#include "engine/model/compile.h"

#include "engine/model/compilation.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

namespace gantry {
namespace {

bool withinSizeLimits(Compilation& compilation) {
    std::size_t operations = 0;
    for (const PlanJob& job : compilation.plan.jobs) {
        operations += job.operations.size();
    }
    if (operations > limits::kOperations) {
        compilation.refuse(planPlace().at("jobs"),
                           message("%L1 operations are above the limit of %L2", operations, limits::kOperations));
    }
    if (const std::size_t machines = compilation.plan.machines.size(); machines > limits::kMachines) {
        compilation.refuse(planPlace().at("machines"),
                           message("%1 machines are above the limit of %2", machines, limits::kMachines));
    }
    return compilation.diagnostics.empty();
}

Time largest(const std::vector<Time>& times) {
    return times.empty() ? 0 : *std::ranges::max_element(times);
}

/// Even the worst sequence must stay clear of kOverrun, and of overflow.
void checkTotalDuration(Compilation& compilation) {
    const Problem& problem = compilation.problem;
    const Time longestTravel = largest(problem.transport);
    std::vector<Time> longestChangeover;
    longestChangeover.reserve(problem.machines.size());
    for (const Machine& machine : problem.machines) {
        longestChangeover.push_back(largest(machine.changeovers));
    }
    double total = 0;
    for (const Operation& operation : problem.operations) {
        Time longest = 0;
        for (const OptionId id : operation.options) {
            const Option& option = problem.options[id];
            longest = std::max(longest, option.processing + option.setup + longestChangeover[option.machine]);
        }
        total += static_cast<double>(longest + operation.wait) +
                 static_cast<double>(longestTravel) * static_cast<double>(operation.predecessors.size());
    }
    if (total > static_cast<double>(kMaxTime)) {
        const Time limit = kMaxTime / problem.timebase.ticksPerUnit();
        compilation.refuse(planPlace(), message("its durations add up to more than the limit of %L1", limit));
    }
}

} // namespace

Compiled compile(const Plan& plan, const ZoneLookup& zones) {
    Compilation compilation(plan);
    if (withinSizeLimits(compilation)) {
        compileTimebase(compilation, zones);
        compileMachines(compilation);
        compileProgress(compilation);
        compileTransport(compilation);
        compileJobs(compilation);
        compilePrecedence(compilation);
        compileChangeovers(compilation);
        compileLocks(compilation);
        checkTotalDuration(compilation);
    }
    if (hasErrors(compilation.diagnostics)) {
        return {nullptr, std::move(compilation.diagnostics)};
    }
    return {std::make_shared<const Problem>(std::move(compilation.problem)), std::move(compilation.diagnostics)};
}

} // namespace gantry
