#include "engine/model/civil_time.h"

#include <algorithm>

namespace gantry {
namespace {

using namespace std::chrono;

class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool finished() const { return valid_ && rest_.empty(); }
    [[nodiscard]] bool atDigit() const { return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9'; }

    bool accept(char expected) {
        const bool found = rest_.starts_with(expected);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(char expected) { valid_ = accept(expected) && valid_; }

    int number(int fewestDigits, int mostDigits, int largest) {
        int value = 0;
        int count = 0;
        for (; count < mostDigits && atDigit(); ++count) {
            value = value * 10 + (rest_[0] - '0');
            rest_.remove_prefix(1);
        }
        valid_ = valid_ && count >= fewestDigits && value <= largest;
        return value;
    }

    seconds timeOfDay() {
        seconds time = hours(number(1, 2, 24));
        expect(':');
        time += minutes(number(2, 2, 59));
        if (accept(':')) {
            time += seconds(number(2, 2, 59));
            if (accept('.')) {
                time += seconds(number(1, 1, 9) >= 5 ? 1 : 0);
                number(0, 8, 99'999'999);
            }
        }
        valid_ = valid_ && time <= hours(24);
        return time;
    }

    std::optional<seconds> offset() {
        if (accept('Z')) {
            return seconds(0);
        }
        const bool west = accept('-');
        if (!west && !accept('+')) {
            return std::nullopt;
        }
        seconds size = hours(number(2, 2, 23));
        if (accept(':') || atDigit()) {
            size += minutes(number(2, 2, 59));
        }
        return west ? -size : size;
    }

private:
    std::string_view rest_;
    bool valid_ = true;
};

std::string padded(long long value, std::size_t width) {
    const std::string digits = std::to_string(value);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

} // namespace

std::optional<IsoDateTime> parseIsoDateTime(std::string_view text) {
    Scanner scanner(text);
    const year yearPart(scanner.number(4, 4, 9999));
    scanner.expect('-');
    const month monthPart(scanner.number(2, 2, 12));
    scanner.expect('-');
    const year_month_day date(yearPart, monthPart, day(scanner.number(2, 2, 31)));
    if (!date.ok()) {
        return std::nullopt;
    }
    IsoDateTime result{local_days(date)};
    if (scanner.accept('T') || scanner.accept(' ')) {
        result.local += scanner.timeOfDay();
        result.offset = scanner.offset();
    }
    return scanner.finished() ? std::optional(result) : std::nullopt;
}

std::optional<seconds> parseTimeOfDay(std::string_view text) {
    Scanner scanner(text);
    const seconds time = scanner.timeOfDay();
    return scanner.finished() ? std::optional(time) : std::nullopt;
}

std::string isoText(LocalTime time) {
    const local_days midnight = floor<days>(time);
    const year_month_day date(midnight);
    const hh_mm_ss clock(time - midnight);
    const std::string text = padded(static_cast<int>(date.year()), 4) + '-' +
                             padded(static_cast<unsigned>(date.month()), 2) + '-' +
                             padded(static_cast<unsigned>(date.day()), 2) + 'T' + padded(clock.hours().count(), 2) +
                             ':' + padded(clock.minutes().count(), 2);
    return clock.seconds().count() == 0 ? text : text + ':' + padded(clock.seconds().count(), 2);
}

Zone::Zone(seconds firstOffset, std::vector<Transition> transitions)
    : firstOffset_(firstOffset), transitions_(std::move(transitions)) {
    seconds before = firstOffset;
    for (const Transition& change : transitions_) {
        inForceFrom_.emplace_back(change.at.time_since_epoch() + std::max(before, change.offset));
        before = change.offset;
    }
}

seconds Zone::offsetAt(UtcTime time) const {
    const auto next = std::ranges::upper_bound(transitions_, time, {}, &Transition::at);
    return next == transitions_.begin() ? firstOffset_ : std::prev(next)->offset;
}

LocalTime Zone::toLocal(UtcTime time) const {
    return LocalTime(time.time_since_epoch() + offsetAt(time));
}

UtcTime Zone::toUtc(LocalTime time) const {
    const auto passed = std::ranges::upper_bound(inForceFrom_, time) - inForceFrom_.begin();
    return UtcTime(time.time_since_epoch() - (passed == 0 ? firstOffset_ : transitions_[passed - 1].offset));
}

} // namespace gantry
