#include "engine/compile/compile.h"

#include "engine/compile/compilation.h"
#include "engine/model/limit_checks.h"
#include "engine/model/places.h"

namespace gantry {
namespace {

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
    if (Diagnostics tooLarge = checkSize(sizeOf(plan)); !tooLarge.empty()) {
        return {nullptr, std::move(tooLarge)};
    }
    Compilation compilation(plan);
    compileTimebase(compilation, zones);
    compileCalendars(compilation);
    compileMachines(compilation);
    compileResources(compilation);
    compileProgress(compilation);
    compileTransport(compilation);
    compileJobs(compilation);
    compilePrecedence(compilation);
    compileChangeovers(compilation);
    compileShortcuts(compilation);
    compileLockedLoads(compilation);
    compileLocks(compilation);
    checkTotalDuration(compilation);
    if (!hasErrors(compilation.diagnostics)) {
        compileFeatures(compilation);
        rankHolders(compilation);
        compileBridges(compilation);
    }
    if (!hasErrors(compilation.diagnostics) && compilation.problem.hasNeeds()) {
        compileReservations(compilation);
    }
    if (hasErrors(compilation.diagnostics)) {
        return {nullptr, std::move(compilation.diagnostics)};
    }
    reportPauses(compilation);
    return {std::make_shared<const Problem>(std::move(compilation.problem)), std::move(compilation.diagnostics)};
}

} // namespace gantry
