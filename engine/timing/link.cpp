#include "engine/timing/link.h"

namespace gantry {

Load releasedLoad(const Problem& problem, OptionId option) {
    const Option& own = problem.options[option];
    const Time release = problem.operations[own.operation].release;
    return {option, release, problem.machines[own.machine].setupNeedsPart ? release : 0};
}

void awaitPart(const Problem& problem, Load& load, const Booking& part) {
    const Time last = arrivalFrom(problem, part, load.option);
    const Time first = problem.goesAhead(part.option, load.option) ? last - part.lead : last;
    load.arrival = std::max(load.arrival, first);
    load.lastPiece = last > load.arrival ? last : 0;
    if (problem.machines[problem.options[load.option].machine].setupNeedsPart) {
        load.setupFrom = std::max(load.setupFrom, first);
    }
}

Load loadFor(const Problem& problem, std::span<const Booking> bookings, OptionId option) {
    Load load = releasedLoad(problem, option);
    for (const OperationId before : problem.operations[problem.options[option].operation].predecessors) {
        awaitPart(problem, load, bookings[before]);
    }
    return load;
}

Load loadFor(const Problem& problem, std::span<const Booking> bookings, std::span<const OptionId> options) {
    Load load = loadFor(problem, bookings, options.front());
    for (const OptionId rider : options.subspan(1)) {
        load.take(problem, loadFor(problem, bookings, rider));
    }
    return load;
}

Deadline deadlineFor(const Problem& problem, OptionId from, const Booking& next, std::span<const Stint> work) {
    const Link link = linkBetween(problem, from, next.option);
    const Time needed = problem.machines[next.machine].setupNeedsPart ? setupStartOf(problem, next, work) : next.start;
    const Time last = problem.goesAhead(from, next.option)
                          ? lastPieceDue(problem, next.option, next.start, stintsIn(work, Phase::Run))
                          : needed;
    return {link.backward(needed), link.backward(last)};
}

Time latestStart(const Problem& problem, const Load& load, Deadline deadline) {
    const Option& option = problem.options[load.option];
    Time end = option.sendsAhead && option.processing > 0 ? deadline.last : std::min(deadline.first, deadline.last);
    if (end > deadline.first) {
        const WorkingTime& hours = problem.hours(option.machine);
        const Time start = hours.lastWorkUntil(deadline.first, option.overlap.first).begin;
        end = std::min(end, hours.firstWorkFrom(start, option.processing).end);
    }
    return latestStart(problem, load, end);
}

void settleLocks(Problem& problem) {
    std::vector<Booking> bookings(problem.operations.size());
    for (const OperationId id : problem.locked) {
        Booking& own = bookings[id] = bookLocked(problem, kNone, id);
        const std::span<const Stint> work = problem.reserved.empty() ? std::span<const Stint>() : problem.reserved[id];
        own.lead = problem.operations[id].lead =
            leadOf(problem, own.option, {own.start, own.end}, stintsIn(work, Phase::Run));
        problem.operations[id].setupFrom = 0;
    }
    for (const OperationId id : problem.locked) {
        const Operation& operation = problem.operations[id];
        Operation& carrier = problem.operations[operation.carrier == kNone ? id : operation.carrier];
        Load load = releasedLoad(problem, operation.options.first);
        for (const OperationId before : operation.predecessors) {
            if (bookings[before].option != kNone) { // It is refused otherwise.
                awaitPart(problem, load, bookings[before]);
            }
        }
        carrier.setupFrom = carrier.hasBegun() ? 0 : std::max(carrier.setupFrom, load.setupFrom);
    }
}

} // namespace gantry
