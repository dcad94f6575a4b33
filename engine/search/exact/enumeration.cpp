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

} // namespace

bool suitsEnumeration(const Problem& problem) {
    // With these, starting everything as early as its sequence allows loses no best schedule.
    constexpr Features kSupported =
        kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::ItemWaivers});
    constexpr double kMostBookings = 600'000;
    double bookings = problem.operationCount();
    for (OperationId id = 0; id < problem.operationCount() && bookings < 1e100; ++id) {
        bookings *= problem.operations[id].options.count * (id + 1.0) / (problem.stepOf(id) + 1);
    }
    return bookings <= kMostBookings && problem.features.areAllIn(kSupported);
}

void enumerate(Run& run) {
    const Problem& problem = run.problem();
    GeneReader reader(problem);
    std::vector<JobId> genes = sortedSequence(problem);
    Sequence sequence;
    for (const Operation& operation : problem.operations) {
        sequence.options.push_back(operation.options.first);
    }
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
        } while (nextOptions(problem, sequence.options) && !run.finished());
    } while (std::ranges::next_permutation(genes).found && !run.finished());
    run.finish(Ending::Optimal);
    run.countEvaluations(count);
}

} // namespace gantry
