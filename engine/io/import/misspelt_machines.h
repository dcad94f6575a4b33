#pragma once

#include "engine/io/import/mapping.h"

namespace gantry::tables {

/// Without a list of machines, every name in the routings is a machine, and a slip of the hand adds one that the shop
/// does not have. Warns of each name that stands in one cell only, and is one slip from a commoner one.
void mentionMisspeltMachines(const Workbook& book, const Mapping& mapping, Diagnostics& diagnostics);

} // namespace gantry::tables
