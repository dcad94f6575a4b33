#pragma once

#include "engine/model/message.h"
#include "engine/schedule/schedule.h"

namespace gantry {

/// Where a planner has dropped an operation.
struct Drop {
    OperationId operation = kNone;
    MachineId machine = kNone;
    Time start = 0;
    Time reach = 0; ///< How far it may snap, to where it was or to close a gap.
    /// An operation on that batch machine whose load it is to join, whatever `start` says. The load waits for its part.
    OperationId onto = kNone;
    bool withLoad = false; ///< The others in its load go with it.
};

struct Landing {
    std::optional<Schedule> schedule; ///< Feasible. None if the drop is impossible.
    Message remark;                   ///< Why it is impossible, or why the operation lands later than it was dropped.
};

/// Empty if the operation may be moved to, or along, this machine.
Message whyNotOn(const Problem& problem, OperationId id, MachineId machine);

/// Repairs a feasible schedule around the drop. An operation that is dropped onto another goes directly before or
/// behind it. The others keep their machines, and make room or close up; those that were left later than they could
/// start do not close up. They keep their order too, except that one whose part is held up lets others pass, and that
/// the rest of the moved operation's order follows it forward into idle time.
Landing land(const Problem& problem, const Schedule& schedule, const Drop& drop);

/// The drop that takes an operation, with its load, one place earlier (-1) or later (+1) on its machine, if there is
/// such a place.
std::optional<Drop> dropPastNeighbour(const Problem& problem, const Schedule& schedule, OperationId id, int direction);

} // namespace gantry
