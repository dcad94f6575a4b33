#include "engine/timing/transfer.h"

#include "engine/model/decimal.h"

namespace gantry {

Time transferShare(const Problem& problem, OperationId sender, Time processing) {
    const Operation& operation = problem.operations[sender];
    return shareRoundedUp(processing, operation.transfer, problem.jobs[operation.job].quantity);
}

Time whenProcessed(const WorkingTime& hours, Time start, std::span<const Stint> run, Time amount) {
    if (run.empty()) {
        return hours.firstWorkFrom(start, amount).end;
    }
    for (const Stint& stint : run) {
        if (amount <= stint.end - stint.begin) {
            return stint.begin + amount;
        }
        amount -= stint.end - stint.begin;
    }
    return kNever;
}

Time leadOf(const Problem& problem, OptionId id, Span times, std::span<const Stint> run) {
    const Option& option = problem.options[id];
    if (!option.sendsAhead || times.end >= kOverrun) {
        return 0;
    }
    const WorkingTime& hours = problem.hours(option.machine);
    // Nothing records the stints that are past, so the pieces of work that has begun come at an even pace.
    const bool hasBegun = problem.operations[option.operation].hasBegun();
    const Time first =
        hasBegun ? transferShare(problem, option.operation, hours.workedWithin(times)) : option.overlap.first;
    const Time done = first == 0 ? times.end : whenProcessed(hours, times.begin, hasBegun ? run.first(0) : run, first);
    return std::max<Time>(0, times.end - done);
}

Time lastPieceDue(const Problem& problem, OptionId id, Time start, std::span<const Stint> run) {
    const Option& option = problem.options[id];
    if (option.overlap.last == 0) {
        return start;
    }
    return whenProcessed(problem.hours(option.machine), start, run, option.processing - option.overlap.last + 1) - 1;
}

Time unstarvedStart(const Problem& problem, const Load& load) {
    const Option& option = problem.options[load.option];
    const WorkingTime& hours = problem.hours(option.machine);
    const Time ahead = option.processing - option.overlap.last;
    const Time earliest = hours.beginAt(std::max<Time>(0, hours.worked(load.lastPiece) - ahead));
    return std::clamp(earliest, load.arrival, std::max(load.arrival, load.lastPiece));
}

} // namespace gantry
