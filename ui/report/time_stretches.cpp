#include "ui/report/time_stretches.h"

#include <algorithm>

namespace gantry {

std::vector<Time> roundLengths(const Timebase& timebase, Time longest) {
    std::vector<Time> lengths;
    if (timebase.hasDates()) {
        for (const Time minutes : {1, 5, 15, 30, 60, 120, 240, 480, 720}) {
            lengths.push_back(60 * minutes);
        }
        for (const Time days : {1, 2, 3, 7}) {
            lengths.push_back(days * kDayTicks);
        }
        while (lengths.back() < longest) {
            lengths.push_back(2 * lengths.back());
        }
    } else {
        for (Time decade = timebase.ticksPerUnit(); lengths.empty() || lengths.back() < longest; decade *= 10) {
            lengths.insert(lengths.end(), {decade, 2 * decade, 5 * decade});
        }
    }
    lengths.erase(std::ranges::lower_bound(lengths, longest) + 1, lengths.end());
    return lengths;
}

Time roundBeginning(const Timebase& timebase, Time moment, Time length) {
    if (!timebase.hasDates()) {
        return moment - (moment % length + length) % length;
    }
    const LocalTime local = timebase.toLocal(moment);
    const std::chrono::local_days midnight = std::chrono::floor<std::chrono::days>(local);
    LocalTime begin = local - (local - midnight) % std::chrono::seconds(length);
    if (length % (7 * kDayTicks) == 0) {
        begin = midnight - (std::chrono::weekday(midnight) - std::chrono::Monday);
    }
    return std::min(moment, timebase.toMoment({begin}));
}

std::vector<Span> stretchesOf(const Timebase& timebase, Span period, Time length) {
    const auto boundary = [&](Time count) {
        return timebase.hasDates()
                   ? timebase.toMoment({timebase.toLocal(period.begin) + std::chrono::seconds(count * length)})
                   : period.begin + count * length;
    };
    std::vector<Span> stretches;
    for (Time begin = period.begin, count = 1; begin < period.end; ++count) {
        // Boundaries inside an hour that the clocks skip come again after it.
        if (const Time end = boundary(count); end > begin) {
            stretches.push_back({begin, end});
            begin = end;
        }
    }
    return stretches;
}

} // namespace gantry
