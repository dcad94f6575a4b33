#pragma once

#include "ui/compare/comparison.h"

namespace gantry {

struct PlanDifference {
    int run = 0;
    QString place;  ///< "Order WO-1007"
    QString what;   ///< "Due", or "Added"
    QString before; ///< In the first run's plan. Empty where a plan has no such value.
    QString after;
};

/// Run by run, in the order of a plan's tables. A plan that differs in any way has at least one.
std::vector<PlanDifference> planDifferences(const Comparison& comparison);

} // namespace gantry
