#pragma once

#include "engine/timing/roster.h"

namespace gantry {

/// Fills the people's places in `crew` for a stint that begins with `longest`, and lasts to its end or until one of
/// them leaves. It keeps those who are there already if it can. False, with the crew as it was, if it finds none.
bool matchCrew(const Staff& staff, const Roster& roster, std::span<const Need> needs, Span longest, Crew& crew);

} // namespace gantry
