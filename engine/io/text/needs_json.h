#pragma once

#include "engine/model/plan.h"

#include <QString>

// A list of needs as the plan file has it, for a cell that their notation cannot fill without loss.
namespace gantry {

std::string needsJson(const std::vector<PlanNeed>& needs);

/// None if the text is not such a list.
std::optional<std::vector<PlanNeed>> parseNeedsJson(const QString& text);

} // namespace gantry
