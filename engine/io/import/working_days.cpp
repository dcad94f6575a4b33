#include "engine/io/import/working_days.h"

#include "engine/io/wording.h"
#include "engine/model/civil_time.h"
#include "engine/model/working_time.h"

#include <set>

namespace gantry::tables {

double workingDayOf(const Plan& plan, const std::string& calendar) {
    const auto found = std::ranges::find(plan.calendars, calendar, &PlanCalendar::id);
    if (found == plan.calendars.end()) {
        return kSecondsOfDay;
    }
    constexpr auto kDay = static_cast<Time>(kSecondsOfDay);
    std::vector<Span> week;
    std::set<int> days;
    for (const PlanShift& shift : found->shifts) {
        const auto from = parseTimeOfDay(shift.from);
        const auto to = parseTimeOfDay(shift.to);
        for (int day = 0; from && to && day < std::ssize(shift.days); ++day) {
            if (shift.days[day]) {
                days.insert(day);
                week.push_back({day * kDay + from->count(), (day + (*to > *from ? 0 : 1)) * kDay + to->count()});
            }
        }
    }
    Time worked = 0;
    for (const Span& span : merged(std::move(week))) {
        worked += span.end - span.begin;
    }
    return worked > 0 ? static_cast<double>(worked) / static_cast<double>(days.size()) : kSecondsOfDay;
}

void giveWeekdays(Plan& plan, PlanMachine& machine) {
    machine.calendar = translated(message("Monday to Friday")).toStdString();
    if (std::ranges::count(plan.calendars, machine.calendar, &PlanCalendar::id) == 0) {
        plan.calendars.push_back({machine.calendar, {{{true, true, true, true, true}, "00:00", "24:00"}}});
    }
}

} // namespace gantry::tables
