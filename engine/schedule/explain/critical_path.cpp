#include "engine/schedule/explain/critical_path.h"

#include <algorithm>

namespace gantry {

std::vector<OperationId> criticalPathOf(const Problem& problem, const Explanation& explanation) {
    const auto last = std::ranges::max_element(explanation.orders, {}, &OrderExplanation::completion);
    if (last == explanation.orders.end()) {
        return {};
    }
    return explanation.chainTo(problem.jobs[last - explanation.orders.begin()].operations.last());
}

} // namespace gantry
