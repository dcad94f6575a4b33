#include "engine/io/import/shop_reader.h"

#include "engine/io/import/field_reading.h"
#include "engine/io/import/machine_kinds.h"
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

ShopReader::ShopReader(Plan& plan, StaffReader& staff, const Conventions& conventions, const Plan* base)
    : plan_(plan), staff_(staff), conventions_(conventions), base_(base) {
    if (base != nullptr) {
        learnFrom(*base);
    }
}

void ShopReader::learnFrom(const Plan& base) {
    static const QRegularExpression numbered(R"(^(.+) \d+$)");
    for (const PlanMachine& known : base.machines) {
        earlier_[known.id] = &known;
        machines_[key(known.id)] = {known.id};
        if (!known.centre.empty()) {
            centres_[key(known.centre)] = known.centre;
            earlierMembers_[key(known.centre)].push_back(known.id);
        }
        aliases_[key(known.name)].push_back(known.id);
        aliases_[numbered.match(key(known.id)).captured(1)].push_back(known.id);
        family(known.family);
    }
    aliases_.remove({});
    for (const PlanJob& job : base.jobs) {
        for (const PlanOperation& operation : job.operations) {
            for (const PlanOption& option : operation.options) {
                namedEarlier_.insert(option.machine);
            }
        }
    }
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

void ShopReader::readShift(RowReader& row) {
    const std::optional<std::string> id = row.text(Field::Calendar);
    if (!id && plan_.calendars.empty()) {
        row.refuse(Field::Calendar, message("a calendar is needed"));
        return;
    }
    PlanCalendar& owner = id ? calendarNamed(plan_, *id, conventions_) : plan_.calendars.back();
    owner = withCells(row, std::move(owner), {.without = {"id"}});
    if (row.filled(Field::Days) || row.filled(Field::From) || row.filled(Field::To)) {
        owner.shifts.push_back(withCells(row, PlanShift()));
    }
}

PlanMachine& ShopReader::machine(const std::string& id) {
    if (!positions_.contains(id)) {
        // An update may change these, and keeps them where the file says nothing.
        const PlanMachine& earlier = known(id);
        plan_.machines.push_back({.id = id, .centre = earlier.centre, .speed = earlier.speed});
        copyWayOfWorking(earlier, plan_.machines.back());
        positions_[id] = plan_.machines.size() - 1;
    }
    return plan_.machines[positions_[id]];
}

const PlanMachine& ShopReader::known(const std::string& id) const {
    static const PlanMachine none;
    if (const auto read = positions_.find(id); read != positions_.end()) {
        return plan_.machines[read->second];
    }
    return earlier_.contains(id) ? *earlier_.at(id) : none;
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
        if (count > 1) {
            joinCentre(ids.back(), name, false);
        }
    }
    return machines_[key(name)] = ids;
}

void ShopReader::readMachine(RowReader& row) {
    listed_ = true;
    const std::string centre = conventions_.verbatim ? row.text(Field::WorkCentre).value_or("") : workCentreOf(row);
    if (centre.empty() && !row.filled(Field::Machine)) {
        row.refuse(Field::Machine, message("a machine is needed"));
        return;
    }
    const bool listsMembers = !centre.empty() && row.filled(Field::Machine);
    const Names names = listsMembers && !conventions_.verbatim ? row.texts(Field::Machine).value_or(Names{centre})
                                                               : Names{row.text(Field::Machine).value_or(centre)};
    const bool isCentre = !centre.empty() && (listsMembers || row.filled(Field::Count)) &&
                          (conventions_.verbatim || !isNone({QString::fromStdString(centre)}));
    Names& members = members_[key(centre)];
    for (const std::string& name : names) {
        for (const std::string& id : declare(name, row)) {
            readMachineFields(row, machine(id));
            members.push_back(id);
            if (isCentre) {
                joinCentre(id, centre, listsMembers);
            }
        }
    }
    if (listsMembers && !conventions_.verbatim) {
        machines_[key(centre)] = members;
    }
}

void ShopReader::readMachineFields(RowReader& row, PlanMachine& listed) {
    const bool isCounted = row.filled(Field::Count);
    if (conventions_.verbatim && !isCounted) {
        resetCells(row, listed, {.first = {"centre", "speed"}, .withOthers = false});
    }
    const FieldChoice plain{.without = {"id", "centre", "speed", "kind", "capacity"}};
    resetCells(row, listed, plain);
    listed = withCells(row, std::move(listed), plain);
    listed.family = family(listed.family);
    listed.speed = row.factor(Field::Speed).value_or(listed.speed);
    readKind(row, listed);
    for (const Field field : {Field::Needs, Field::Skills, Field::Tool}) {
        const NeedList earlier = listed.needs;
        std::ranges::copy_if(staff_.needsIn(row, field), std::back_inserter(listed.needs),
                             [&](const PlanNeed& need) { return !hasSkill(earlier, need.skill); });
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
        PlanCalendar& calendar = calendarNamed(plan_, *owner, conventions_);
        (kind == u"closed" ? calendar.closed : calendar.overtime).push_back(period);
    }
}

ShopReader::Names ShopReader::resolve(const std::string& name, RowReader& row, int column) {
    const QString sought = key(name);
    if (const auto found = machines_.constFind(sought); found != machines_.constEnd()) {
        return *found;
    }
    if (conventions_.verbatim && !name.empty() && members_.contains(sought)) {
        return members_[sought];
    }
    if (earlierMembers_.contains(sought) && !row.filled(Field::Count)) {
        return earlierMembers_[sought];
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

ShopReader::Names ShopReader::existing(const std::string& name, RowReader& row, int column) {
    if (conventions_.verbatim || machines_.contains(key(name)) || aliases_.contains(key(name)) ||
        earlierMembers_.contains(key(name))) {
        return resolve(name, row, column);
    }
    if (unknown_.insert(name).second) {
        row.warn(column, message("there is no machine \"%1\", so its times are left out", name));
    }
    return {};
}

} // namespace gantry::tables
