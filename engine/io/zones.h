#pragma once

#include "engine/compile/compile.h"

namespace gantry {

/// A zone from the system's database, by its IANA name.
std::optional<Zone> findZone(const std::string& name);

/// compile() with the system's time zones.
Compiled compilePlan(const Plan& plan);

} // namespace gantry
