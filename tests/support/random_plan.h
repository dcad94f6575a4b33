#pragma once

#include "engine/model/plan.h"

#include <cstdint>

namespace gantry::testing {

struct PlanShape {
    int jobs = 6;
    int mostSteps = 4;
    int machines = 4;
    bool closedTime = true; ///< Shifts and downtime.
    bool lockedStarts = true;
    bool shortcuts = false; ///< Changeovers that are much shorter by way of other work.
    bool people = false;    ///< Also tools, work centres, speeds and items.
    bool progress = false;
    bool floor = false; ///< Batch and unlimited machines, transfer lots, and the other rules from 12 to 17.
};

/// Few enough operations to enumerate every schedule.
constexpr PlanShape kTinyPlan{.jobs = 3, .mostSteps = 2, .machines = 2};

/// A valid plan in which every rule is likely to be in play, operations of no length among them. Its times are whole
/// minutes.
Plan randomPlan(std::uint64_t seed, const PlanShape& shape = {});

} // namespace gantry::testing
