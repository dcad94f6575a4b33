#pragma once

#include "engine/io/workbook/workbook.h"
#include "engine/model/plan.h"

// The kinds of machine, in the words that planners and their programs have for them.
namespace gantry::tables {

/// "single", "batch" or "unlimited"; empty for any other text, such as "Lathe".
std::string machineKindNamed(const QString& text);

/// The same for a cell, which may also be a tick under a header such as "Subcontracted".
std::string machineKindIn(const Cell& cell, const QString& header);

/// Its kind, capacity and rules for pauses and setups, which a routing can state as well as a list of machines.
void copyWayOfWorking(const PlanMachine& from, PlanMachine& to);

} // namespace gantry::tables
