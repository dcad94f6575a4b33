#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

namespace gantry {
namespace {

using namespace std::chrono;

Hours unknownHours() {
    Hours hours;
    hours.isUnknown = true;
    return hours;
}

std::vector<Span> periodSpans(Compilation& compilation, const std::vector<PlanPeriod>& periods, const Place& owner,
                              const char* list) {
    std::vector<Span> spans;
    for (int entry = 0; entry < std::ssize(periods); ++entry) {
        const Place place = entryPlace(owner, list, entry);
        const auto from = compilation.moment(periods[entry].from, place);
        const auto to = compilation.moment(periods[entry].to, place);
        if (from && to && *to < *from) {
            compilation.refuse(place, message("the period ends before it begins"));
        } else if (from && to) {
            if (*from == *to) {
                compilation.warn(place, message("the period ends at the moment it begins, so it has no effect"));
            }
            spans.push_back({*from, *to});
        }
    }
    return spans;
}

std::optional<seconds> timeOfDay(Compilation& compilation, const std::string& text, const Place& place) {
    const auto time = parseTimeOfDay(text);
    if (!time) {
        compilation.refuse(place, message("\"%1\" is not a time of day such as 07:30", text));
    }
    return time;
}

void addShiftSpans(Compilation& compilation, const PlanShift& shift, const Place& place, std::vector<Span>& spans) {
    const Timebase& timebase = compilation.problem.timebase;
    const auto from = timeOfDay(compilation, shift.from, place);
    const auto to = timeOfDay(compilation, shift.to, place);
    if (!from || !to || !timebase.hasDates()) {
        return;
    }
    const seconds end = *to > *from ? *to : *to + days(1);
    const local_days firstDay = floor<days>(timebase.toLocal(0));
    // The day before the start counts, since its night shift may still be running.
    for (local_days day = firstDay - days(1); day < firstDay + days(limits::kCalendarDays); day += days(1)) {
        if (shift.days[weekday(day).iso_encoding() - 1]) {
            spans.push_back({timebase.toMoment({day + *from}), timebase.toMoment({day + end})});
        }
    }
}

Hours compileCalendar(Compilation& compilation, int position) {
    const PlanCalendar& source = compilation.plan.calendars[position];
    const Place place = calendarPlace(compilation.plan, position);
    const int errorsBefore = compilation.errorCount;
    if (compilation.plan.start.empty()) {
        compilation.refuse(place, message("a calendar needs a plan with a start"));
    }
    std::vector<Span> open;
    for (int entry = 0; entry < std::ssize(source.shifts); ++entry) {
        addShiftSpans(compilation, source.shifts[entry], entryPlace(place, "shifts", entry), open);
    }
    open = without(std::move(open), periodSpans(compilation, source.closed, place, "closed"));
    std::ranges::copy(periodSpans(compilation, source.overtime, place, "overtime"), std::back_inserter(open));
    const bool faulty = compilation.datesUnknown || compilation.errorCount > errorsBefore;
    return faulty ? unknownHours() : Hours(std::move(open));
}

} // namespace

void compileCalendars(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    Compilation::Index ids;
    for (int position = 0; position < std::ssize(plan.calendars); ++position) {
        compilation.declare(ids, plan.calendars[position].id, position, [&] { return calendarPlace(plan, position); });
        compilation.calendars.emplace(plan.calendars[position].id, compileCalendar(compilation, position));
    }
}

Hours Compilation::hoursOf(const std::string& calendar, const std::vector<PlanPeriod>& down, const Place& owner) {
    const auto found = calendars.find(calendar);
    if (found == calendars.end()) {
        refuse(owner.at("calendar"), message("there is no calendar \"%1\"", calendar));
    }
    Hours usual = found == calendars.end() ? unknownHours() : found->second;
    std::vector<Span> away = periodSpans(*this, down, owner, "down");
    if (away.empty()) {
        return usual;
    }
    Hours own(without(*usual.open, std::move(away)));
    own.isUnknown = usual.isUnknown;
    return own;
}

} // namespace gantry
