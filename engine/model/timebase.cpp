#include "engine/model/timebase.h"

#include "engine/model/message.h"

namespace gantry {

Timebase::Timebase(Unit unit, Zone zone, LocalTime start)
    : unit_(unit), hasDates_(true), zone_(std::move(zone)), origin_(zone_.toUtc(start)) {}

Time Timebase::toMoment(const IsoDateTime& date) const {
    const UtcTime utc = date.offset ? UtcTime(date.local.time_since_epoch() - *date.offset) : zone_.toUtc(date.local);
    return (utc - origin_).count();
}

LocalTime Timebase::toLocal(Time moment) const {
    return zone_.toLocal(origin_ + std::chrono::seconds(moment));
}

std::chrono::seconds Timebase::utcOffsetAt(Time moment) const {
    return zone_.offsetAt(origin_ + std::chrono::seconds(moment));
}

std::string Timebase::momentText(Time moment) const {
    using namespace std::chrono;
    constexpr local_days kFirstDay{year(0) / 1 / 1};
    constexpr local_days kBehindLastDay{year(10'000) / 1 / 1};
    const LocalTime local = toLocal(moment);
    return hasDates_ && local >= kFirstDay && local < kBehindLastDay ? isoText(local) : numberText(toUnits(moment));
}

} // namespace gantry
