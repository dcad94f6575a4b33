#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gantry {

using UtcTime = std::chrono::sys_seconds;
using LocalTime = std::chrono::local_seconds;

struct IsoDateTime {
    LocalTime local;
    std::optional<std::chrono::seconds> offset;
};

/// Reads "2027-03-22", "2027-03-22T06:00" and the like, with optional seconds and UTC offset.
std::optional<IsoDateTime> parseIsoDateTime(std::string_view text);

/// Reads a wall-clock time from "0:00" to "24:00" as the time since midnight.
std::optional<std::chrono::seconds> parseTimeOfDay(std::string_view text);

/// "2027-03-22T06:00", with seconds only where they are not zero.
std::string isoText(LocalTime time);

/// The offsets from UTC that a time zone has had and will have. Without any it is UTC.
class Zone {
public:
    struct Transition {
        UtcTime at;
        std::chrono::seconds offset;
    };

    Zone() = default;
    Zone(std::chrono::seconds firstOffset, std::vector<Transition> transitions);

    [[nodiscard]] std::chrono::seconds offsetAt(UtcTime time) const;
    [[nodiscard]] LocalTime toLocal(UtcTime time) const;
    /// A time that a clock change skips or repeats is read with the offset from before the change.
    [[nodiscard]] UtcTime toUtc(LocalTime time) const;

private:
    std::chrono::seconds firstOffset_{};
    std::vector<Transition> transitions_;
    std::vector<LocalTime> inForceFrom_;
};

/// Finds a zone by its IANA name. The model has no zone database of its own.
using ZoneLookup = std::function<std::optional<Zone>(const std::string& name)>;

} // namespace gantry
