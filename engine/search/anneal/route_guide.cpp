#include "engine/search/anneal/route_guide.h"

#include <algorithm>
#include <limits>

namespace gantry {

RouteGuide::RouteGuide(const Problem& problem) : problem_(problem), ahead_(problem.options.size()) {
    for (OperationId id = problem.operationCount() - 1; id >= 0; --id) {
        for (const OptionId before : problem.stepOf(id) > 0 ? problem.operations[id - 1].options : IdRange()) {
            ahead_[before] = kNever;
            for (const OptionId option : problem.operations[id].options) {
                ahead_[before] = std::min(ahead_[before], cost(before, option));
            }
        }
    }
    for (const Option& option : problem.options) {
        typicalWork_ +=
            static_cast<double>(option.processing + option.setup + 1) / static_cast<double>(problem.options.size());
    }
}

Time RouteGuide::cost(OptionId before, OptionId option) const {
    const Option& own = problem_.options[option];
    if (before == kNone) {
        return own.setup + own.processing + ahead_[option];
    }
    return problem_.travel(problem_.options[before].machine, own.machine) +
           (problem_.options[before].machine == own.machine && problem_.isWaived(before, own) ? 0 : own.setup) +
           own.processing + ahead_[option];
}

OptionId RouteGuide::draw(OperationId id, OptionId before, double noise, Random& random) const {
    OptionId drawn = kNone;
    double least = std::numeric_limits<double>::infinity();
    for (const OptionId option : problem_.operations[id].options) {
        const double blurred = static_cast<double>(cost(before, option)) + noise * typicalWork_ * random.fraction();
        drawn = blurred < least ? option : drawn;
        least = std::min(least, blurred);
    }
    return drawn;
}

} // namespace gantry
