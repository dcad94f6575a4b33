#pragma once

#include "engine/model/plan.h"

#include <QString>

namespace gantry {

std::size_t operationsIn(const Plan& plan);

/// "Orders: 8   Operations: 27   Machines: 6"
QString planSizeText(const Plan& plan);

} // namespace gantry
