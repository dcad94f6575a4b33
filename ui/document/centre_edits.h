#pragma once

#include "engine/model/plan.h"

// A work centre is only a name on its machines, so it is made, renamed and dissolved by editing those.
namespace gantry {

/// Completes a draft whose machines are those of `before`, edited in place, and perhaps new ones behind them.
/// A machine that joins a centre takes its needs. What names a centre that has lost all its machines follows them:
/// to their new centre if that is the old one by another name, or else to each machine.
void followCentres(const Plan& before, Plan& draft);

/// Gives a copy of a machine the changeovers and transport times of its original.
void copySurroundings(Plan& draft, const std::string& original, const std::string& copy);

} // namespace gantry
