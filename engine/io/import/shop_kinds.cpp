#include "engine/io/import/field_reading.h"
#include "engine/io/import/machine_kinds.h"
#include "engine/io/import/shop_reader.h"
#include "engine/io/import/working_days.h"
#include "engine/io/wording.h"

// Batch machines and suppliers.
namespace gantry::tables {
namespace {

const QString& headerOver(const RowReader& row, Field field) {
    return row.sheet().at(row.mapping().headerRow, row.column(field)).text;
}

/// A capacity makes a batch machine of one whose kind is not told, unless it may well be hours or "one at a time".
bool impliesLoads(const RowReader& row, double capacity) {
    return capacity != 1 && (!row.filled(Field::KindOfMachine) ||
                             recogniseHeader(headerOver(row, Field::LoadCapacity)).field == Field::LoadCapacity);
}

} // namespace

void ShopReader::readKind(RowReader& row, PlanMachine& listed) {
    const Cell& cell = row.cell(Field::KindOfMachine);
    const std::string kind = machineKindIn(cell, headerOver(row, Field::KindOfMachine));
    if (conventions_.verbatim) {
        static const FieldChoice both{.first = {"kind", "capacity"}, .withOthers = false};
        if (row.mapping().role == Role::Machines) {
            resetCells(row, listed, both);
        }
        listed = withCells(row, std::move(listed), both);
        listed.kind = kind.empty() ? listed.kind : kind;
        return;
    }
    const double capacity = row.number(Field::LoadCapacity).value_or(0);
    const bool isBatch = kind.empty() ? listed.isBatch() || impliesLoads(row, capacity) : kind == "batch";
    if (isBatch && capacity > 0) {
        listed.capacity = capacity;
        takeKind("batch", row, row.column(Field::LoadCapacity), listed);
    } else if (kind == "batch" && !listed.capacity) {
        if (withoutCapacity_.insert(listed.id).second) {
            row.warn(row.column(Field::KindOfMachine),
                     message("%1 takes one operation at a time; to run loads, it needs a column that is imported as "
                             "“Capacity per load”",
                             listed.id));
        }
    } else if (!kind.empty()) {
        takeKind(kind, row, row.column(Field::KindOfMachine), listed);
    }
}

/// Says so, unless the sheet has Gantry's own word for it.
void ShopReader::takeKind(const std::string& kind, RowReader& row, int column, PlanMachine& listed) {
    const std::string before = std::exchange(listed.kind, kind == "single" ? "" : kind);
    if (!listed.isBatch()) {
        listed.capacity.reset();
    }
    if (listed.kind == before || row.cell(Field::KindOfMachine).text.toStdString() == kind) {
        return;
    }
    if (listed.isBatch()) {
        row.warn(column, message("%1 becomes a batch machine, with room for %L2 in a load", listed.id,
                                 listed.capacity.value_or(0)));
    } else if (listed.isUnlimited()) {
        row.warn(column, message("%1 becomes outside work, which takes any number of orders at once", listed.id));
        settleWorkingDays(listed);
    }
}

void ShopReader::readWayOfWorking(RowReader& row, const std::string& id) {
    using enum Field;
    bool isNews = false;
    for (const Field field : {KindOfMachine, LoadCapacity, MachineNoPause, SetupNeedsPart}) {
        if (isNone(row.cell(field))) {
            continue;
        }
        const QString& text = row.cell(field).text;
        const auto [first, isFirst] = firstSaid_.try_emplace({id, field}, row.row(), text);
        if (text.compare(first->second.second, Qt::CaseInsensitive) != 0) {
            return row.warn(row.column(field),
                            message("\"%1\" contradicts row %2", text.toStdString(), first->second.first + 1));
        }
        isNews = isNews || isFirst;
    }
    if (isNews) {
        PlanMachine& named = machine(id);
        named = withCells(row, std::move(named), {.first = {"no_pause", "setup_needs_part"}, .withOthers = false});
        readKind(row, named);
    }
}

void ShopReader::settleWorkingDays(PlanMachine& supplier) {
    const bool hasDates =
        !conventions_.start.empty() || !plan_.start.empty() || (base_ != nullptr && !base_->start.empty());
    if (hasDates && supplier.calendar.empty() && !earlier_.contains(supplier.id) &&
        staff_.questions().answerTo(Topic::OutsideDays) == "weekdays") {
        giveWeekdays(plan_, supplier);
    }
}

std::string ShopReader::outsideMachine(const std::string& supplier, const std::string& step, RowReader& row,
                                       int column) {
    const auto idOf = [this](const std::string& name) {
        const Names ids = machines_.value(key(name));
        return ids.empty() ? std::string() : ids.front();
    };
    // The shop may do the same step on a machine of that name, which must not become unlimited.
    std::string name = supplier.empty() ? step : supplier;
    if (name.empty()) {
        name = translated(message("Outside work")).toStdString();
    } else if (idOf(name).empty() ? supplier.empty() : !known(idOf(name)).isUnlimited()) {
        name = translated(message("%1 (outside)", name)).toStdString();
    }
    if (std::string id = idOf(name); !id.empty()) {
        return id;
    }
    machines_[key(name)] = {name};
    PlanMachine& added = machine(name);
    added.kind = "unlimited";
    settleWorkingDays(added);
    row.warn(column, added.calendar.empty()
                         ? message("this step has no machine, so it goes to \"%1\", which takes any number of orders "
                                   "at once and works every day",
                                   name)
                         : message("this step has no machine, so it goes to \"%1\", which takes any number of orders "
                                   "at once and works from Monday to Friday",
                                   name));
    return name;
}

void ShopReader::takeForSupplier(const std::string& name, RowReader& row, int column) {
    for (const PlanOption& option : optionsFor(name, row, column)) {
        for (const std::string& id : machinesOf(option)) {
            if (known(id).kind.empty()) {
                takeKind("unlimited", row, column, machine(id));
            }
        }
    }
}

double ShopReader::shareOfDay(const PlanOption& option) const {
    const Names ids = machinesOf(option);
    if (ids.empty() || !known(ids.front()).isUnlimited()) {
        return 1;
    }
    // An update leaves the plan's calendars as they are, and with their machines.
    const std::string& calendar =
        (earlier_.contains(ids.front()) ? *earlier_.at(ids.front()) : known(ids.front())).calendar;
    const bool isKept = base_ != nullptr && std::ranges::count(base_->calendars, calendar, &PlanCalendar::id) > 0;
    return workingDayOf(isKept ? *base_ : plan_, calendar) / kSecondsOfDay;
}

} // namespace gantry::tables
