#pragma once

#include "engine/compile/needs_table.h"

namespace gantry {

/// Takes out the options with which an operation can never run, and refuses it with the cause if none is left.
void dropUselessOptions(Compilation& compilation, NeedsTable& needs, const Operation& operation, int step,
                        std::vector<Option>& options);

} // namespace gantry
