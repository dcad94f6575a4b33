#pragma once

#include "engine/model/message.h"
#include "engine/schedule/check/plain_rules.h"
#include "engine/schedule/schedule.h"

// The rules for releases, parts and transfer lots once more, for the check alone.
namespace gantry::check {

/// The ways in which an operation that has not begun comes too soon for its release and its parts.
std::vector<Message> partFaults(const Problem& problem, const Schedule& schedule, const OpenHours& open,
                                OperationId id);

} // namespace gantry::check
