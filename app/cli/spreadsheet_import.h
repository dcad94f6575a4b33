#pragma once

#include "app/cli/plan_source.h"

namespace gantry::cli {

/// Reads the content of `source.path` as its flags say, into `base` if there is one. It tells what it assumed, what an
/// update changed, and whatever is wrong.
std::optional<Plan> importSpreadsheet(const PlanSource& source, const QByteArray& content, const Plan* base);

} // namespace gantry::cli
