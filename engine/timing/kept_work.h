#pragma once

#include "engine/timing/load.h"
#include "engine/timing/roster.h"

// Stints from an earlier schedule, which may no longer suit anything.
namespace gantry {

/// Whether the stints have the tools that a kit gives their phase.
bool usesKit(std::span<const Stint> stints, const Crew& tools);

/// The position of their kit, if the stints suit the load, the hours and the roster. The run begins at `start`, and
/// the setup may be of any length.
std::optional<std::size_t> kitIfWorkable(const Problem& problem, const Roster& roster, const Load& load, Time start,
                                         const Work& work);

} // namespace gantry
