#pragma once

#include "engine/io/json/json_reader.h"
#include "engine/io/runs/saved_runs.h"

namespace gantry {

/// Reads all of one stored run but its plan, and refuses through `fields` what is unsound in itself.
SavedRun readRunEntry(JsonReader& fields, const Place& place, PackingMemo& memo);

/// Why the run's schedules are not ones of its problem; empty if they are.
Message misfitOf(const SavedRun& run);

} // namespace gantry
