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
    sheet.add(headingOf(descriptionOf(&PlanPeriod::from)), std::identity(), periodBeginning(*plan));
    sheet.addFields(plan, {.without = {"from"}});
    nameProblemsAfter(sheet.columns, field);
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
    sheet.addId(plan, kOrderReferences);
    sheet.addFields(plan, {.first = {"name", "quantity", "due", "release", "weight"}, .without = {"id"}});
    sheet.addSummary(headingOf(descriptionOf(&PlanJob::operations)), routeSummary);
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
    sheet.addId(plan, kMachineReferences);
    sheet.addFields(plan, {.without = {"id"}});
    sheet.addSummary(headingOf(descriptionOf(&PlanMachine::down)),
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
    sheet.addFields(plan, {});
    sheet.locate = rowsIn(Section::Changeovers);
    return sheet.finish();
}

Sheet calendarsSheet(const SharedPlan& plan) {
    ListSheet<PlanCalendar> sheet(plan, &Plan::calendars);
    sheet.addId(plan, kCalendarReferences);
    sheet.addFields(plan, {.without = {"id"}});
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
    nameProblemsAfter(sheet.addFields(plan, {}), "shifts");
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
