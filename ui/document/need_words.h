#pragma once

#include "engine/model/plan.h"

#include <QString>

// Needs, and what meets them, in the window's language.
namespace gantry {

/// As needsText() writes them, and parseNeeds() reads them.
QString needsWords(std::vector<PlanNeed> needs);

/// "Person" or "Tool"; a kind that is neither is left as it is.
QString resourceKindWord(const std::string& kind);

/// "Mill 1", or "Mills (any)" for a work centre, which may have the name of a machine.
QString optionPlaceWords(const PlanOption& option);
QString centreWords(const QString& centre);

} // namespace gantry
