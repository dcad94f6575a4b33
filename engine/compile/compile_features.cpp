#include "engine/compile/compilation.h"
#include "engine/timing/booking.h"

namespace gantry {

void compileFeatures(Compilation& compilation) {
    Problem& problem = compilation.problem;
    Features& features = problem.features;
    features.add(Feature::Transport, !problem.transport.empty());
    features.add(Feature::Releases, problem.now > 0);
    for (const Option& option : problem.options) {
        features.add(Feature::Setups, option.setup > 0);
        features.add(Feature::Changeovers, option.family.row != Family::kMissing);
        features.add(Feature::SetupWaivers, option.waivedAfter != kNone);
        features.add(Feature::ItemWaivers, option.itemStep != kNone);
        features.add(Feature::Needs, option.needs != kNone);
        features.add(Feature::UnlimitedMachines, option.kind == MachineKind::Unlimited);
        features.add(Feature::BatchMachines, option.kind == MachineKind::Batch);
        features.add(Feature::Transfers, option.sendsAhead);
        features.add(Feature::NoPause, option.noPause);
        features.add(Feature::SetupNeedsPart, problem.machines[option.machine].setupNeedsPart);
        features.add(Feature::ClosedTime, !problem.hours(option.machine).alwaysOpen());
    }
    for (const Operation& operation : problem.operations) {
        features.add(Feature::Waits, operation.wait > 0);
        features.add(Feature::Releases, operation.release > 0);
        features.add(Feature::OperationReleases, operation.release > problem.jobs[operation.job].release);
        features.add(Feature::LockedStarts, operation.lockedStart.has_value());
    }
    for (const Machine& machine : problem.machines) {
        const auto areSimultaneous = [&](OperationId first, OperationId next) {
            return !problem.operations[next].hasBegun() &&
                   bookLocked(problem, kNone, next).end == problem.operations[first].lockedStart;
        };
        features.add(Feature::SimultaneousLocks,
                     !machine.isUnlimited() &&
                         std::ranges::adjacent_find(machine.locked, areSimultaneous) != machine.locked.end());
    }
    for (const Job& job : problem.jobs) {
        features.add(Feature::DueDates, job.due.has_value());
        features.add(Feature::Assemblies, !problem.operations[job.operations.first].predecessors.empty());
    }
}

} // namespace gantry
