#include "engine/compile/compilation.h"

// A changeover may be shorter by way of a third family, or of work that has none; and a setup by way of
// another lot of its item. Only locks need to know.
namespace gantry {
namespace {

using WorkByRow = std::vector<Time>;

/// For each machine and each row of its table, the least time for which an operation that can move occupies it.
std::vector<WorkByRow> leastWork(const Problem& problem) {
    std::vector<WorkByRow> least;
    least.reserve(problem.machines.size());
    for (const Machine& machine : problem.machines) {
        least.emplace_back(machine.familyRows, kNever);
    }
    for (const Option& option : problem.options) {
        if (!problem.operations[option.operation].lockedStart) {
            Time& work = least[option.machine][option.family.row];
            work = std::min(work, option.leastSetup() + option.processing);
        }
    }
    return least;
}

/// The algorithm of Floyd and Warshall.
std::vector<Time> shortestWays(std::vector<Time> times, const WorkByRow& work) {
    const std::size_t rows = work.size();
    for (std::size_t via = 0; via < rows; ++via) {
        for (std::size_t from = 0; from < rows && work[via] < kNever; ++from) {
            const Time through = times[from * rows + via] + work[via];
            for (std::size_t to = 0; to < rows; ++to) {
                times[from * rows + to] = std::min(times[from * rows + to], through + times[via * rows + to]);
            }
        }
    }
    return times;
}

} // namespace

void compileShortcuts(Compilation& compilation) {
    Problem& problem = compilation.problem;
    const auto isLockedAhead = [](const Operation& operation) {
        return operation.lockedStart && !operation.hasBegun();
    };
    if (std::ranges::none_of(problem.operations, isLockedAhead)) {
        return;
    }
    const std::vector<WorkByRow> work = leastWork(problem);
    std::vector<bool> hasLots(problem.machines.size());
    for (const Option& option : problem.options) {
        if (option.itemStep != kNone && option.setup > 0 && isLockedAhead(problem.operations[option.operation])) {
            hasLots[option.machine] = true;
        }
    }
    Time stepsLeft = 200'000'000;
    for (const MachineId id : problem.machineIds()) {
        Machine& machine = problem.machines[id];
        stepsLeft -= std::ssize(machine.changeovers) * machine.familyRows;
        // Where the tables are too large for this, no time at all is a bound too.
        std::vector<Time> least = stepsLeft >= 0 ? shortestWays(machine.changeovers, work[id])
                                                 : std::vector<Time>(machine.changeovers.size());
        if (least != machine.changeovers || hasLots[id]) {
            machine.leastChangeovers = std::move(least);
        }
    }
}

} // namespace gantry
