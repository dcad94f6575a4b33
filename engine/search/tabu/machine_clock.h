#pragma once

#include "engine/timing/booking.h"

namespace gantry {

/// A reading of a MachineClock, or a duration. Half the size of Time, which keeps a plan of a thousand operations in
/// the first-level cache.
using Length = std::int32_t;
/// No path in a problem may be longer; see CoarseProblem.
constexpr Length kLongestPath = 1 << 28;

/// Counts a machine's working time from the problem's `now`. On this clock the machine is AlwaysOpen. Before now it
/// counts all time, so that a latest start can say by how much it is too early.
class MachineClock {
public:
    MachineClock(const Problem& problem, MachineId machine)
        : hours_(&problem.hours(machine)), now_(problem.now), origin_(hours_->worked(now_)) {}

    [[nodiscard]] bool isAlwaysOpen() const { return hours_->alwaysOpen(); }
    [[nodiscard]] bool agreesWith(const MachineClock& other) const {
        return hours_ == other.hours_ || (isAlwaysOpen() && other.isAlwaysOpen());
    }

    /// Later moments all have the same reading.
    [[nodiscard]] Time lastMoment() const { return now_ + kLongestPath; }

    [[nodiscard]] Length readingAt(Time moment) const {
        return static_cast<Length>(moment < now_ ? moment - now_
                                                 : hours_->worked(std::min(moment, lastMoment())) - origin_);
    }
    [[nodiscard]] Time startAt(Length reading) const {
        return reading < 0 ? now_ + reading : hours_->beginAt(origin_ + reading);
    }

    // A reading cannot tell when in closed time work of no length is done, so that counts as done when the machine
    // opens. For all other work, these two are exact.
    [[nodiscard]] Time endAt(Length reading, Length processing) const {
        return processing == 0 ? startAt(reading) : startAt(reading - 1) + 1;
    }
    [[nodiscard]] Length lastReadingToEndBy(Time deadline, Length processing) const {
        return processing == 0 ? readingAt(deadline + 1) - 1 : readingAt(deadline);
    }

private:
    const WorkingTime* hours_;
    Time now_;
    Time origin_;
};

} // namespace gantry
