#pragma once

#include "engine/model/ticks.h"

#include <array>
#include <optional>
#include <string_view>

namespace gantry {

enum class Objective { Makespan, Setup, Transport, Tardiness, Workload, MaxWorkload };

constexpr std::array kObjectives{Objective::Makespan,  Objective::Setup,    Objective::Transport,
                                 Objective::Tardiness, Objective::Workload, Objective::MaxWorkload};

/// The name in files and on the command line.
std::string_view objectiveName(Objective objective);
std::optional<Objective> findObjective(std::string_view name);

/// All six objectives, in ticks. They are doubles because the weights of tardiness may be fractions.
struct ObjectiveValues {
    std::array<double, kObjectives.size()> values{};

    double& operator[](Objective objective) { return values[static_cast<std::size_t>(objective)]; }
    double operator[](Objective objective) const { return values[static_cast<std::size_t>(objective)]; }
    bool operator==(const ObjectiveValues&) const = default;

    /// Whether some work found no room in its machine's calendar.
    [[nodiscard]] bool overruns() const { return (*this)[Objective::Makespan] >= static_cast<double>(kOverrun); }
};

/// Orders schedules for one objective; less is better. Ties go to the shorter makespan, and then to less setup.
using Rank = std::array<double, 4>;
inline Rank rankOf(const ObjectiveValues& values, Objective objective) {
    const double makespan = values[Objective::Makespan];
    return {values.overruns() ? makespan : 0, values[objective], makespan, values[Objective::Setup]};
}

} // namespace gantry
