#pragma once

#include "ui/pareto/plot/plot_scene.h"

namespace gantry::test {

inline const std::vector<Objective> kThreeGoals{Objective::Makespan, Objective::Setup, Objective::Transport};

/// Copies of a schedule that claim these values, in ticks, for kThreeGoals.
std::vector<SharedSchedule> schedulesClaiming(const ScheduledPlan& basis, const std::vector<UnitPoint>& values);

/// Values in ticks, scattered over a bowl so that none beats another.
std::vector<UnitPoint> bowlOfValues(int count, std::uint32_t seed);

} // namespace gantry::test
