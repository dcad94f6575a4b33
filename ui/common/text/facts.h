#pragma once

#include "ui/common/scheduled_plan.h"

#include <QString>

#include <vector>

// What the window and the reports say about a schedule, as plain text.
namespace gantry {

struct Fact {
    QString label;
    QString value;
    bool alarming = false;
};

struct FactSheet {
    QString title;
    std::vector<Fact> facts;
};

/// Those that have a value.
std::vector<Fact> givenFacts(std::vector<Fact> facts);

/// Those that mean something for this plan: there is no "Transport" in a shop without any.
std::vector<Fact> keyFigures(const ScheduledPlan& shown);

/// Its machine, people and times.
std::vector<Fact> slotFacts(const ScheduledPlan& shown, const Slot& slot);

std::vector<FactSheet> operationAndOrderFacts(const ScheduledPlan& shown, OperationId id);

FactSheet orderFacts(const ScheduledPlan& shown, JobId id);

/// "P-4121 · C-17", as far as the order has them.
QString itemAndCustomer(const PlanJob& job);

/// "WO-1 – Flange · P-4121 · C-17", for a list to choose from.
QString orderEntry(const PlanJob& job);

/// The operation's own, or else its order's. May be empty.
const std::string& familyOf(const Plan& plan, const Problem& problem, OperationId id);

/// Its name, or else its id.
QString machineLabel(const Plan& plan, MachineId machine);

} // namespace gantry
