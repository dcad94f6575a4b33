#pragma once

#include "engine/schedule/result.h"

#include <algorithm>
#include <span>

namespace gantry {

/// Whether `a` is no worse than `b` in any of the objectives.
inline bool covers(const ObjectiveValues& a, const ObjectiveValues& b, std::span<const Objective> objectives) {
    return std::ranges::all_of(objectives, [&](Objective objective) { return a[objective] <= b[objective]; });
}

/// Whether a front that holds `a` has no use for `b`.
inline bool displaces(const ObjectiveValues& a, const ObjectiveValues& b, std::span<const Objective> objectives) {
    if (a.overruns() || b.overruns()) {
        return a[Objective::Makespan] <= b[Objective::Makespan];
    }
    return covers(a, b, objectives) &&
           (!covers(b, a, objectives) || rankOf(a, objectives.front()) <= rankOf(b, objectives.front()));
}

/// The share of the box between `ideal` and `reference` that the points cover, for two or three objectives.
double hypervolume(std::span<const ObjectiveValues> points, std::span<const Objective> objectives,
                   const ObjectiveValues& ideal, const ObjectiveValues& reference);

/// The far corners of the space that no point covers: whatever is new to the front lies strictly below one of them in
/// every objective. A corner is infinite where that space is open. (Klamroth, Lacour and Vanderpooten's local upper
/// bounds.)
std::vector<ObjectiveValues> openCorners(std::span<const ObjectiveValues> points,
                                         std::span<const Objective> objectives);

/// Schedules none of which beats another in every objective. With one objective that is the best schedule alone.
/// Of two that are equal in the objectives, the one of better rankOf() stays, then the one that moves fewer
/// operations of an earlier schedule, and then the one that came first.
class Front {
public:
    /// Past its capacity the front drops one of the two closest schedules, but never the best in any objective.
    Front(std::vector<Objective> objectives, std::size_t capacity, SharedSchedule earlier = {});

    [[nodiscard]] bool wouldTake(const ObjectiveValues& values) const;
    /// Returns whether it was taken, which it may be in place of an equal one although wouldTake() is false.
    bool add(SharedSchedule schedule);

    /// Sorted by the objectives.
    [[nodiscard]] const std::vector<SharedSchedule>& schedules() const { return schedules_; }
    [[nodiscard]] const std::vector<ObjectiveValues>& points() const { return points_; }

private:
    [[nodiscard]] bool movesLessThanItsEqual(const Schedule& schedule) const;
    [[nodiscard]] std::size_t mostCrowded() const;
    void erase(std::size_t position);

    std::vector<Objective> objectives_;
    std::size_t capacity_;
    SharedSchedule earlier_;
    std::vector<SharedSchedule> schedules_;
    std::vector<ObjectiveValues> points_; ///< The schedules' objectives again, side by side for a fast scan.
};

} // namespace gantry
