#pragma once

#include "engine/schedule/decode/sequence.h"

// Timing a schedule again so that it stays as close as it can to what somebody wants.
namespace gantry {

/// Where and when an operation is wanted.
struct Request {
    OptionId option = kNone; ///< kNone: wherever it ends first.
    Time priority = 0;       ///< A moment. Machines serve the earlier first, and among equals the lower rank.
    int rank = 0;
    Time notBefore = 0;
    Time tolerance = 0; ///< It ignores `notBefore` if it could start at most so much sooner.
    /// Its priority is at least the end that its predecessors allow, so that a machine does not stand waiting for it.
    bool givesWay = false;
    /// Stints to keep, unless it could end sooner and has no `notBefore`. They must outlast the request.
    const Work* work = nullptr;
    /// On a batch machine, those with the same operation here run together, as far as they fit and have their parts
    /// soon enough. If that operation has a locked start, they ride with it.
    OperationId load = kNone;
};

/// The requests that give this schedule, or an earlier one as earlier_schedule.h describes it. Operations that it does
/// not know come as soon as they can.
std::vector<Request> requestsOf(const Problem& problem, const Schedule& schedule);

/// Keeps every rule, but may overrun a calendar.
Schedule timeRequests(const Problem& problem, std::span<const Request> requests);

/// An earlier schedule with what no longer fits pushed back. Nothing starts sooner. Machines keep their order, unless
/// letting work pass what is held up gives less tardiness or a shorter makespan.
Schedule pushedBack(const Problem& problem, const Schedule& earlier);

} // namespace gantry
