#include "ui/plan/plan_sheets.h"

#include "ui/plan/list_sheet.h"

#include <QLocale>

#include <span>

namespace gantry {
namespace {

using Locator = decltype(Sheet::locate);

/// A problem in one of a row's own lists is marked in the column whose field is `inner`.
Locator rowsIn(Section section, const std::string& inner = {}) {
    return [=](const Place& place) -> std::optional<SheetSpot> {
        if (place.section != section || place.row < 0) {
            return std::nullopt;
        }
        return SheetSpot{place.row, place.item < 0 ? place.field : inner};
    };
}

Locator entriesIn(Section section, int owner, const std::string& list) {
    return [=](const Place& place) -> std::optional<SheetSpot> {
        const bool inList = place.section == section && place.row == owner && place.field.starts_with(list);
        return inList && place.item >= 0 ? std::optional(SheetSpot{place.item, list}) : std::nullopt;
    };
}

template <typename Owner, typename Row>
ListSheet<Row> innerSheet(const SharedPlan& plan, std::vector<Owner> Plan::*owners, int owner,
                          std::vector<Row> Owner::*list, Row fresh) {
    return {{plan, &((*plan.*owners)[owner].*list)},
            [=](Plan& draft) -> std::vector<Row>& { return (draft.*owners)[owner].*list; },
            std::move(fresh)};
}

QString routeSummary(const PlanJob& job) {
    QStringList steps;
    for (const PlanOperation& operation : job.operations) {
        steps.push_back(toText(operation.name.empty() ? operation.id : operation.name));
    }
    return steps.join(" › ");
}

/// Most holidays last one day, so a beginning is enough to type.
CellFormat<PlanPeriod> periodBeginning(const Plan& plan) {
    const CellFormat<Moment> from = momentFormat(plan, WholeDay::Beginning);
    const auto read = [from](const QString& text, PlanPeriod& period) {
        Refusal refusal = from.read(text, period.from);
        const auto date = parseIsoDateTime(from.text(period.from).toStdString());
        if (date && period.to == Moment(std::string())) {
            period.to = isoText(std::chrono::floor<std::chrono::days>(date->local) + std::chrono::days(1));
        }
        return refusal;
    };
    return {from.kind, [from](const PlanPeriod& period) { return from.text(period.from); }, read};
}

template <typename Owner>
Sheet periodsSheet(const SharedPlan& plan, Section section, std::vector<Owner> Plan::*owners, int owner,
                   std::vector<PlanPeriod> Owner::*list, const std::string& field) {
    ListSheet<PlanPeriod> sheet = innerSheet(plan, owners, owner, list, PlanPeriod{std::string(), std::string()});
    sheet.add({Text::tr("From"), field}, std::identity(), periodBeginning(*plan));
    sheet.add({Text::tr("Until"), field, Text::tr("A date without a time means the end of that day")}, &PlanPeriod::to,
              momentFormat(*plan, WholeDay::End));
    sheet.locate = entriesIn(section, owner, field);
    return sheet.finish();
}

/// Most shops have one calendar, and one that no machine has would do nothing.
void giveToAllIfNoneHasOne(Plan& draft, const std::string& calendar) {
    if (std::ranges::all_of(draft.machines, &std::string::empty, &PlanMachine::calendar)) {
        for (PlanMachine& machine : draft.machines) {
            machine.calendar = calendar;
        }
    }
}

/// Gives the calendar to the machines in the list, and takes it from all others.
Refusal giveCalendar(Plan& draft, const std::string& calendar, const QString& list) {
    if (calendar.empty()) {
        return Text::tr("Give the calendar a name first.");
    }
    for (PlanMachine& machine : draft.machines) {
        machine.calendar = machine.calendar == calendar ? std::string() : machine.calendar;
    }
    const auto find = [&](const QString& name) {
        const auto exact = std::ranges::find(draft.machines, name.toStdString(), &PlanMachine::id);
        return exact != draft.machines.end() ? exact
                                             : std::ranges::find_if(draft.machines, [&](const PlanMachine& machine) {
                                                   return name.compare(toText(machine.id), Qt::CaseInsensitive) == 0;
                                               });
    };
    // An id may hold a comma itself.
    const QChar separator = list.contains(';') || find(list) != draft.machines.end() ? ';' : ',';
    for (const QString& entry : list.split(separator, Qt::SkipEmptyParts)) {
        const auto machine = find(entry.trimmed());
        if (machine == draft.machines.end()) {
            return Text::tr("There is no machine “%1”.").arg(entry.trimmed());
        }
        machine->calendar = calendar;
    }
    return {};
}

SheetColumn machinesOfCalendar(const SharedPlan& plan) {
    const auto text = [plan](int row) {
        QStringList users;
        for (const PlanMachine& machine : plan->machines) {
            if (!machine.calendar.empty() && machine.calendar == plan->calendars[row].id) {
                users.push_back(toText(machine.id));
            }
        }
        return users.join("; ");
    };
    return {
        {Text::tr("Machines"), "machines", Text::tr("The machines that work these shifts, with ; between them"),
         Text::tr("none yet")},
        CellKind::List,
        text,
        [](Plan& draft, int row, const QString& list) { return giveCalendar(draft, draft.calendars[row].id, list); },
        [machines = machineChoice(plan).choices](int /*row*/) { return machines(); }};
}

} // namespace

Sheet ordersSheet(const SharedPlan& plan) {
    ListSheet<PlanJob> sheet(plan, &Plan::jobs);
    sheet.addId(Text::tr("Order"), plan, kOrderReferences);
    sheet.add({Text::tr("Name"), "name"}, &PlanJob::name, plainText());
    sheet.add({Text::tr("Quantity"), "quantity"}, &PlanJob::quantity, numberFormat(1));
    sheet.add({Text::tr("Due"), "due"}, &PlanJob::due, optionalMomentFormat(*plan, WholeDay::LastMinute));
    sheet.add({Text::tr("Release"), "release", Text::tr("Work on the order starts no earlier")}, &PlanJob::release,
              optionalMomentFormat(*plan));
    sheet.add({Text::tr("Weight"), "weight", Text::tr("How many times its lateness counts")}, &PlanJob::weight,
              numberFormat(1));
    sheet.add({Text::tr("Family"), "family", Text::tr("Such as a colour or material, for changeovers")},
              &PlanJob::family, familyChoice(plan));
    sheet.add({Text::tr("After"), "after", Text::tr("Orders that must be complete first, with ; between them")},
              &PlanJob::after, orderList(plan));
    sheet.addSummary({Text::tr("Routing"), "operations", Text::tr("Edit it in the table below")}, routeSummary);
    sheet.locate = rowsIn(Section::Jobs, "operations");
    // Two orders cannot both start at one moment on one machine.
    sheet.duplicate = [copy = sheet.duplicate](Plan& draft, const Rows& rows) {
        copy(draft, rows);
        for (PlanJob& job : std::span(draft.jobs).last(rows.size())) {
            for (PlanOperation& operation : job.operations) {
                operation.actual.reset();
                if (operation.lock) {
                    operation.lock->start.reset();
                }
            }
        }
    };
    return sheet.finish();
}

Sheet machinesSheet(const SharedPlan& plan) {
    ListSheet<PlanMachine> sheet(plan, &Plan::machines);
    sheet.addId(Text::tr("Machine"), plan, kMachineReferences);
    sheet.add({Text::tr("Name"), "name"}, &PlanMachine::name, plainText());
    sheet.add({Text::tr("Calendar"), "calendar", Text::tr("Without one, the machine works around the clock"),
               Text::tr("around the clock")},
              &PlanMachine::calendar, calendarChoice(plan));
    sheet.add({Text::tr("Set up for"), "family", Text::tr("The family that ran last before the plan begins")},
              &PlanMachine::family, familyChoice(plan));
    sheet.addSummary({Text::tr("Downtime"), "down", Text::tr("Edit it in the table beside this one")},
                     [format = momentFormat(*plan, WholeDay::Beginning)](const PlanMachine& machine) {
                         QStringList beginnings;
                         for (const PlanPeriod& period : machine.down) {
                             beginnings.push_back(spelledDate(format.text(period.from)));
                         }
                         return beginnings.join("; ");
                     });
    sheet.locate = rowsIn(Section::Machines, "down");
    return sheet.finish();
}

Sheet downtimeSheet(const SharedPlan& plan, int machine) {
    return periodsSheet(plan, Section::Machines, &Plan::machines, machine, &PlanMachine::down, "down");
}

Sheet changeoversSheet(const SharedPlan& plan) {
    ListSheet<PlanChangeover> sheet(plan, &Plan::changeovers, {.from = "*", .to = "*"});
    const TextFormat family = familyPatternChoice(plan);
    const QString anyFamily = Text::tr("* stands for any other family");
    sheet.add({Text::tr("Machine"), "machine"}, &PlanChangeover::machine, machineChoice(plan));
    sheet.add({Text::tr("From family"), "from", anyFamily}, &PlanChangeover::from, family);
    sheet.add({Text::tr("To family"), "to", anyFamily}, &PlanChangeover::to, family);
    sheet.add({withUnit(Text::tr("Time"), plan->unit), "time", Text::tr("Added to the operation's own setup")},
              &PlanChangeover::time, durationFormat(plan->unit));
    sheet.locate = rowsIn(Section::Changeovers);
    return sheet.finish();
}

Sheet calendarsSheet(const SharedPlan& plan) {
    ListSheet<PlanCalendar> sheet(plan, &Plan::calendars);
    sheet.addId(Text::tr("Calendar"), plan, kCalendarReferences);
    sheet.columns.push_back(machinesOfCalendar(plan));
    sheet.locate = rowsIn(Section::Calendars);
    return sheet.finish();
}

Sheet shiftsSheet(const SharedPlan& plan, int calendar) {
    const PlanShift weekdays{{true, true, true, true, true}, "08:00", "16:00"};
    ListSheet<PlanShift> sheet = innerSheet(plan, &Plan::calendars, calendar, &PlanCalendar::shifts, weekdays);
    // Not sooner, since a calendar without shifts would leave no working time for any operation.
    sheet.append = [calendar, addShift = sheet.append](Plan& draft) {
        if (draft.calendars[calendar].shifts.empty()) {
            giveToAllIfNoneHasOne(draft, draft.calendars[calendar].id);
        }
        addShift(draft);
    };
    sheet.add({Text::tr("From"), "shifts"}, &PlanShift::from, timeOfDayFormat());
    sheet.add({Text::tr("Until"), "shifts", Text::tr("A night shift belongs to the day on which it begins")},
              &PlanShift::to, timeOfDayFormat());
    for (int day = 0; day < std::ssize(weekdays.days); ++day) {
        const auto worked = [day](auto& shift) -> auto& { return shift.days[day]; };
        sheet.add({QLocale().dayName(day + 1, QLocale::ShortFormat), "days"}, worked, tickFormat());
    }
    sheet.locate = entriesIn(Section::Calendars, calendar, "shifts");
    return sheet.finish();
}

Sheet holidaysSheet(const SharedPlan& plan, int calendar) {
    return periodsSheet(plan, Section::Calendars, &Plan::calendars, calendar, &PlanCalendar::closed, "closed");
}

Sheet overtimeSheet(const SharedPlan& plan, int calendar) {
    return periodsSheet(plan, Section::Calendars, &Plan::calendars, calendar, &PlanCalendar::overtime, "overtime");
}

} // namespace gantry
