#pragma once

#include "engine/model/ticks.h"

#include <vector>

namespace gantry {

/// The spans in order, with those that touch joined and empty ones dropped.
std::vector<Span> merged(std::vector<Span> spans);

/// What is left of `spans` outside `holes`, in order.
std::vector<Span> without(std::vector<Span> spans, std::vector<Span> holes);

/// When one machine, person or tool works. It maps between moments and "worked" time, the working ticks since time
/// zero, in which closed time does not exist and a duration is a plain difference.
class WorkingTime {
public:
    /// Always open.
    WorkingTime() : WorkingTime({{0, kNever}}) {}
    /// A calendar that comes to an end goes on at kOverrun.
    explicit WorkingTime(std::vector<Span> open);

    [[nodiscard]] bool alwaysOpen() const { return alwaysOpen_; }
    /// The working ticks before kOverrun.
    [[nodiscard]] Time capacity() const { return worked(kOverrun); }

    [[nodiscard]] Time worked(Time moment) const {
        if (alwaysOpen_) {
            return moment;
        }
        const int span = begins_.lastNotAbove(moment);
        const Time sinceBegin = workedBefore_[span] + (moment - begins_[span]);
        return sinceBegin < workedBefore_[span + 1] ? sinceBegin : workedBefore_[span + 1];
    }

    /// The moment at which work goes on after so many working ticks.
    [[nodiscard]] Time beginAt(Time worked) const {
        if (alwaysOpen_) {
            return worked;
        }
        const int span = workedBefore_.lastNotAbove(worked);
        return begins_[span] + (worked - workedBefore_[span]);
    }

    /// The moment at which so many working ticks (at least one) are complete.
    [[nodiscard]] Time endAt(Time worked) const { return beginAt(worked - 1) + 1; }

    [[nodiscard]] Time workedWithin(Span range) const { return worked(range.end) - worked(range.begin); }

    /// From the first to the last of the next `length` working ticks (at least one).
    [[nodiscard]] Span firstWorkFrom(Time moment, Time length) const {
        if (alwaysOpen_) {
            return {moment, moment + length};
        }
        const int span = begins_.lastNotAbove(moment);
        const Time done = workedBefore_[span] + (moment - begins_[span]);
        const Time byClosing = workedBefore_[span + 1];
        if (done + length <= byClosing) {
            return {moment, moment + length};
        }
        return {done < byClosing ? moment : begins_[span + 1], endAt((done < byClosing ? done : byClosing) + length)};
    }

    /// The same for the last `length` working ticks before a moment, or for as many as there are.
    [[nodiscard]] Span lastWorkUntil(Time moment, Time length) const {
        const Time done = worked(moment > 0 ? moment : 0);
        return {beginAt(done > length ? done - length : 0), endAt(done > 0 ? done : 1)};
    }

    /// The first and the last stretch of this length (at least one) without closed time in it. If there is no last
    /// one, it is empty.
    [[nodiscard]] Span firstUnbrokenFrom(Time moment, Time length) const;
    [[nodiscard]] Span lastUnbrokenUntil(Time moment, Time length) const;

    /// From the first working tick at or after a moment, until the hours next end.
    [[nodiscard]] Span nextOpen(Time moment) const {
        if (alwaysOpen_) {
            return {moment, kNever};
        }
        const int span = begins_.lastNotAbove(moment);
        const auto endOf = [this](int of) { return begins_[of] + workedBefore_[of + 1] - workedBefore_[of]; };
        return moment < endOf(span) ? Span{moment, endOf(span)} : Span{begins_[span + 1], endOf(span + 1)};
    }

    [[nodiscard]] bool isOpenAt(Time moment) const { return worked(moment + 1) > worked(moment); }
    [[nodiscard]] std::vector<Span> openWithin(Span range) const;
    [[nodiscard]] std::vector<Span> closedWithin(Span range) const;

private:
    /// Ascending values from 0 to a sentinel, with a coarse table that finds one in about constant time.
    class Steps {
    public:
        Steps() = default;
        explicit Steps(std::vector<Time> values);

        Time operator[](int position) const { return values_[position]; }

        [[nodiscard]] int lastNotAbove(Time value) const {
            const Time bucket = value >> shift_;
            int position = firstInBucket_[bucket < lastBucket_ ? bucket : lastBucket_];
            while (values_[position + 1] <= value) {
                ++position;
            }
            return position;
        }

    private:
        std::vector<Time> values_;
        std::vector<int> firstInBucket_;
        Time lastBucket_ = 0;
        int shift_ = 0;
    };

    bool alwaysOpen_ = false;
    Steps begins_;
    Steps workedBefore_;
};

} // namespace gantry
