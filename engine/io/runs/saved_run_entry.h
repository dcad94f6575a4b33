#pragma once

#include "engine/io/json/json_reader.h"
#include "engine/io/runs/saved_runs.h"

namespace gantry {

/// Reads all of one stored run but its plan, and refuses through `fields` what is unsound in itself.
SavedRun readRunEntry(JsonReader& fields, const Place& place, PackingMemo& memo);

/// Gives the run's schedules what follows from its problem. Says why they are not ones of that; empty if they are.
Message completeRun(SavedRun& run, PackingMemo& memo);

} // namespace gantry
