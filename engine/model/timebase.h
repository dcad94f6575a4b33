#pragma once

#include "engine/model/civil_time.h"
#include "engine/model/ticks.h"

namespace gantry {

/// What a plan's ticks mean: its unit and, if it has a start, the date of time zero in its zone.
class Timebase {
public:
    Timebase() = default;
    explicit Timebase(Unit unit) : unit_(unit) {}
    Timebase(Unit unit, Zone zone, LocalTime start);

    [[nodiscard]] Unit unit() const { return unit_; }
    [[nodiscard]] Time ticksPerUnit() const { return ticksPer(unit_); }
    [[nodiscard]] double toUnits(double ticks) const { return ticks / static_cast<double>(ticksPerUnit()); }
    [[nodiscard]] double toUnits(Time ticks) const { return toUnits(static_cast<double>(ticks)); }

    /// Whether moments have dates. The three functions below need that.
    [[nodiscard]] bool hasDates() const { return hasDates_; }
    [[nodiscard]] Time toMoment(const IsoDateTime& date) const;
    [[nodiscard]] LocalTime toLocal(Time moment) const;
    [[nodiscard]] std::chrono::seconds utcOffsetAt(Time moment) const;

    /// A moment as a plan file would give it: an ISO date and time where there are dates, or else a number.
    [[nodiscard]] std::string momentText(Time moment) const;

private:
    Unit unit_ = Unit::Abstract;
    bool hasDates_ = false;
    Zone zone_;
    UtcTime origin_;
};

} // namespace gantry
