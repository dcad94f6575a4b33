#pragma once

#include "engine/model/plan.h"
#include "engine/schedule/result.h"

#include <memory>

namespace gantry {

/// A schedule with the plan that it is for: all that a view or a report needs. It is never changed, and cheap to copy.
struct ScheduledPlan {
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const Problem> problem;
    SharedSchedule schedule;
    /// What it was made from, as earlier_schedule.h describes it, to show what has moved. May be null.
    SharedSchedule earlier;

    explicit operator bool() const { return schedule != nullptr; }
    bool operator==(const ScheduledPlan&) const = default;
};

} // namespace gantry
