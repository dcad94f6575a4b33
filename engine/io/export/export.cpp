#include "engine/io/export/export.h"

#include "engine/io/export/sheet_builder.h"
#include "engine/io/import/import.h"
#include "engine/io/import/machine_kinds.h"
#include "engine/io/import/order_reader.h"
#include "engine/io/text/csv_writer.h"
#include "engine/io/wording.h"
#include "engine/model/plan_version.h"

namespace gantry::tables {
namespace {

/// The template has every sheet and column to offer.
SheetStyle styleOf(const Plan& plan, bool verbatim) {
    return {plan.unit, plan == emptyPlan() ? kWorkbookVersion : versionOf(plan), verbatim};
}

/// `more` are for the template only. A plan gets those that it uses.
std::vector<Field> columnsFor(const Plan& plan, std::vector<Field> usual, const std::vector<Field>& more) {
    if (plan == emptyPlan()) {
        usual.insert(usual.end(), more.begin(), more.end());
    }
    return usual;
}

/// As much of a machine as one table holds.
PlanMachine inOneTable(const PlanMachine& machine) {
    PlanMachine bare{machine.id};
    copyWayOfWorking(machine, bare);
    return bare;
}

/// By their ids. A work centre comes back as one machine, so it goes by its first.
std::map<std::string, PlanMachine> machinesInOneTable(const Plan& plan) {
    std::map<std::string, PlanMachine> machines;
    for (const auto name : {&PlanMachine::id, &PlanMachine::centre}) {
        for (const PlanMachine& machine : plan.machines) {
            if (!(machine.*name).empty()) {
                machines.emplace(machine.*name, inOneTable(machine));
            }
        }
    }
    return machines;
}

Sheet settingsSheet(const Plan& plan, const SheetStyle& style) {
    using enum Field;
    SheetBuilder sheet(Role::Plan, style, {Name, Start, Zone, Now, WaiveSetup, WaiveSameItem, Format, Version});
    return sheet.addRow().text(Format, kWorkbookFormat).number(Version, style.version).cells(plan).finish();
}

template <PlanRow Row>
Sheet listSheet(SheetBuilder sheet, const std::vector<Row>& rows) {
    for (const Row& row : rows) {
        sheet.addRow().cells(row);
    }
    return sheet.finish();
}

void putOption(SheetBuilder& sheet, const PlanOption& option, const std::map<std::string, PlanMachine>& machines) {
    static const FieldChoice all;
    static const FieldChoice ofCentre{.without = {"machine"}};
    sheet.cells(option, option.machine.empty() && !option.centre.empty() ? ofCentre : all);
    if (option.time == 0 && option.perPiece == 0) {
        sheet.number(Field::LotTime, 0); // A time is needed.
    }
    if (const auto machine = machines.find(option.machine + option.centre); machine != machines.end()) {
        sheet.cells(machine->second, {.without = {"id"}});
    }
}

void putOperation(SheetBuilder& sheet, const PlanOperation& operation) {
    sheet.cells(operation);
    if (operation.lock) {
        sheet.cells(*operation.lock);
    }
    if (operation.actual) {
        sheet.cells(*operation.actual);
    }
}

/// Each row repeats all that is known of its operation, so that the planner can sort and filter them.
void putRoutings(SheetBuilder& sheet, const Plan& plan, bool standsAlone) {
    const FieldChoice ofOrder{.first = {"name", "release"}, .without = {kExtra}};
    const auto machines = standsAlone ? machinesInOneTable(plan) : std::map<std::string, PlanMachine>();
    for (const PlanJob& job : plan.jobs) {
        const bool needsPositions = wouldBeReordered(job.operations);
        for (std::size_t step = 0; step < job.operations.size(); ++step) {
            const PlanOperation& operation = job.operations[step];
            for (std::size_t option = 0; option < std::max<std::size_t>(operation.options.size(), 1); ++option) {
                putOperation(sheet.addRow().id(Field::Order, job.id), operation);
                sheet.numberUnlessZero(Field::Position, needsPositions ? static_cast<double>(step + 1) : 0);
                if (!operation.options.empty()) {
                    putOption(sheet, operation.options[option], machines);
                }
                if (standsAlone) {
                    sheet.cells(job, ofOrder);
                }
            }
        }
    }
}

Sheet operationsSheet(const Plan& plan, const SheetStyle& style) {
    using enum Field;
    SheetBuilder sheet(Role::Operations, style,
                       columnsFor(plan,
                                  {Order, Operation, OperationName, Machine, WorkCentre, Setup, LotTime, PieceTime,
                                   Wait, Family, Needs, OptionNeeds, LockedMachine, LockedStart},
                                  {OperationRelease, Transfer, PieceSize, NoPause}));
    putRoutings(sheet, plan, false);
    return sheet.finish();
}

Sheet shiftsSheet(const Plan& plan, const SheetStyle& style) {
    using enum Field;
    SheetBuilder sheet(Role::Shifts, style, {Calendar, Days, From, To});
    for (const PlanCalendar& calendar : plan.calendars) {
        const PlanCalendar bare{calendar.id, calendar.shifts, calendar.closed, calendar.overtime};
        if (calendar.shifts.empty() || calendar != bare) {
            sheet.addRow().cells(calendar);
        }
        for (const PlanShift& shift : calendar.shifts) {
            sheet.addRow().id(Calendar, calendar.id).cells(shift);
        }
    }
    return sheet.finish();
}

Sheet periodsSheet(const Plan& plan, const SheetStyle& style) {
    using enum Field;
    SheetBuilder sheet(Role::Periods, style, {Kind, Calendar, Machine, From, To});
    const auto put = [&](const char* kind, Field ownerField, const std::string& owner,
                         const std::vector<PlanPeriod>& periods) {
        for (const PlanPeriod& period : periods) {
            sheet.addRow().text(Kind, kind).id(ownerField, owner).cells(period);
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

Sheet absencesSheet(const Plan& plan, const SheetStyle& style) {
    SheetBuilder sheet(Role::Absences, style, {Field::Resource, Field::From, Field::To});
    for (const PlanResource& resource : plan.resources) {
        for (const PlanPeriod& period : resource.down) {
            sheet.addRow().id(Field::Resource, resource.id).cells(period);
        }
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
    bool hasSettings = false;
    forEachCell<Plan>({.without = {"name", "unit", "start", "zone"}},
                      [&](const auto& field) { hasSettings = hasSettings || plan.*field.member != field.standard(); });
    note(hasSettings, QT_TRANSLATE_NOOP("Engine", "settings"));
    note(!plan.calendars.empty(), QT_TRANSLATE_NOOP("Engine", "calendars"));
    note(std::ranges::any_of(plan.machines, [](const PlanMachine& machine) { return machine != inOneTable(machine); }),
         QT_TRANSLATE_NOOP("Engine", "details of machines"));
    note(!plan.resources.empty(), QT_TRANSLATE_NOOP("Engine", "people and tools"));
    note(!plan.transport.empty(), QT_TRANSLATE_NOOP("Engine", "transport"));
    note(!plan.changeovers.empty(), QT_TRANSLATE_NOOP("Engine", "changeovers"));
    return lost;
}

Diagnostic fileWarning(Message cause) {
    return {{}, std::move(cause), Severity::Warning};
}

} // namespace

Workbook sheetsOf(const Plan& plan) {
    using enum Field;
    const SheetStyle style = styleOf(plan, true);
    Workbook book;
    book.sheets.push_back(settingsSheet(plan, style));
    book.sheets.push_back(listSheet(
        {Role::Orders, style, {Order, OrderName, Item, Customer, Quantity, Release, Due, Weight, OrderFamily, After}},
        plan.jobs));
    book.sheets.push_back(operationsSheet(plan, style));
    book.sheets.push_back(
        listSheet({Role::Machines, style,
                   columnsFor(plan, {Machine, MachineName, WorkCentre, Speed, Calendar, Family, Needs},
                              {KindOfMachine, LoadCapacity, MachineNoPause, SetupNeedsPart})},
                  plan.machines));
    if (style.version > 1) {
        book.sheets.push_back(
            listSheet({Role::People, style, {Resource, Name, Kind, ResourceCount, Skills, Calendar}}, plan.resources));
        book.sheets.push_back(absencesSheet(plan, style));
    }
    book.sheets.push_back(shiftsSheet(plan, style));
    book.sheets.push_back(periodsSheet(plan, style));
    book.sheets.push_back(listSheet({Role::Transport, style, {From, To, Time}}, plan.transport));
    book.sheets.push_back(listSheet({Role::Changeovers, style, {Machine, From, To, Time}}, plan.changeovers));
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
    const std::vector usual =
        columnsFor(plan, {Order, Operation, Machine, Setup, LotTime, PieceTime, Quantity, Due, Weight},
                   {Item, Customer, Skills, Tool});
    SheetBuilder builder(Role::Operations, styleOf(plan, false), usual);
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
