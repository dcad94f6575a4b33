#include "engine/timing/load.h"

namespace gantry {

bool Load::canTake(const Problem& problem, const Load& other) const {
    const Option& own = problem.options[option];
    return own.family.id == problem.options[other.option].family.id &&
           size(problem) + other.size(problem) <= problem.machines[own.machine].capacity;
}

void Load::take(const Problem& problem, const Load& other) {
    arrival = std::max(arrival, other.arrival);
    setupFrom = std::max(setupFrom, other.setupFrom);
    extraSetup += std::max<Time>(0, other.ownSetup(problem) - ownSetup(problem));
    extraProcessing += std::max<Time>(0, other.processing(problem) - processing(problem));
    extraSize += other.size(problem);
    riderMustNotPause = riderMustNotPause || other.noPause(problem);
}

OperationId LoadFormer::carrierOf(const Problem& problem, OptionId option, bool joins, std::span<const int> places) {
    const OperationId id = problem.options[option].operation;
    const Operation& operation = problem.operations[id];
    if (joins && open_.option != kNone && !operation.lockedStart && open_.canTake(problem, {option})) {
        const OperationId carrier = problem.options[open_.option].operation;
        if (std::ranges::all_of(operation.predecessors,
                                [&](OperationId part) { return places[part] < places[carrier]; })) {
            open_.take(problem, {option});
            return carrier;
        }
    }
    open_ = {operation.lockedStart ? kNone : option};
    return id;
}

} // namespace gantry
