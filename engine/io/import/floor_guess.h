#pragma once

#include "engine/io/import/mapping.h"

namespace gantry::tables {

/// Settles the columns for ovens, outside work and transfer lots. Headers such as "Type" and "Capacity" mostly mean
/// something else, so they are taken only where the cells bear it out.
void resolveFloorColumns(const Sheet& sheet, SheetMapping& mapping);

} // namespace gantry::tables
