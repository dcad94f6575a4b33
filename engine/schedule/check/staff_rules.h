#pragma once

#include "engine/model/message.h"
#include "engine/schedule/loads.h"

// The rules for people and tools once more, for the check alone.
namespace gantry::check {

/// What is wrong with the stints of one phase of a slot with needs, which are to take `length`; empty if nothing is.
Message stintFault(const Problem& problem, OperationId id, const Slot& slot, Phase phase, Time length);

/// For each person or tool that carries more than its count, the first operation that is too much, and why. All stints
/// must be sound.
std::vector<std::pair<OperationId, Message>> overloads(const Problem& problem, const Schedule& schedule,
                                                       const Loads& loads);

} // namespace gantry::check
