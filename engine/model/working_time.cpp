#include "engine/model/working_time.h"

#include <algorithm>

namespace gantry {

std::vector<Span> merged(std::vector<Span> spans) {
    std::erase_if(spans, [](Span span) { return span.begin >= span.end; });
    std::ranges::sort(spans, {}, &Span::begin);
    std::vector<Span> result;
    for (const Span span : spans) {
        if (!result.empty() && span.begin <= result.back().end) {
            result.back().end = std::max(result.back().end, span.end);
        } else {
            result.push_back(span);
        }
    }
    return result;
}

std::vector<Span> without(std::vector<Span> spans, std::vector<Span> holes) {
    holes = merged(std::move(holes));
    std::vector<Span> result;
    for (Span span : merged(std::move(spans))) {
        auto hole = std::ranges::upper_bound(holes, span.begin, {}, &Span::end);
        for (; hole != holes.end() && hole->begin < span.end; ++hole) {
            if (span.begin < hole->begin) {
                result.push_back({span.begin, hole->begin});
            }
            span.begin = hole->end;
        }
        if (span.begin < span.end) {
            result.push_back(span);
        }
    }
    return result;
}

WorkingTime::Steps::Steps(std::vector<Time> values) : values_(std::move(values)) {
    // The table leaves out the last few values, which lie far beyond the rest.
    const auto count = static_cast<Time>(values_.size());
    const Time covered = values_[std::max<Time>(0, count - 4)];
    while ((covered >> shift_) > 4 * count) {
        ++shift_;
    }
    lastBucket_ = covered >> shift_;
    int position = 0;
    for (Time bucket = 0; bucket <= lastBucket_; ++bucket) {
        while (values_[position + 1] <= bucket << shift_) {
            ++position;
        }
        firstInBucket_.push_back(position);
    }
}

WorkingTime::WorkingTime(std::vector<Span> open) {
    open.push_back({kOverrun, kNever});
    open = without(std::move(open), {{-kNever, 0}});
    alwaysOpen_ = open.size() == 1 && open.front().begin == 0;
    if (open.front().begin > 0) {
        open.insert(open.begin(), Span{0, 0}); // Every moment then has a span that begins no later.
    }
    std::vector<Time> begins;
    std::vector<Time> workedBefore{0};
    for (const Span span : open) {
        begins.push_back(span.begin);
        workedBefore.push_back(workedBefore.back() + span.end - span.begin);
    }
    begins.push_back(2 * kNever);
    begins_ = Steps(std::move(begins));
    workedBefore_ = Steps(std::move(workedBefore));
}

Span WorkingTime::firstUnbrokenFrom(Time moment, Time length) const {
    Span open = nextOpen(moment);
    while (open.end - open.begin < length && open.end < kOverrun) {
        open = nextOpen(open.end);
    }
    return {open.begin, open.begin + length};
}

Span WorkingTime::lastUnbrokenUntil(Time moment, Time length) const {
    for (int span = begins_.lastNotAbove(std::clamp<Time>(moment, 0, kNever - 1)); span >= 0; --span) {
        const Time end = std::min(moment, begins_[span] + workedBefore_[span + 1] - workedBefore_[span]);
        if (end - begins_[span] >= length) {
            return {end - length, end};
        }
    }
    return {};
}

std::vector<Span> WorkingTime::openWithin(Span range) const {
    std::vector<Span> result;
    for (int span = begins_.lastNotAbove(std::max<Time>(0, range.begin)); begins_[span] < range.end; ++span) {
        const Time end = begins_[span] + workedBefore_[span + 1] - workedBefore_[span];
        const Span clipped{std::max(begins_[span], range.begin), std::min(end, range.end)};
        if (clipped.begin < clipped.end) {
            result.push_back(clipped);
        }
    }
    return result;
}

std::vector<Span> WorkingTime::closedWithin(Span range) const {
    return without({range}, openWithin(range));
}

} // namespace gantry
