#include "ui/common/text/plan_size.h"

#include "engine/model/lots.h"
#include "ui/common/text/text.h"

namespace gantry {

std::size_t operationsIn(const Plan& plan) {
    std::size_t operations = 0;
    for (const PlanJob& job : plan.jobs) {
        operations += job.operations.size();
    }
    return operations;
}

QString planSizeText(const Plan& plan) {
    return Text::tr("Orders: %L1   Operations: %L2   Machines: %L3")
        .arg(lotsByOrder(plan.jobs).size())
        .arg(operationsIn(plan))
        .arg(plan.machines.size());
}

} // namespace gantry
