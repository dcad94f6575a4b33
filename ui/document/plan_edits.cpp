#include "ui/document/plan_edits.h"

#include "engine/model/message.h"
#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"

#include <cmath>
#include <functional>

namespace gantry {
namespace {

using Names = std::vector<std::string>;

/// In every field of that kind.
template <FieldKind kKind>
void renameIn(Plan& plan, const std::string& from, const std::string& to) {
    forEachValue(plan, [&]<typename Value>(const FieldDescription& description, Value& value) {
        if constexpr (std::same_as<Value, std::string>) {
            if (description.kind == kKind && value == from) {
                value = to;
            }
        } else if constexpr (std::same_as<Value, Names>) {
            if (description.kind == kKind) {
                std::ranges::replace(value, from, to);
            }
        }
    });
}

/// `sentence` has places for the number of names, and for the first of them.
void addUse(QStringList& uses, const QString& sentence, const Names& names) {
    constexpr std::size_t kMostNames = 5;
    if (!names.empty()) {
        uses.push_back(
            sentence.arg(decimalText(static_cast<double>(names.size())), toText(listText(names, kMostNames))));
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

void dropCalendars(Plan& plan, const IdSet& ids) {
    for (const std::string& id : ids) {
        renameIn<FieldKind::CalendarName>(plan, id, {});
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

// The number in a value, if it has one.
double* numberIn(double& value) {
    return &value;
}

double* numberIn(Moment& moment) {
    return std::get_if<double>(&moment);
}

template <typename Value>
double* numberIn(Value& /*value*/) {
    return nullptr;
}

template <typename Value>
double* numberIn(std::optional<Value>& value) {
    return value ? numberIn(*value) : nullptr;
}

void forEachNumberInUnit(Plan& plan, const std::function<void(double&)>& visit) {
    forEachValue(plan, [&](const FieldDescription& description, auto& value) {
        if (double* number = numberIn(value); number != nullptr && description.kind != FieldKind::Plain) {
            visit(*number);
        }
    });
}

} // namespace

const References kMachineReferences{renameIn<FieldKind::MachineName>, dropMachines, describeMachineUses};
const References kCalendarReferences{renameIn<FieldKind::CalendarName>, dropCalendars, describeCalendarUses};
const References kOrderReferences{renameIn<FieldKind::OrderName>, dropOrders, describeOrderUses};

double secondsInUnit(double seconds, Unit unit) {
    // Whole microseconds make good what an earlier conversion cut off.
    const double microseconds = std::round(seconds * 1e6);
    return std::floor(microseconds * 1e4 / static_cast<double>(ticksPer(unit))) / 1e10;
}

void convertUnit(Plan& plan, Unit unit) {
    const auto secondsEach = static_cast<double>(ticksPer(plan.unit));
    forEachNumberInUnit(plan, [&](double& time) { time = secondsInUnit(time * secondsEach, unit); });
    plan.unit = unit;
}

bool hasTimesInUnit(Plan plan) {
    bool found = false;
    forEachNumberInUnit(plan, [&](double& time) { found = found || time != 0; });
    return found;
}

} // namespace gantry
