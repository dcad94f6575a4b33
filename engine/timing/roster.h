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

    /// The first moment of `starts` from which there is room for `length`, or up to `end` if that comes sooner.
    /// If there is none, it is a later moment before which there is none either.
    [[nodiscard]] Time firstRoom(ResourceId id, Share share, Span starts, Time length, Time end) const {
        const Profile& profile = profiles_[id];
        const Share most = profile.capacity - share;
        Time start = starts.begin;
        for (const Step* step = profile.stepAt(start); start < starts.end && step->from < std::min(start + length, end);
             ++step) {
            start = step->load > most ? (step + 1)->from : start;
        }
        return start;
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

        mutable std::size_t lastAsked = 0;

        /// Most questions are about a moment near the one before.
        [[nodiscard]] const Step* stepAt(Time moment) const {
            constexpr std::ptrdiff_t kNear = 8;
            const Step* first = steps.data();
            const Step* step = first + std::min(lastAsked, steps.size() - 2);
            if (step - first > kNear && (step - kNear)->from > moment) {
                step = std::ranges::upper_bound(first, step - kNear, moment, {}, &Step::from);
            } else if (&steps.back() - step > kNear && (step + kNear)->from <= moment) {
                step = std::ranges::upper_bound(step + kNear, &steps.back(), moment, {}, &Step::from) - 1;
            }
            while (step->from > moment) {
                --step;
            }
            while ((step + 1)->from <= moment && step + 1 != &steps.back()) {
                ++step;
            }
            lastAsked = step - first;
            return step;
        }
    };

    void change(ResourceId id, Span time, Share by);

    std::vector<Profile> profiles_;
};

} // namespace gantry
