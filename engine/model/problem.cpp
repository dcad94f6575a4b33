#include "engine/model/problem.h"

#include <algorithm>

namespace gantry {

OptionId Problem::findOption(OperationId operation, MachineId machine) const {
    for (const OptionId option : operations[operation].options) {
        if (options[option].machine == machine) {
            return option;
        }
    }
    return kNone;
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

std::string Problem::label(OperationId operation) const {
    return jobs[operations[operation].job].id + " / " + operations[operation].id;
}

bool Problem::hasDueDates() const {
    return std::ranges::any_of(jobs, [](const Job& job) { return job.due.has_value(); });
}

bool Problem::hasClosedTime() const {
    return std::ranges::any_of(options, [this](const Option& option) { return !hours(option.machine).alwaysOpen(); });
}

bool Problem::hasSetups() const {
    return std::ranges::any_of(
        options, [](const Option& option) { return option.setup > 0 || option.family.row != Family::kMissing; });
}

} // namespace gantry
