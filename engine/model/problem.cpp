#include "engine/model/problem.h"

#include <algorithm>

#include <numeric>

namespace gantry {

Time Machine::meanChangeover() const {
    return static_cast<Time>(std::accumulate(changeovers.begin(), changeovers.end(), 0.0) /
                             static_cast<double>(changeovers.size()));
}

void Machine::setOpen(std::vector<Span> spans) {
    open = std::make_shared<const std::vector<Span>>(merged(std::move(spans)));
    hours = std::make_shared<const WorkingTime>(*open);
}

OptionId Problem::findOption(OperationId operation, MachineId machine, int position) const {
    OptionId first = kNone;
    for (const OptionId id : operations[operation].options) {
        if (const Option& option = options[id]; option.machine == machine) {
            if (position == kNone || option.position == position) {
                return id;
            }
            first = first == kNone ? id : first;
        }
    }
    return first;
}

bool Problem::followsOwnKind(OptionId before, const Option& option) const {
    if (before == kNone || option.setupIsHistory) {
        return false;
    }
    const Option& last = options[before];
    return (option.waivedAfter != kNone && last.operation + 1 == option.operation) ||
           (option.itemStep != kNone && last.itemStep == option.itemStep);
}

Time Problem::shortestProcessing(OperationId operation) const {
    Time shortest = kNever;
    for (const OptionId option : operations[operation].options) {
        shortest = std::min(shortest, options[option].processing);
    }
    return shortest;
}

int Problem::stepOf(OperationId operation) const {
    return operation - jobs[operations[operation].job].operations.first;
}

int Problem::locksAhead() const {
    return static_cast<int>(
        std::ranges::count_if(locked, [this](OperationId id) { return operations[id].lockedStart > now; }));
}

std::string Problem::label(OperationId operation) const {
    return jobs[operations[operation].job].id + " / " + operations[operation].id;
}

} // namespace gantry
