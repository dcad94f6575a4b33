#pragma once

#include "engine/model/plan.h"

#include <QString>

// A list of needs in one cell, the same in the window and in spreadsheets: "set (setup); mill (run, 50%); FX-7".
namespace gantry {

QString needsText(const std::vector<PlanNeed>& needs);

/// Brackets that hold neither a phase nor a share belong to the skill's name. A share may also be "0.5" or "1/2", and
/// a skill in double quotes may contain anything. It does not keep the needs' other fields.
std::vector<PlanNeed> parseNeeds(const QString& text);

} // namespace gantry
