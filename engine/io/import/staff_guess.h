#pragma once

#include "engine/io/import/mapping.h"

// The part of guessing a sheet that knows of people, tools and absences.
namespace gantry::tables {

/// People, Tools, Absences or their Shifts, if the sheet lists those. `mapping` has what each header says by itself.
std::optional<Role> staffRoleOf(const Sheet& sheet, const SheetMapping& mapping);

/// Settles the headers that mean something only on a sheet of the mapping's role, such as "Shift" or "Name".
void resolveStaffColumns(const Sheet& sheet, SheetMapping& mapping);

} // namespace gantry::tables
