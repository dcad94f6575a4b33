#include "engine/io/import/import.h"

#include "engine/io/import/misspelt_machines.h"
#include "engine/io/import/order_reader.h"
#include "engine/io/import/table_checks.h"
#include "engine/io/wording.h"
#include "engine/io/workbook/workbook_head.h"
#include "engine/model/civil_time.h"

namespace gantry::tables {
namespace {

/// Each entry lists fields of which a sheet needs at least one.
std::vector<std::vector<Field>> neededFields(Role role) {
    using enum Field;
    switch (role) {
    case Role::Operations:
        return {{Order, Item}, {Machine, WorkCentre, MachineTime}, {Time, LotTime, PieceTime, Rate, MachineTime}};
    case Role::Orders:
        return {{Order}};
    case Role::Machines:
        return {{Machine, WorkCentre}};
    case Role::People:
    case Role::Tools:
        return {{Resource}};
    case Role::Absences:
        return {{Resource}, {From}};
    case Role::Shifts:
        return {{Calendar}, {Days}, {From}, {To}};
    case Role::Periods:
        return {{Kind}, {From}, {To}};
    case Role::Transport:
    case Role::Changeovers:
        return {{From}, {To, MatrixTime}, {Time, MatrixTime}};
    default:
        return {};
    }
}

void checkColumns(const Workbook& book, int index, const SheetMapping& sheet, Diagnostics& faults) {
    const auto titleOf = [](Field field) { return translated(infoOf(field).title).toStdString(); };
    for (const std::vector<Field>& choice : neededFields(sheet.role)) {
        if (std::ranges::none_of(choice, [&](Field field) { return sheet.has(field); })) {
            faults.push_back({cellPlace(book, index, sheet, sheet.headerRow, -1),
                              message("no column is known to hold “%1”", titleOf(choice.front()))});
        }
    }
    for (int column = 0; column < std::ssize(sheet.columns); ++column) {
        if (const Field field = sheet.columns[column].field; !isShared(field) && sheet.find(field) < column) {
            faults.push_back({cellPlace(book, index, sheet, sheet.headerRow, column),
                              message("column %1 is imported as “%2” too; leave one of them out",
                                      columnLetters(sheet.find(field)).toStdString(), titleOf(field))});
        }
    }
}

Diagnostics checkMapping(const Workbook& book, const Mapping& mapping, bool updating) {
    Diagnostics faults;
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        checkColumns(book, index, mapping.sheets[index], faults);
    }
    const bool readsAny =
        std::ranges::any_of(mapping.sheets, [](const SheetMapping& sheet) { return sheet.role != Role::Ignored; });
    if (!mapping.has(Role::Operations) && (!updating || !readsAny)) {
        faults.push_back(
            {{},
             message("no table of operations was found; it needs headers such as Order, Operation, Machine and Time")});
    }
    for (const auto& [topic, answer] : mapping.answers) {
        if (!isValidAnswer(topic, answer)) {
            faults.push_back({{.words = message(infoOf(topic).title)},
                              message("\"%1\" is not understood; an example is %2", answer, infoOf(topic).example)});
        }
    }
    return faults;
}

/// Gantry's own workbooks are read without showing their mapping, so what somebody added must not vanish unmentioned.
void mentionUnreadColumns(const Workbook& book, const Mapping& mapping, Diagnostics& diagnostics) {
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        const SheetMapping& sheet = mapping.sheets[index];
        for (int column = 0; column < std::ssize(sheet.columns) && sheet.role != Role::Ignored; ++column) {
            if (sheet.columns[column].field == Field::Ignored &&
                !book.sheets[index].at(sheet.headerRow, column).empty()) {
                diagnostics.push_back({cellPlace(book, index, sheet, sheet.headerRow, column),
                                       message("this column is not read"), Severity::Warning});
            }
        }
    }
}

void readRow(RowReader& row, ShopReader& shop, StaffReader& staff, OrderReader& orders) {
    switch (row.mapping().role) {
    case Role::Plan:
        return shop.readSettings(row);
    case Role::Shifts:
        return shop.readShift(row);
    case Role::People:
    case Role::Tools:
        return staff.readResource(row);
    case Role::Absences:
        return staff.readAbsence(row);
    case Role::Machines:
        return shop.readMachine(row);
    case Role::Periods:
        return shop.readPeriod(row);
    case Role::Orders:
        return orders.readOrder(row);
    case Role::Operations:
        return orders.readOperation(row);
    case Role::Transport:
        return shop.readTransport(row);
    case Role::Changeovers:
        return shop.readChangeovers(row);
    case Role::Ignored:
        return;
    }
}

/// Whether neither the file nor the plan that it updates says which work needs whom.
bool leavesNeedsOpen(const Mapping& mapping, const Plan* base) {
    const auto namesSkills = [](const SheetMapping& sheet) {
        return sheet.has(Field::Needs) || (sheet.has(Field::Skills) && sheet.role != Role::People);
    };
    return std::ranges::none_of(mapping.sheets, namesSkills) &&
           (base == nullptr || std::ranges::all_of(base->resources, &PlanResource::isTool));
}

bool repeatsAnItemWithSetups(const Plan& plan) {
    const auto hasSetup = [](const PlanOperation& operation) {
        return std::ranges::any_of(operation.options, [](const PlanOption& option) { return option.setup > 0; });
    };
    std::set<std::string_view> items;
    return std::ranges::any_of(plan.jobs, [&](const PlanJob& job) {
        return !job.item.empty() && !items.insert(job.item).second && std::ranges::any_of(job.operations, hasSetup);
    });
}

Plan buildPlan(const Workbook& book, const Mapping& mapping, const Conventions& conventions, const Plan* base,
               Import& result) {
    Diagnostics& diagnostics = result.diagnostics;
    Plan plan{.unit = conventions.planUnit};
    LateQuestions questions(mapping.answers, result.decisions);
    StaffReader staff(plan, questions, conventions, base);
    ShopReader shop(plan, staff, conventions, base);
    OrderReader orders(shop, staff, conventions);
    const auto readSheets = [&](Role role) {
        for (int index = 0; index < std::ssize(book.sheets); ++index) {
            RowReader row(book, index, mapping.sheets[index], conventions, diagnostics);
            while (mapping.sheets[index].role == role && row.next()) {
                readRow(row, shop, staff, orders);
            }
        }
    };
    try {
        for (const RoleInfo& kind : allRoles().subspan(1)) {
            readSheets(kind.role);
            if (kind.role == Role::Tools) {
                staff.settleSkills(); // The sheets that follow need them.
            }
        }
        if (!hasErrors(diagnostics)) {
            plan.jobs = orders.finish(base, diagnostics);
        }
    } catch (const BeyondLimit& beyond) {
        diagnostics.push_back(beyond.error);
    }
    if (leavesNeedsOpen(mapping, base)) {
        shop.needNamesakes();
    }
    staff.mentionGaps(diagnostics);
    if (mapping.answers.contains(Topic::SameItem) ||
        (base == nullptr && !conventions.verbatim && repeatsAnItemWithSetups(plan))) {
        plan.waiveSameItem = questions.answerTo(Topic::SameItem) == "waived";
    }
    // An export that went wrong must not wipe out the orders of the plan that it updates.
    const bool listsOrders = mapping.has(Role::Orders) || mapping.has(Role::Operations);
    if (plan.jobs.empty() && listsOrders && !conventions.verbatim && !hasErrors(diagnostics)) {
        diagnostics.push_back({{}, message("there are no orders below the header")});
    }
    return plan;
}

void applyStart(Plan& plan, const Conventions& conventions) {
    if (const std::optional<IsoDateTime> start = parseIsoDateTime(conventions.start)) {
        plan.start = start->offset ? conventions.start : isoText(start->local);
    }
    plan.zone = conventions.zone.empty() ? plan.zone : conventions.zone;
}

void applyAsUpdate(const Plan& base, Plan& plan, const Mapping& mapping, const Conventions& conventions,
                   Import& result) {
    if (!base.start.empty() && conventions.start.empty() && !plan.start.empty() && plan.start != base.start) {
        result.diagnostics.push_back({{},
                                      message("the workbook starts at %1, but the plan keeps its start, %2, from "
                                              "which times given as numbers now count",
                                              plan.start, base.start),
                                      Severity::Warning});
    }
    Update update = updatePlan(base, plan, mapping, conventions);
    plan = std::move(update.plan);
    applyStart(plan, conventions);
    result.changes = std::move(update.changes);
    result.unchangedOrders = update.unchangedOrders;
}

} // namespace

Import importPlan(const Workbook& book, Mapping mapping, const Plan* base) {
    for (const auto check : {checkVersion, checkOperationCount}) {
        if (Diagnostics errors = check(book, mapping); !errors.empty()) {
            return {.diagnostics = std::move(errors)};
        }
    }
    const Statements headers = liftStatements(mapping);
    const Conventions conventions = settleConventions(book, mapping, headers, base);
    Import result{.diagnostics = checkMapping(book, mapping, base != nullptr), .decisions = conventions.decisions};
    for (const Decision& decision : conventions.decisions) {
        if (decision.source == Decision::Source::Open) {
            result.diagnostics.push_back(decision.doubt);
        }
    }
    if (hasErrors(result.diagnostics)) {
        return result;
    }
    if (conventions.verbatim) {
        mentionUnreadColumns(book, mapping, result.diagnostics);
    }
    Plan plan = buildPlan(book, mapping, conventions, base, result);
    if (base == nullptr && !mapping.has(Role::Machines)) {
        mentionMisspeltMachines(book, mapping, result.diagnostics);
    }
    if (hasErrors(result.diagnostics)) {
        return result;
    }
    applyStart(plan, conventions);
    if (base != nullptr) {
        applyAsUpdate(*base, plan, mapping, conventions, result);
    }
    result.plan = std::move(plan);
    return result;
}

std::string decisionText(const Decision& decision) {
    return translated(message("%1: %2", translated(infoOf(decision.topic).title).toStdString(),
                              answerTitle(decision.topic, decision.answer)))
        .toStdString();
}

Loaded<Plan> readTables(const QByteArray& content) {
    Loaded<Workbook> book = readWorkbook(content);
    if (!book.value) {
        return {{}, std::move(book.diagnostics)};
    }
    Import result = importPlan(*book.value, guessMapping(*book.value));
    for (const Decision& decision : result.decisions) {
        if (decision.source == Decision::Source::Assumed) {
            result.diagnostics.push_back({{}, message("assumed: %1", decisionText(decision)), Severity::Warning});
        }
    }
    return {std::move(result.plan), std::move(result.diagnostics)};
}

bool hasKnownHeaders(const QByteArray& content) {
    const Loaded<Workbook> book = readCsvHead(content);
    if (!book.value) {
        return false;
    }
    const SheetMapping sheet = guessSheet(book.value->sheets.front(), {}, {});
    return std::ranges::count_if(sheet.columns, [](const Column& column) { return column.field != Field::Ignored; }) >
           1;
}

} // namespace gantry::tables
