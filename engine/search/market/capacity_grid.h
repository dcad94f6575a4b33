#pragma once

#include "engine/model/problem.h"

namespace gantry {

/// The hours of machines and people from now to a horizon, cut into buckets of one length. Positions and lengths count
/// in buckets. A machine's buckets hold its working time only, and those of people follow the clock.
class CapacityGrid {
public:
    static constexpr int kSize = 128; ///< Buckets on the clock. Finer ones gave no better schedules.

    /// What a machine's bucket and one of the clock have in common.
    struct Overlap {
        int worked;
        int elapsed;
        float length;
    };

    /// Machines that work at the same times share one.
    struct Calendar {
        int size = 0;                ///< Its buckets before the horizon.
        std::vector<float> workedAt; ///< By position on the clock.
        std::vector<float> startOf;  ///< By position in working time, for twice its size.
        std::vector<float> endOf;
        std::vector<Overlap> overlaps;
    };

    /// Those who have a skill. They also do all the work for skills that only some of them have.
    struct Pool {
        std::vector<ResourceId> members;
        std::vector<float> capacity;
    };

    CapacityGrid(const Problem& problem, Time horizon);

    [[nodiscard]] float lengthOf(Time ticks) const { return static_cast<float>(ticks) / static_cast<float>(bucket_); }
    [[nodiscard]] float positionOf(Time moment) const { return lengthOf(moment - now_); }
    [[nodiscard]] Time momentOf(float position) const {
        return now_ + static_cast<Time>(std::min<double>(kMaxTime, double{position} * static_cast<double>(bucket_)));
    }

    /// Its hours, as far as anybody is there to work on it.
    [[nodiscard]] const Calendar& calendarOf(MachineId machine) const { return calendars_[calendarOf_[machine]]; }
    [[nodiscard]] const std::vector<Pool>& pools() const { return pools_; }
    [[nodiscard]] const std::vector<int>& poolsOf(SkillId skill) const { return poolsOf_[skill]; }

private:
    [[nodiscard]] Calendar calendarFrom(const WorkingTime& hours) const;
    void addCalendars(const Problem& problem);
    void addPools(const Staff& staff);

    Time now_;
    Time bucket_;
    std::vector<Calendar> calendars_;
    std::vector<int> calendarOf_;
    std::vector<Pool> pools_;
    std::vector<std::vector<int>> poolsOf_;
};

/// The value at a position between two of a table's, or on its last line's way beyond its end.
inline float interpolated(std::span<const float> table, float position) {
    const int below = static_cast<int>(std::clamp(position, 0.0F, static_cast<float>(table.size() - 2)));
    return table[below] + (position - static_cast<float>(below)) * (table[below + 1] - table[below]);
}

} // namespace gantry
