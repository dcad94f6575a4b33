#pragma once

// The engine's interface for other programs, which docs/library.md describes. Only these headers are installed, with
// those that they include.
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/feasibility.h"
#include "engine/solver/solver.h"
