#pragma once

#include "engine/timing/holdings.h"

namespace gantry {

/// How much of each person and tool is held when.
class Roster {
public:
    explicit Roster(const Staff& staff);

    void clear();
    void add(const Holding& held) { change(held.resource, held.time, held.share); }
    void remove(const Holding& held) { change(held.resource, held.time, -held.share); }

    /// The end of the first stretch that leaves no room for this holding. None if there is room throughout.
    [[nodiscard]] std::optional<Time> clash(const Holding& wanted) const {
        const Profile& profile = profiles_[wanted.resource];
        const Share most = profile.capacity - wanted.share;
        for (const Step* step = profile.stepAt(wanted.time.begin); step->from < wanted.time.end; ++step) {
            if (step->load > most) {
                while (step->load > most && step->from < kNever) {
                    ++step;
                }
                return step->from;
            }
        }
        return std::nullopt;
    }

    /// The first moment after this one at which the resource's load changes; kNever if there is none.
    [[nodiscard]] Time nextChange(ResourceId id, Time moment) const { return (profiles_[id].stepAt(moment) + 1)->from; }

private:
    struct Step {
        Time from = 0;
        Share load = 0;
    };

    struct Profile {
        Share capacity = 0;
        std::vector<Step> steps; ///< From time zero to a last one at kNever.

        /// Most questions are about the end, since schedules are built in about the order of time.
        [[nodiscard]] const Step* stepAt(Time moment) const {
            constexpr int kNear = 12;
            const Step* step = &steps.back() - 1;
            for (int tried = 0; tried < kNear; ++tried, --step) {
                if (step->from <= moment) {
                    return step;
                }
            }
            return std::ranges::upper_bound(steps.data(), step + 1, moment, {}, &Step::from) - 1;
        }
    };

    void change(ResourceId id, Span time, Share by);

    std::vector<Profile> profiles_;
};

} // namespace gantry
