#include "engine/io/import/shop_reader.h"

#include "engine/io/import/field_reading.h"
#include "engine/io/import/table_checks.h"
#include "engine/model/plan_limits.h"

#include <QRegularExpression>

#include <cmath>

namespace gantry::tables {
namespace {

/// A work centre is often named only beside the first of its machines.
std::string workCentreOf(const RowReader& row) {
    const int column = row.column(Field::WorkCentre);
    const bool leads = column >= 0 && column < row.column(Field::Machine);
    int named = row.row();
    while (leads && named > row.mapping().headerRow + 1 && row.sheet().at(named, column).empty()) {
        --named;
    }
    return row.sheet().at(named, column).text.toStdString();
}

} // namespace

QString keyOf(const std::string& id, const Conventions& conventions) {
    const QString text = QString::fromStdString(id);
    return conventions.verbatim ? text : narrowed(text).toCaseFolded();
}

ShopReader::ShopReader(Plan& plan, const Conventions& conventions, const Plan* base)
    : plan_(plan), conventions_(conventions) {
    if (base != nullptr) {
        learnFrom(*base);
    }
}

void ShopReader::learnFrom(const Plan& base) {
    static const QRegularExpression numbered(R"(^(.+) \d+$)");
    for (const PlanMachine& known : base.machines) {
        machines_[key(known.id)] = {known.id};
        aliases_[key(known.name)].push_back(known.id);
        aliases_[numbered.match(key(known.id)).captured(1)].push_back(known.id);
        family(known.family);
    }
    aliases_.remove({});
    for (const PlanChangeover& rule : base.changeovers) {
        family(rule.from);
        family(rule.to);
    }
}

std::string ShopReader::family(const std::string& name) {
    std::string& spelling = families_[key(name)];
    return spelling.empty() ? spelling = name : spelling;
}

void ShopReader::countRepeats(std::size_t entries, const std::function<Place()>& place) {
    repeats_ += std::max<std::size_t>(entries, 1) - 1;
    if (repeats_ > limits::kRepeatedEntries) {
        throw BeyondLimit{{place(), message("repeating times for every machine of a work centre, or routings for "
                                            "every order, makes more than the limit of %L1 entries",
                                            limits::kRepeatedEntries)}};
    }
}

void ShopReader::countRepeats(std::size_t entries, const RowReader& row) {
    countRepeats(entries, [&] { return row.place(); });
}

void ShopReader::readSettings(RowReader& row) {
    plan_ = withCells(row, std::move(plan_));
}

PlanCalendar& ShopReader::calendar(const std::string& id) {
    const auto found =
        std::ranges::find_if(plan_.calendars, [&](const PlanCalendar& known) { return key(known.id) == key(id); });
    return found != plan_.calendars.end() ? *found : plan_.calendars.emplace_back(PlanCalendar{id});
}

void ShopReader::readShift(RowReader& row) {
    const std::optional<std::string> id = row.text(Field::Calendar);
    if (!id && plan_.calendars.empty()) {
        row.refuse(Field::Calendar, message("a calendar is needed"));
        return;
    }
    PlanCalendar& owner = id ? calendar(*id) : plan_.calendars.back();
    owner = withCells(row, std::move(owner), {.without = {"id"}});
    if (row.filled(Field::Days) || row.filled(Field::From) || row.filled(Field::To)) {
        owner.shifts.push_back(withCells(row, PlanShift()));
    }
}

PlanMachine& ShopReader::machine(const std::string& id) {
    const auto [entry, added] = positions_.emplace(id, plan_.machines.size());
    return added ? plan_.machines.emplace_back(PlanMachine{id}) : plan_.machines[entry->second];
}

ShopReader::Names ShopReader::declare(const std::string& name, RowReader& row) {
    double count = row.number(Field::Count).value_or(1);
    if (count < 1 || count != std::floor(count) || count + plan_.machines.size() > limits::kMachines) {
        row.refuse(Field::Count, message("a plan has a whole number of machines from 1 to %1", limits::kMachines));
        count = 1;
    }
    countRepeats(static_cast<std::size_t>(count), row);
    Names ids;
    for (int number = 1; number <= count; ++number) {
        const std::string id = count > 1 ? name + ' ' + std::to_string(number) : name;
        const Names known = machines_.value(key(id));
        ids.push_back(machine(known.size() == 1 ? known.front() : id).id);
        machines_[key(id)] = {ids.back()};
    }
    return machines_[key(name)] = ids;
}

void ShopReader::readMachine(RowReader& row) {
    listed_ = true;
    const std::string centre = workCentreOf(row);
    if (centre.empty() && !row.filled(Field::Machine)) {
        row.refuse(Field::Machine, message("a machine is needed"));
        return;
    }
    const bool listsMembers = !centre.empty() && row.filled(Field::Machine);
    const Names names = listsMembers ? row.texts(Field::Machine).value_or(Names{centre})
                                     : Names{row.text(Field::Machine).value_or(centre)};
    Names& members = centres_[key(centre)];
    for (const std::string& name : names) {
        for (const std::string& id : declare(name, row)) {
            PlanMachine& listed = machine(id);
            listed = withCells(row, PlanMachine{.id = id, .down = std::move(listed.down)}, {.without = {"id"}});
            listed.family = family(listed.family);
            members.push_back(id);
        }
    }
    if (listsMembers) {
        machines_[key(centre)] = members;
    }
}

void ShopReader::readPeriod(RowReader& row) {
    const QString kind = row.cell(Field::Kind).text.toLower();
    const PlanPeriod period = withCells(row, PlanPeriod{std::string(), std::string()});
    const Field ownerField = kind == u"down" ? Field::Machine : Field::Calendar;
    const std::optional<std::string> owner = row.text(ownerField);
    if (kind != u"closed" && kind != u"overtime" && kind != u"down") {
        row.refuse(Field::Kind, message("\"%1\" is none of closed, overtime and down", kind.toStdString()));
    } else if (!owner) {
        row.refuse(ownerField, kind == u"down" ? message("a machine is needed") : message("a calendar is needed"));
    } else if (kind == u"down") {
        const Names ids = existing(*owner, row, row.column(ownerField));
        countRepeats(ids.size(), row);
        for (const std::string& id : ids) {
            machine(id).down.push_back(period);
        }
    } else {
        (kind == u"closed" ? calendar(*owner).closed : calendar(*owner).overtime).push_back(period);
    }
}

ShopReader::Names ShopReader::resolve(const std::string& name, RowReader& row, int column) {
    const QString sought = key(name);
    if (const auto found = machines_.constFind(sought); found != machines_.constEnd()) {
        return *found;
    }
    if (conventions_.verbatim && listed_) {
        return {name};
    }
    if (aliases_.contains(sought) && !row.filled(Field::Count)) {
        row.warn(column, message("\"%1\" is taken for the plan's %2", name, listText(aliases_[sought])));
        return machines_[sought] = aliases_[sought];
    }
    if (listed_) {
        row.warn(column, message("\"%1\" is not in the list of machines, and is added", name));
    }
    return declare(name, row);
}

std::vector<std::string> ShopReader::machinesFor(const std::string& name, RowReader& row, int column) {
    Names ids;
    const auto add = [&](const std::string& entry) {
        const Names found = resolve(entry, row, column);
        countRepeats(found.size(), row);
        ids.insert(ids.end(), found.begin(), found.end());
    };
    if (!conventions_.machineLists || machines_.contains(key(name))) {
        add(name);
    } else {
        for (const QString& entry : splitList(QString::fromStdString(name))) {
            add(entry.toStdString());
        }
    }
    return ids;
}

ShopReader::Names ShopReader::existing(const std::string& name, RowReader& row, int column) {
    if (conventions_.verbatim || machines_.contains(key(name)) || aliases_.contains(key(name))) {
        return resolve(name, row, column);
    }
    if (unknown_.insert(name).second) {
        row.warn(column, message("there is no machine \"%1\", so its times are left out", name));
    }
    return {};
}

} // namespace gantry::tables
