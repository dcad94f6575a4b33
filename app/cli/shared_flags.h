#pragma once

#include "app/cli/plan_source.h"
#include "engine/schedule/result.h"

#include <CLI/CLI.hpp>

// Flags that several commands take.
namespace gantry::cli {

/// Those that say how to read a spreadsheet.
void addReadingFlags(CLI::App& command, PlanSource& source);

/// The objectives, the limits, the threads, the seed and the parameters.
void addSearchFlags(CLI::App& command, Settings& settings);

} // namespace gantry::cli
