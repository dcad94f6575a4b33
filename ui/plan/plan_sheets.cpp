#include "ui/plan/plan_sheets.h"

#include "ui/document/centre_edits.h"
#include "ui/document/skill_edits.h"
#include "ui/plan/calendar_users.h"
#include "ui/plan/list_sheet.h"
#include "ui/plan/machine_formats.h"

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
        return SheetSpot{place.row, place.item < 0 ? wholeFieldOf(place) : inner};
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

template <typename Row>
void addDownSummary(ListSheet<Row>& sheet, const Plan& plan) {
    sheet.addSummary(headingOf(descriptionOf(&Row::down)),
                     [format = momentFormat(plan, WholeDay::Beginning)](const Row& row) {
                         QStringList beginnings;
                         for (const PlanPeriod& period : row.down) {
                             beginnings.push_back(spelledDate(format.text(period.from)));
                         }
                         return beginnings.join("; ");
                     });
}

/// `follow` completes each draft in which no row was deleted. Deleting sees to the references itself.
template <typename Row>
void followEdits(Sheet& sheet, const SharedPlan& plan, std::vector<Row> Plan::*list,
                 void (*follow)(const Plan&, Plan&)) {
    sheet.settle = [=](Plan& draft, int row) {
        if ((draft.*list).size() >= (*plan.*list).size()) {
            follow(*plan, draft);
        }
        return row;
    };
}

/// A copy gets its centre's work at once, and must not win it by having no changeovers.
void duplicateWithSurroundings(Sheet& sheet) {
    sheet.duplicate = [copy = sheet.duplicate](Plan& draft, const Rows& rows) {
        std::size_t next = draft.machines.size();
        copy(draft, rows);
        for (const int row : rows) {
            if (const PlanMachine& made = draft.machines[next++]; !made.centre.empty()) {
                copySurroundings(draft, draft.machines[row].id, made.id);
            }
        }
    };
}

} // namespace

Sheet ordersSheet(const SharedPlan& plan) {
    ListSheet<PlanJob> sheet(plan, &Plan::jobs);
    sheet.addId(plan, kOrderReferences);
    sheet.addFields(plan,
                    {.first = {"name", "item", "customer", "quantity", "due", "release", "weight"}, .without = {"id"}});
    sheet.addSummary(headingOf(descriptionOf(&PlanJob::operations)), routeSummary);
    sheet.columnFor("item").isSpare &= !plan->waiveSameItem;
    sheet.columnFor("lot_of").isSpare = std::ranges::all_of(plan->jobs, &std::string::empty, &PlanJob::lotOf);
    sheet.locate = rowsIn(Section::Jobs, "operations");
    // Two orders cannot both start at one moment on one machine.
    sheet.duplicate = [copy = sheet.duplicate](Plan& draft, const Rows& rows) {
        copy(draft, rows);
        for (PlanJob& job : std::span(draft.jobs).last(rows.size())) {
            for (PlanOperation& operation : job.operations) {
                operation.actual.reset();
                if (operation.lock) {
                    operation.lock->start.reset();
                    operation.lock->work.clear();
                }
            }
        }
    };
    return sheet.finish();
}

Sheet machinesSheet(const SharedPlan& plan) {
    ListSheet<PlanMachine> sheet(plan, &Plan::machines);
    sheet.addId(plan, kMachineReferences);
    sheet.addFields(plan, {.first = {"name", "centre", "speed"}, .without = {"id"}});
    giveSuppliersWeekdays(sheet.columnFor("kind"));
    sheet.columnFor("capacity").isSpare &= std::ranges::none_of(plan->machines, &PlanMachine::isBatch);
    sheet.columnFor("speed").isSpare &= sheet.columnFor("centre").isSpare;
    sheet.addNeeds(plan).isSpare &= plan->resources.empty();
    addDownSummary(sheet, *plan);
    duplicateWithSurroundings(sheet);
    followEdits(sheet, plan, &Plan::machines, followCentres);
    sheet.locate = rowsIn(Section::Machines, "down");
    return sheet.finish();
}

Sheet downtimeSheet(const SharedPlan& plan, int machine) {
    return periodsSheet(plan, Section::Machines, &Plan::machines, machine, &PlanMachine::down, "down");
}

Sheet resourcesSheet(const SharedPlan& plan) {
    ListSheet<PlanResource> sheet(plan, &Plan::resources);
    sheet.addId(plan, kResourceReferences);
    sheet.addFields(plan, {.first = {"name", "kind", "count", "calendar"}, .without = {"id"}});
    addDownSummary(sheet, *plan);
    followEdits(sheet, plan, &Plan::resources, followSkills);
    sheet.locate = rowsIn(Section::Resources, "down");
    return sheet.finish();
}

Sheet absencesSheet(const SharedPlan& plan, int resource) {
    return periodsSheet(plan, Section::Resources, &Plan::resources, resource, &PlanResource::down, "down");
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
    if (!plan->resources.empty()) {
        sheet.columns.push_back(resourcesOfCalendar(plan));
    }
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
