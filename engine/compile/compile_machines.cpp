#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

namespace gantry {
namespace {

using namespace std::chrono;

struct Calendar {
    explicit Calendar(std::vector<Span> open = {{0, kNever}}) { pattern.setOpen(std::move(open)); }

    static Calendar unknown() {
        Calendar calendar;
        calendar.faulty = true;
        return calendar;
    }

    Machine pattern; ///< Its copies share their hours.
    bool faulty = false;
};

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

Calendar compileCalendar(Compilation& compilation, int position) {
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
    return faulty ? Calendar::unknown() : Calendar(std::move(open));
}

void addMachine(Compilation& compilation, MachineId id, const Calendar& calendar) {
    const PlanMachine& source = compilation.plan.machines[id];
    const auto place = [&] { return machinePlace(compilation.plan, id); };
    Machine machine = calendar.pattern;
    machine.id = source.id;
    machine.firstFamily.id = compilation.familyId(source.family, place);
    if (std::vector<Span> down = periodSpans(compilation, source.down, place(), "down"); !down.empty()) {
        machine.setOpen(without(*machine.open, std::move(down)));
    }
    machine.workedAtNow = machine.hours->worked(compilation.problem.now);
    compilation.problem.machines.push_back(std::move(machine));
    compilation.hoursUnknown.push_back(calendar.faulty);
}

} // namespace

void compileMachines(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    Compilation::Index calendarIds;
    std::vector<Calendar> calendars;
    for (int position = 0; position < std::ssize(plan.calendars); ++position) {
        compilation.declare(calendarIds, plan.calendars[position].id, position,
                            [&] { return calendarPlace(plan, position); });
        calendars.push_back(compileCalendar(compilation, position));
    }
    if (plan.machines.empty()) {
        compilation.refuse(planPlace().at("machines"), message("there are no machines"));
    }
    const Calendar alwaysOpen;
    for (MachineId id = 0; id < std::ssize(plan.machines); ++id) {
        const std::string& name = plan.machines[id].calendar;
        compilation.declare(compilation.machineIds, plan.machines[id].id, id, [&] { return machinePlace(plan, id); });
        if (name.empty()) {
            addMachine(compilation, id, alwaysOpen);
        } else if (const auto found = calendarIds.find(name); found != calendarIds.end()) {
            addMachine(compilation, id, calendars[found->second]);
        } else {
            compilation.refuse(machinePlace(plan, id).at("calendar"), message("there is no calendar \"%1\"", name));
            addMachine(compilation, id, Calendar::unknown());
        }
    }
}

} // namespace gantry
