#pragma once

#include "engine/model/timebase.h"

#include <array>
#include <optional>
#include <string_view>

namespace gantry {

enum class Objective { Makespan, Setup, Transport, Tardiness, Workload, MaxWorkload, LateJobs };

constexpr std::array kObjectives{Objective::Makespan,  Objective::Setup,    Objective::Transport,
                                 Objective::Tardiness, Objective::Workload, Objective::MaxWorkload,
                                 Objective::LateJobs};

/// The name in files and on the command line.
std::string_view objectiveName(Objective objective);
std::optional<Objective> findObjective(std::string_view name);

/// What a late job of weight 1 adds to Objective::LateJobs, which counts in thousandths like an abstract unit.
constexpr double kWholeJob = ticksPer(Unit::Abstract);

/// What the ticks of an objective's values mean, in a plan with this timebase.
inline Timebase scaleOf(const Timebase& timebase, Objective objective) {
    return objective == Objective::LateJobs ? Timebase() : timebase;
}

constexpr bool isAboutDueDates(Objective objective) {
    return objective == Objective::Tardiness || objective == Objective::LateJobs;
}

/// All objectives, in ticks. They are doubles because weights may be fractions.
struct ObjectiveValues {
    std::array<double, kObjectives.size()> values{};

    double& operator[](Objective objective) { return values[static_cast<std::size_t>(objective)]; }
    double operator[](Objective objective) const { return values[static_cast<std::size_t>(objective)]; }
    bool operator==(const ObjectiveValues&) const = default;

    /// Counts a job that is complete so long after its due date, which may be negative.
    void addDelay(double weight, Time delay) {
        if (delay > 0) {
            (*this)[Objective::Tardiness] += weight * static_cast<double>(delay);
            (*this)[Objective::LateJobs] += weight * kWholeJob;
        }
    }

    /// Whether some work found no room in its machine's calendar.
    [[nodiscard]] bool overruns() const { return (*this)[Objective::Makespan] >= static_cast<double>(kOverrun); }
};

/// Orders schedules for one objective; less is better. Ties go to the shorter makespan, and then to less setup.
/// Before those, ties in the late jobs go to less tardiness.
using Rank = std::array<double, 5>;
inline Rank rankOf(const ObjectiveValues& values, Objective objective) {
    const double makespan = values[Objective::Makespan];
    return {values.overruns() ? makespan : 0, values[objective],
            objective == Objective::LateJobs ? values[Objective::Tardiness] : 0, makespan, values[Objective::Setup]};
}

} // namespace gantry
