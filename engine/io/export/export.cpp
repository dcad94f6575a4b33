#include "engine/io/export/export.h"

#include "engine/io/export/sheet_builder.h"
#include "engine/io/import/import.h"
#include "engine/io/import/order_reader.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/text/csv_writer.h"
#include "engine/io/wording.h"

namespace gantry::tables {
namespace {

Sheet settingsSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Plan, plan.unit, true, {Name, Start, Zone, Now, WaiveSetup, Format, Version});
    sheet.addRow().text(Format, kWorkbookFormat).number(Version, kWorkbookVersion).text(Name, plan.name);
    sheet.moment(Start, plan.start.empty() ? std::nullopt : std::optional<Moment>(plan.start)).text(Zone, plan.zone);
    sheet.moment(Now, plan.now).text(WaiveSetup, plan.waiveRepeatSetup ? "yes" : "no").extra(Extra, plan.extra);
    return sheet.finish();
}

void putOrder(SheetBuilder& sheet, const PlanJob& job) {
    using enum Field;
    sheet.id(Order, job.id).text(OrderName, job.name).number(Quantity, job.quantity).number(Weight, job.weight);
    sheet.moment(Release, job.release).moment(Due, job.due).text(OrderFamily, job.family).ids(After, job.after);
}

Sheet ordersSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Orders, plan.unit, true,
                       {Order, OrderName, Quantity, Release, Due, Weight, OrderFamily, After});
    for (const PlanJob& job : plan.jobs) {
        putOrder(sheet.addRow(), job);
        sheet.extra(Extra, job.extra);
    }
    return sheet.finish();
}

void putOption(SheetBuilder& sheet, const PlanOption& option) {
    using enum Field;
    sheet.id(Machine, option.machine)
        .numberUnlessZero(Setup, option.setup)
        .numberUnlessZero(PieceTime, option.perPiece);
    if (option.time != 0 || option.perPiece == 0) {
        sheet.number(LotTime, option.time);
    }
    sheet.extra(OptionExtra, option.extra);
}

void putOperation(SheetBuilder& sheet, const PlanOperation& operation) {
    using enum Field;
    sheet.id(Operation, operation.id).text(OperationName, operation.name).text(Family, operation.family);
    sheet.numberUnlessZero(Wait, operation.wait).extra(Extra, operation.extra);
    if (const std::optional<PlanLock>& lock = operation.lock) {
        sheet.id(LockedMachine, lock->machine).moment(LockedStart, lock->start).extra(LockExtra, lock->extra);
    }
    if (const std::optional<PlanActual>& actual = operation.actual) {
        sheet.id(RanOn, actual->machine).moment(RanFrom, actual->start).moment(RanUntil, actual->end);
        if (actual->time) {
            sheet.number(RunsFor, *actual->time);
        }
        sheet.extra(ActualExtra, actual->extra);
    }
}

/// Each row repeats all that is known of its operation, so that the planner can sort and filter them.
void putRoutings(SheetBuilder& sheet, const Plan& plan, bool withOrders) {
    for (const PlanJob& job : plan.jobs) {
        const bool needsPositions = wouldBeReordered(job.operations);
        for (std::size_t step = 0; step < job.operations.size(); ++step) {
            const PlanOperation& operation = job.operations[step];
            for (std::size_t option = 0; option < std::max<std::size_t>(operation.options.size(), 1); ++option) {
                putOperation(sheet.addRow().id(Field::Order, job.id), operation);
                sheet.numberUnlessZero(Field::Position, needsPositions ? static_cast<double>(step + 1) : 0);
                if (!operation.options.empty()) {
                    putOption(sheet, operation.options[option]);
                }
                if (withOrders) {
                    putOrder(sheet, job);
                }
            }
        }
    }
}

Sheet operationsSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Operations, plan.unit, true,
                       {Order, Operation, OperationName, Machine, Setup, LotTime, PieceTime, Wait, Family,
                        LockedMachine, LockedStart});
    putRoutings(sheet, plan, false);
    return sheet.finish();
}

Sheet machinesSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Machines, plan.unit, true, {Machine, MachineName, Calendar, Family});
    for (const PlanMachine& machine : plan.machines) {
        sheet.addRow().id(Machine, machine.id).text(MachineName, machine.name).text(Calendar, machine.calendar);
        sheet.text(Family, machine.family).extra(Extra, machine.extra);
    }
    return sheet.finish();
}

Sheet shiftsSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Shifts, plan.unit, true, {Calendar, Days, From, To});
    for (const PlanCalendar& calendar : plan.calendars) {
        if (calendar.shifts.empty() || !calendar.extra.empty()) {
            sheet.addRow().id(Calendar, calendar.id).extra(CalendarExtra, calendar.extra);
        }
        for (const PlanShift& shift : calendar.shifts) {
            std::vector<std::string> days;
            for (std::size_t day = 0; day < kDayNames.size(); ++day) {
                if (shift.days[day]) {
                    days.emplace_back(kDayNames[day]);
                }
            }
            sheet.addRow().id(Calendar, calendar.id).ids(Days, days).id(From, shift.from).id(To, shift.to);
            sheet.extra(Extra, shift.extra);
        }
    }
    return sheet.finish();
}

Sheet periodsSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Periods, plan.unit, true, {Kind, Calendar, Machine, From, To});
    const auto put = [&](const char* kind, Field ownerField, const std::string& owner,
                         const std::vector<PlanPeriod>& periods) {
        for (const PlanPeriod& period : periods) {
            sheet.addRow().text(Kind, kind).id(ownerField, owner).moment(From, period.from).moment(To, period.to);
            sheet.extra(Extra, period.extra);
        }
    };
    for (const PlanCalendar& calendar : plan.calendars) {
        put("closed", Calendar, calendar.id, calendar.closed);
        put("overtime", Calendar, calendar.id, calendar.overtime);
    }
    for (const PlanMachine& machine : plan.machines) {
        put("down", Machine, machine.id, machine.down);
    }
    return sheet.finish();
}

Sheet transportSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Transport, plan.unit, true, {From, To, Time});
    for (const PlanTransport& leg : plan.transport) {
        sheet.addRow().id(From, leg.from).id(To, leg.to).number(Time, leg.time).extra(Extra, leg.extra);
    }
    return sheet.finish();
}

Sheet changeoversSheet(const Plan& plan) {
    using enum Field;
    SheetBuilder sheet(Role::Changeovers, plan.unit, true, {Machine, From, To, Time});
    for (const PlanChangeover& rule : plan.changeovers) {
        sheet.addRow().id(Machine, rule.machine).id(From, rule.from).id(To, rule.to).number(Time, rule.time);
        sheet.extra(Extra, rule.extra);
    }
    return sheet.finish();
}

std::vector<std::string> beyondOneTable(const Plan& plan) {
    std::vector<std::string> lost;
    const auto note = [&](bool present, const char* what) {
        if (present) {
            lost.push_back(translated(what).toStdString());
        }
    };
    note(!plan.start.empty() || !plan.zone.empty(), QT_TRANSLATE_NOOP("Engine", "start and zone"));
    note(plan.now || plan.waiveRepeatSetup || !plan.extra.empty(), QT_TRANSLATE_NOOP("Engine", "settings"));
    note(!plan.calendars.empty(), QT_TRANSLATE_NOOP("Engine", "calendars"));
    note(std::ranges::any_of(plan.machines,
                             [](const PlanMachine& machine) { return machine != PlanMachine{machine.id}; }),
         QT_TRANSLATE_NOOP("Engine", "details of machines"));
    note(!plan.transport.empty(), QT_TRANSLATE_NOOP("Engine", "transport"));
    note(!plan.changeovers.empty(), QT_TRANSLATE_NOOP("Engine", "changeovers"));
    return lost;
}

Diagnostic fileWarning(Message cause) {
    return {{}, std::move(cause), Severity::Warning};
}

} // namespace

Workbook sheetsOf(const Plan& plan) {
    Workbook book;
    for (const auto make : {settingsSheet, ordersSheet, operationsSheet, machinesSheet, shiftsSheet, periodsSheet,
                            transportSheet, changeoversSheet}) {
        book.sheets.push_back(make(plan));
    }
    return book;
}

Loaded<QByteArray> writePlanWorkbook(const Plan& plan) {
    const Workbook book = sheetsOf(plan);
    Loaded<QByteArray> content = writeXlsx(book);
    if (content.value && importPlan(book, guessMapping(book)).plan != plan) {
        content.diagnostics.push_back(
            fileWarning(message("the plan has faults that keep the workbook from importing back unchanged")));
    }
    return content;
}

Loaded<QByteArray> writePlanCsv(const Plan& plan) {
    using enum Field;
    SheetBuilder builder(Role::Operations, plan.unit, false,
                         {Order, Operation, Machine, Setup, LotTime, PieceTime, Quantity, Due, Weight});
    putRoutings(builder, plan, true);
    const Sheet sheet = builder.finish();
    CsvWriter csv;
    for (int row = 0; row < sheet.rowCount(); ++row, csv.endRow()) {
        for (int column = 0; column < std::ssize(sheet.rows.front()); ++column) {
            const Cell& cell = sheet.at(row, column);
            cell.kind == Cell::Kind::Number ? csv.number(cell.number) : csv.text(cell.text.toStdString());
        }
    }
    Loaded<QByteArray> content{csv.finish(), {}};
    if (const std::vector<std::string> lost = beyondOneTable(plan); !lost.empty()) {
        content.diagnostics.push_back(
            fileWarning(message("one table cannot hold the plan's %1; a workbook (.xlsx) can", listText(lost))));
    }
    if (!plan.jobs.empty() && readTables(*content.value).value.value_or(Plan()).jobs != plan.jobs) {
        content.diagnostics.push_back(fileWarning(
            message("some details of the orders will read back differently; a workbook (.xlsx) keeps them")));
    }
    return content;
}

} // namespace gantry::tables
