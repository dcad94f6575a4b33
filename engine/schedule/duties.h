#pragma once

#include "engine/schedule/schedule.h"

// A feasible schedule as its people and tools see it.
namespace gantry {

/// What one resource does for one operation: a person for a stint, and a tool for all of a phase with its pauses.
struct Duty {
    OperationId operation = kNone; ///< Of a load, its carrier.
    Phase phase = Phase::Run;
    Span time;
    double share = 1; ///< Of one person or tool.
};

/// By resource, and then by time. Duties overlap where shares are below 1, or a resource stands for several.
std::vector<std::vector<Duty>> dutiesOf(const Problem& problem, const Schedule& schedule);

/// Everyone and everything that takes part in a slot's work, or in one phase of it, once each and in order.
std::vector<ResourceId> resourcesOf(const Slot& slot, std::optional<Phase> phase = std::nullopt);

/// How a resource spends a stretch of time. Each length is multiplied by the share or the count that it holds for.
struct ResourceLoad {
    ResourceId resource = kNone;
    Time setup = 0;
    Time processing = 0;
    Time idle = 0;
    Time away = 0; ///< Outside its hours.

    /// The share of its hours in which it is busy.
    [[nodiscard]] double use() const;
};

/// `duties` are the resource's own.
ResourceLoad loadOf(const Problem& problem, ResourceId resource, const std::vector<Duty>& duties, Span within);

} // namespace gantry
