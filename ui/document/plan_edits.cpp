#include "ui/document/plan_edits.h"

#include "engine/model/message.h"
#include "ui/common/text/text.h"

#include <cmath>
#include <functional>

namespace gantry {
namespace {

using Names = std::vector<std::string>;

void replaceId(std::string& id, const std::string& from, const std::string& to) {
    if (id == from) {
        id = to;
    }
}

/// `sentence` has places for the number of names, and for the first of them.
void addUse(QStringList& uses, const QString& sentence, const Names& names) {
    constexpr std::size_t kMostNames = 5;
    if (!names.empty()) {
        uses.push_back(
            sentence.arg(decimalText(static_cast<double>(names.size())), toText(listText(names, kMostNames))));
    }
}

void renameMachine(Plan& plan, const std::string& from, const std::string& to) {
    for (PlanTransport& leg : plan.transport) {
        replaceId(leg.from, from, to);
        replaceId(leg.to, from, to);
    }
    for (PlanChangeover& rule : plan.changeovers) {
        replaceId(rule.machine, from, to);
    }
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            for (PlanOption& option : operation.options) {
                replaceId(option.machine, from, to);
            }
            if (operation.lock) {
                replaceId(operation.lock->machine, from, to);
            }
            if (operation.actual) {
                replaceId(operation.actual->machine, from, to);
            }
        }
    }
}

auto touchesAny(const IdSet& machines) {
    return [&machines](const PlanTransport& leg) { return machines.contains(leg.from) || machines.contains(leg.to); };
}

auto isOnAny(const IdSet& machines) {
    return [&machines](const auto& row) { return machines.contains(row.machine); };
}

void dropMachines(Plan& plan, const IdSet& ids) {
    std::erase_if(plan.transport, touchesAny(ids));
    std::erase_if(plan.changeovers, isOnAny(ids));
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            std::erase_if(operation.options, isOnAny(ids));
            if (operation.lock && ids.contains(operation.lock->machine)) {
                operation.lock.reset();
            }
            if (operation.actual && ids.contains(operation.actual->machine)) {
                operation.actual.reset();
            }
        }
    }
}

QStringList describeMachineUses(const Plan& plan, const IdSet& ids) {
    Names stranded;
    Names narrowed;
    Names locked;
    Names begun;
    for (const PlanJob& job : plan.jobs) {
        for (const PlanOperation& operation : job.operations) {
            const std::string name = job.id + " / " + operation.id;
            if (const auto lost = std::ranges::count_if(operation.options, isOnAny(ids)); lost > 0) {
                (lost == std::ssize(operation.options) ? stranded : narrowed).push_back(name);
            }
            if (operation.lock && ids.contains(operation.lock->machine)) {
                locked.push_back(name);
            }
            if (operation.actual && ids.contains(operation.actual->machine)) {
                begun.push_back(name);
            }
        }
    }
    QStringList uses;
    addUse(uses, Text::tr("Operations that will be left without a machine (%1): %2"), stranded);
    addUse(uses, Text::tr("Operations that will keep their other machines (%1): %2"), narrowed);
    addUse(uses, Text::tr("Operations that will be unlocked (%1): %2"), locked);
    addUse(uses, Text::tr("Operations that will no longer count as running or done (%1): %2"), begun);
    if (const auto legs = std::ranges::count_if(plan.transport, touchesAny(ids)); legs > 0) {
        uses.push_back(Text::tr("Transport times that will be deleted: %L1").arg(legs));
    }
    if (const auto rules = std::ranges::count_if(plan.changeovers, isOnAny(ids)); rules > 0) {
        uses.push_back(Text::tr("Changeovers that will be deleted: %L1").arg(rules));
    }
    return uses;
}

void renameCalendar(Plan& plan, const std::string& from, const std::string& to) {
    for (PlanMachine& machine : plan.machines) {
        replaceId(machine.calendar, from, to);
    }
}

void dropCalendars(Plan& plan, const IdSet& ids) {
    for (const std::string& id : ids) {
        renameCalendar(plan, id, {});
    }
}

QStringList describeCalendarUses(const Plan& plan, const IdSet& ids) {
    Names machines;
    for (const PlanMachine& machine : plan.machines) {
        if (ids.contains(machine.calendar)) {
            machines.push_back(machine.id);
        }
    }
    QStringList uses;
    addUse(uses, Text::tr("Machines that will then work around the clock (%1): %2"), machines);
    return uses;
}

void renameOrder(Plan& plan, const std::string& from, const std::string& to) {
    for (PlanJob& job : plan.jobs) {
        std::ranges::replace(job.after, from, to);
    }
}

void dropOrders(Plan& plan, const IdSet& ids) {
    for (PlanJob& job : plan.jobs) {
        std::erase_if(job.after, [&](const std::string& id) { return ids.contains(id); });
    }
}

QStringList describeOrderUses(const Plan& plan, const IdSet& ids) {
    const auto goes = [&](const std::string& id) { return ids.contains(id); };
    Names waiting;
    for (const PlanJob& job : plan.jobs) {
        if (!goes(job.id) && std::ranges::any_of(job.after, goes)) {
            waiting.push_back(job.id);
        }
    }
    QStringList uses;
    addUse(uses, Text::tr("Orders that will no longer wait for it (%1): %2"), waiting);
    return uses;
}

/// Visits every number that is in the plan's unit.
struct TimeVisitor {
    std::function<void(double&)> visit;

    void operator()(Moment& moment) const {
        if (auto* units = std::get_if<double>(&moment)) {
            visit(*units);
        }
    }
    void operator()(PlanPeriod& period) const { all(period.from, period.to); }
    void operator()(PlanCalendar& calendar) const { all(calendar.closed, calendar.overtime); }
    void operator()(PlanMachine& machine) const { all(machine.down); }
    void operator()(PlanTransport& leg) const { all(leg.time); }
    void operator()(PlanChangeover& rule) const { all(rule.time); }
    void operator()(PlanOption& option) const { all(option.time, option.perPiece, option.setup); }
    void operator()(PlanLock& lock) const { all(lock.start); }
    void operator()(PlanActual& actual) const { all(actual.start, actual.end, actual.time); }
    void operator()(PlanOperation& operation) const {
        all(operation.wait, operation.options, operation.lock, operation.actual);
    }
    void operator()(PlanJob& job) const { all(job.release, job.due, job.operations); }
    void operator()(double& duration) const { visit(duration); }
    void operator()(Plan& plan) const {
        all(plan.now, plan.calendars, plan.machines, plan.transport, plan.changeovers, plan.jobs);
    }

    template <typename Part>
    void operator()(std::optional<Part>& part) const {
        if (part) {
            all(*part);
        }
    }

    template <typename Row>
    void operator()(std::vector<Row>& rows) const {
        for (Row& row : rows) {
            all(row);
        }
    }

    template <typename... Parts>
    void all(Parts&... parts) const {
        ((*this)(parts), ...);
    }
};

} // namespace

const References kMachineReferences{renameMachine, dropMachines, describeMachineUses};
const References kCalendarReferences{renameCalendar, dropCalendars, describeCalendarUses};
const References kOrderReferences{renameOrder, dropOrders, describeOrderUses};

double secondsInUnit(double seconds, Unit unit) {
    // Whole microseconds make good what an earlier conversion cut off.
    const double microseconds = std::round(seconds * 1e6);
    return std::floor(microseconds * 1e4 / static_cast<double>(ticksPer(unit))) / 1e10;
}

void convertUnit(Plan& plan, Unit unit) {
    const auto secondsEach = static_cast<double>(ticksPer(plan.unit));
    TimeVisitor{[&](double& time) { time = secondsInUnit(time * secondsEach, unit); }}(plan);
    plan.unit = unit;
}

bool hasTimesInUnit(Plan plan) {
    bool found = false;
    TimeVisitor{[&](double& time) { found = found || time != 0; }}(plan);
    return found;
}

} // namespace gantry
