#include "ui/document/plan_edits.h"

#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"
#include "ui/document/references.h"

#include <cmath>
#include <functional>

namespace gantry {
namespace {

template <FieldKind kKind>
void renameAll(Plan& plan, const std::string& from, const std::string& to) {
    renameIn(plan, kKind, from, to);
}

auto touchesAny(const IdSet& machines) {
    return [&machines](const PlanTransport& leg) { return machines.contains(leg.from) || machines.contains(leg.to); };
}

auto isOnAny(const IdSet& machines) {
    return [&machines](const auto& row) { return machines.contains(row.machine); };
}

/// The work centres of these machines, or of all others.
IdSet centresOf(const Plan& plan, const IdSet& ids, bool ofThese) {
    IdSet centres;
    for (const PlanMachine& machine : plan.machines) {
        if (!machine.centre.empty() && ids.contains(machine.id) == ofThese) {
            centres.insert(machine.centre);
        }
    }
    return centres;
}

/// An option for a work centre goes with the last of its machines.
auto goesWith(const Plan& plan, const IdSet& ids) {
    return [&ids, hit = centresOf(plan, ids, true), kept = centresOf(plan, ids, false)](const PlanOption& option) {
        return ids.contains(option.machine) || (hit.contains(option.centre) && !kept.contains(option.centre));
    };
}

void dropMachines(Plan& plan, const IdSet& ids) {
    const auto goes = goesWith(plan, ids);
    std::erase_if(plan.transport, touchesAny(ids));
    std::erase_if(plan.changeovers, isOnAny(ids));
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            std::erase_if(operation.options, std::cref(goes));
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
    const auto goes = goesWith(plan, ids);
    const auto isStranded = [&](const PlanOperation& step) {
        return !step.options.empty() && std::ranges::all_of(step.options, std::cref(goes));
    };
    const auto isHit = [&ids, centres = centresOf(plan, ids, true)](const PlanOption& option) {
        return ids.contains(option.machine) || centres.contains(option.centre);
    };
    const auto isNarrowed = [&](const PlanOperation& step) {
        return std::ranges::any_of(step.options, std::cref(isHit)) && !isStranded(step);
    };
    const auto isLocked = [&](const PlanOperation& step) { return step.lock && ids.contains(step.lock->machine); };
    const auto hasBegun = [&](const PlanOperation& step) { return step.actual && ids.contains(step.actual->machine); };
    QStringList uses;
    addUse(uses, Text::tr("Operations that will be left without a machine (%1): %2"),
           operationsWhere(plan, isStranded));
    addUse(uses, Text::tr("Operations that will keep their other machines (%1): %2"),
           operationsWhere(plan, isNarrowed));
    addUse(uses, Text::tr("Operations that will be unlocked (%1): %2"), operationsWhere(plan, isLocked));
    addUse(uses, Text::tr("Operations that will no longer count as running or done (%1): %2"),
           operationsWhere(plan, hasBegun));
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
        renameIn(plan, FieldKind::CalendarName, id, {});
    }
}

QStringList describeCalendarUses(const Plan& plan, const IdSet& ids) {
    const auto hasOne = [&](const auto& row) { return ids.contains(row.calendar); };
    QStringList uses;
    addUse(uses, Text::tr("Machines that will then work around the clock (%1): %2"), idsWhere(plan.machines, hasOne));
    addUse(uses, Text::tr("People and tools that will then be there around the clock (%1): %2"),
           idsWhere(plan.resources, hasOne));
    return uses;
}

void dropOrders(Plan& plan, const IdSet& ids) {
    for (PlanJob& job : plan.jobs) {
        std::erase_if(job.after, [&](const std::string& id) { return ids.contains(id); });
    }
}

QStringList describeOrderUses(const Plan& plan, const IdSet& ids) {
    const auto goes = [&](const std::string& id) { return ids.contains(id); };
    const Names waiting =
        idsWhere(plan.jobs, [&](const PlanJob& job) { return !goes(job.id) && std::ranges::any_of(job.after, goes); });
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

const References kMachineReferences{renameAll<FieldKind::MachineName>, dropMachines, describeMachineUses};
const References kCalendarReferences{renameAll<FieldKind::CalendarName>, dropCalendars, describeCalendarUses};
const References kOrderReferences{renameAll<FieldKind::OrderName>, dropOrders, describeOrderUses};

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
