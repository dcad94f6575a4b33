#include "engine/search/exact/enumeration.h"

#include "engine/run/encoding.h"

namespace gantry {
namespace {

/// Counts through all choices of options as an odometer does. False when it is back at the first.
bool nextOptions(const Problem& problem, std::vector<OptionId>& options) {
    for (const OperationId id : problem.operationIds()) {
        const IdRange own = problem.operations[id].options;
        if (++options[id] <= own.last()) {
            return true;
        }
        options[id] = own.first;
    }
    return false;
}

/// The same for whether the operations on batch machines join the loads before them.
bool nextJoins(const Problem& problem, Sequence& sequence) {
    for (OperationId id = 0; id < std::ssize(sequence.joins); ++id) {
        if (problem.options[sequence.options[id]].kind == MachineKind::Batch) {
            sequence.joins[id].flip();
            if (sequence.joins[id]) {
                return true;
            }
        }
    }
    return false;
}

/// Timing never lengthens a load with a locked start, and keeps loads of no length apart at a tick's cost.
bool formsEveryLoad(const Problem& problem) {
    return std::ranges::none_of(problem.options, [&](const Option& option) {
        const Operation& operation = problem.operations[option.operation];
        return option.kind == MachineKind::Batch && !operation.hasBegun() &&
               (operation.lockedStart || option.processing == 0);
    });
}

} // namespace

bool suitsEnumeration(const Problem& problem) {
    // With these, starting everything as early as its sequence allows loses no best schedule.
    constexpr Features kSupported =
        kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::ItemWaivers,
                              Feature::OperationReleases, Feature::UnlimitedMachines, Feature::BatchMachines,
                              Feature::Transfers, Feature::NoPause, Feature::SetupNeedsPart});
    constexpr double kMostBookings = 600'000;
    double bookings = problem.operationCount();
    for (OperationId id = 0; id < problem.operationCount() && bookings < 1e100; ++id) {
        double ways = 0;
        for (const OptionId option : problem.operations[id].options) {
            ways += problem.options[option].kind == MachineKind::Batch ? 2 : 1;
        }
        bookings *= ways * (id + 1.0) / (problem.stepOf(id) + 1);
    }
    return bookings <= kMostBookings && problem.features.areAllIn(kSupported) && formsEveryLoad(problem);
}

void enumerate(Run& run) {
    const Problem& problem = run.problem();
    GeneReader reader(problem);
    std::vector<JobId> genes = sortedSequence(problem);
    Sequence sequence;
    for (const Operation& operation : problem.operations) {
        sequence.options.push_back(operation.options.first);
    }
    sequence.joins.resize(problem.hasBatches() ? sequence.options.size() : 0);
    std::int64_t count = 0;
    do {
        sequence.order = reader.read(genes);
        do {
            Schedule schedule = timeSequence(problem, sequence);
            if (!run.settings().from.empty() || run.wouldTake(schedule.objectives)) {
                run.offer(std::move(schedule));
            }
            ++count;
            run.resumeForTies(); // Meeting the bounds leaves the ties to be settled.
        } while ((nextJoins(problem, sequence) || nextOptions(problem, sequence.options)) && !run.finished());
    } while (std::ranges::next_permutation(genes).found && !run.finished());
    run.finish(Ending::Optimal);
    run.countEvaluations(count);
}

} // namespace gantry
