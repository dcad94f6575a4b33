#pragma once

#include "engine/schedule/schedule.h"

namespace gantry {

/// The stretches inside `within` in which one phase of a slot is being worked on, in order: its stints or, where it
/// has none or they are past, its machine's working time.
std::vector<Span> workedSpans(const Problem& problem, const Slot& slot, Phase phase, Span within = {0, kNever});

} // namespace gantry
