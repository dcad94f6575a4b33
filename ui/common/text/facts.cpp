#include "ui/common/text/facts.h"

#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

#include <QLocale>

namespace gantry {
namespace {

void addIfGiven(FactSheet& sheet, const QString& label, const std::string& value) {
    if (!value.empty()) {
        sheet.facts.push_back({label, toText(value)});
    }
}

void addTransport(FactSheet& sheet, const ScheduledPlan& shown, OperationId id) {
    const Problem& problem = *shown.problem;
    for (const OperationId before : problem.operations[id].predecessors) {
        const Span trip = transportSpan(problem, *shown.schedule, before, id);
        if (trip.begin < trip.end) {
            const QString origin = machineLabel(*shown.plan, shown.schedule->slotOf[before].machine);
            const QString time = durationLabel(problem.timebase, trip.end - trip.begin);
            sheet.facts.push_back({Text::tr("Transport"), Text::tr("%1 from %2").arg(time, origin)});
        }
    }
}

void addTransferLot(FactSheet& sheet, const ScheduledPlan& shown, OperationId id) {
    const Problem& problem = *shown.problem;
    const Operation& operation = problem.operations[id];
    if (operation.transfer <= 0) {
        return;
    }
    const auto option = [&](OperationId of) { return optionOf(problem, of, shown.schedule->slotOf[of]); };
    const bool applies = problem.goesAhead(option(id), option(id + 1));
    const QString pieces = Text::tr("%1 of %2 pieces")
                               .arg(decimalText(operation.transfer), decimalText(problem.jobs[operation.job].quantity));
    sheet.facts.push_back({Text::tr("Transfer lot"), applies ? pieces : pieces + '\n' + Text::tr("No effect here")});
    if (applies) {
        sheet.facts.push_back(
            {Text::tr("First pieces leave"),
             momentLabel(problem.timebase, firstPiecesSpan(problem, *shown.schedule, id, id + 1).begin)});
    }
}

/// What it needs in order to start, beside its machine, its people and its part.
void addConditions(FactSheet& sheet, const ScheduledPlan& shown, OperationId id) {
    const Problem& problem = *shown.problem;
    const Operation& operation = problem.operations[id];
    const PlanOperation& written = shown.plan->jobs[operation.job].operations[problem.stepOf(id)];
    const PlanMachine& machine = shown.plan->machines[shown.schedule->slotOf[id].machine];
    if (written.release && operation.release > problem.jobs[operation.job].release) {
        sheet.facts.push_back({Text::tr("Not before"), momentLabel(problem.timebase, operation.release)});
    }
    QStringList rules;
    if (written.noPause || machine.noPause) {
        rules.push_back(Text::tr("No pause"));
    }
    if (machine.setupNeedsPart) {
        rules.push_back(Text::tr("Setup needs part"));
    }
    if (!rules.isEmpty()) {
        sheet.facts.push_back({Text::tr("Conditions"), rules.join('\n')});
    }
}

void addMove(FactSheet& sheet, const ScheduledPlan& shown, OperationId id) {
    const Slot& was = shown.earlier->slotOf[id];
    const Slot& slot = shown.schedule->slotOf[id];
    if (was.machine == kNone) {
        sheet.facts.push_back({Text::tr("Moved"), Text::tr("New in this schedule")});
    }
    if (!hasMoved(was, slot)) {
        return;
    }
    const Timebase& timebase = shown.problem->timebase;
    QStringList changes;
    if (slot.start != was.start) {
        changes.push_back(shiftText(timebase, momentDifference(timebase, was.start, slot.start)));
    }
    if (slot.machine != was.machine) {
        changes.push_back(Text::tr("From %1").arg(machineLabel(*shown.plan, was.machine)));
    }
    sheet.facts.push_back({Text::tr("Moved"), changes.join('\n')});
    if (slot.start != was.start) {
        sheet.facts.push_back({Text::tr("Old start"), momentLabel(timebase, was.start)});
    }
}

FactSheet operationFacts(const ScheduledPlan& shown, OperationId id) {
    const Problem& problem = *shown.problem;
    const Operation& operation = problem.operations[id];
    const PlanOperation& written = shown.plan->jobs[operation.job].operations[problem.stepOf(id)];
    const Slot& slot = shown.schedule->slotOf[id];
    FactSheet sheet{toText(problem.label(id)), {}};
    addIfGiven(sheet, Text::tr("Operation"), written.name);
    std::ranges::move(slotFacts(shown, slot), std::back_inserter(sheet.facts));
    if (operation.wait > 0) {
        sheet.facts.push_back({Text::tr("Wait after"), durationLabel(problem.timebase, operation.wait)});
    }
    addTransferLot(sheet, shown, id);
    addConditions(sheet, shown, id);
    addTransport(sheet, shown, id);
    if (operation.hasBegun()) {
        sheet.facts.push_back(
            {Text::tr("Progress"), operation.progress == Progress::Done ? Text::tr("Done") : Text::tr("Running")});
    } else if (written.lock) {
        sheet.facts.push_back(
            {Text::tr("Locked"), operation.lockedStart ? Text::tr("Machine and start") : Text::tr("Machine")});
    }
    if (shown.earlier) {
        addMove(sheet, shown, id);
    }
    return sheet;
}

} // namespace

std::vector<Fact> givenFacts(std::vector<Fact> facts) {
    std::erase_if(facts, [](const Fact& fact) { return fact.value.isEmpty(); });
    return facts;
}

FactSheet orderFacts(const ScheduledPlan& shown, JobId id) {
    const Problem& problem = *shown.problem;
    const PlanJob& written = shown.plan->jobs[id];
    FactSheet sheet{(written.lotOf.empty() ? Text::tr("Order %1") : Text::tr("Lot %1")).arg(toText(written.id)), {}};
    addIfGiven(sheet, Text::tr("Name"), written.name);
    addIfGiven(sheet, Text::tr("Item"), written.item);
    addIfGiven(sheet, Text::tr("Customer"), written.customer);
    addIfGiven(sheet, Text::tr("Family"), written.family);
    sheet.facts.push_back({Text::tr("Quantity"), decimalText(written.quantity)});
    sheet.facts.push_back(
        {Text::tr("Complete"), momentLabel(problem.timebase, completionOf(problem, *shown.schedule, id))});
    if (const std::optional<Time> due = problem.jobs[id].due) {
        const Time delay = delayOf(problem, *shown.schedule, id);
        sheet.facts.push_back({Text::tr("Due"), momentLabel(problem.timebase, *due)});
        sheet.facts.push_back(
            {Text::tr("Status"),
             delay > 0 ? Text::tr("%1 late").arg(durationLabel(problem.timebase, delay)) : Text::tr("On time"),
             delay > 0});
    }
    if (!written.lotOf.empty()) {
        const ScheduledOrder order = orderWith(problem, *shown.schedule, id);
        sheet.facts.push_back({Text::tr("Lot of"),
                               Text::tr("%1: quantity %2, complete %3")
                                   .arg(toText(written.lotOf), decimalText(quantityOf(shown.plan->jobs, order.lots)),
                                        momentLabel(problem.timebase, order.completion)),
                               order.delay > 0});
    }
    return sheet;
}

std::vector<Fact> keyFigures(const ScheduledPlan& shown) {
    const Problem& problem = *shown.problem;
    const ObjectiveValues& values = shown.schedule->objectives;
    std::vector<Fact> figures{{problem.timebase.hasDates() ? Text::tr("Ends") : objectiveTitle(Objective::Makespan),
                               momentLabel(problem.timebase, static_cast<Time>(values[Objective::Makespan]))}};
    const auto addTotal = [&](Objective objective, bool applies) {
        if (applies) {
            figures.push_back({figureTitle(objective, problem), durationLabel(problem.timebase, values[objective])});
        }
    };
    if (problem.hasDueDates()) {
        const int late = lateOrderCount(problem, *shown.schedule);
        figures.push_back(
            {Text::tr("Late orders"), Text::tr("%L1 of %L2").arg(late).arg(orderCount(problem)), late > 0});
    }
    addTotal(Objective::Tardiness, values[Objective::Tardiness] > 0);
    if (shown.earlier) {
        figures.push_back(
            {Text::tr("Moved"),
             Text::tr("%L1 of %L2").arg(movedCount(*shown.earlier, *shown.schedule)).arg(problem.operationCount())});
    }
    addTotal(Objective::Setup, problem.hasSetups());
    addTotal(Objective::Transport, !problem.transport.empty());
    figures.push_back({Text::tr("Machine use"), percentText(utilisation(problem, *shown.schedule))});
    return figures;
}

std::vector<Fact> slotFacts(const ScheduledPlan& shown, const Slot& slot) {
    const Problem& problem = *shown.problem;
    std::vector<Fact> facts{{Text::tr("Machine"), machineLabel(*shown.plan, slot.machine)}};
    const auto addDuration = [&](const QString& label, Time ticks) {
        if (ticks > 0) {
            facts.push_back({label, durationLabel(problem.timebase, ticks)});
        }
    };
    std::ranges::move(staffFacts(*shown.plan, slot), std::back_inserter(facts));
    facts.push_back({Text::tr("Starts"), momentLabel(problem.timebase, slot.start)});
    facts.push_back({Text::tr("Ends"), momentLabel(problem.timebase, slot.end)});
    addDuration(Text::tr("Setup"), setupOf(problem, slot));
    addDuration(Text::tr("Processing"), processingOf(problem, slot));
    return facts;
}

std::vector<FactSheet> operationAndOrderFacts(const ScheduledPlan& shown, OperationId id) {
    return {operationFacts(shown, id), orderFacts(shown, shown.problem->operations[id].job)};
}

QString itemAndCustomer(const PlanJob& job) {
    return joinedRemarks({toText(job.item), toText(job.customer)});
}

QString orderEntry(const PlanJob& job) {
    const QString about = joinedRemarks({job.name == job.item ? QString() : toText(job.name), itemAndCustomer(job)});
    return about.isEmpty() ? toText(job.id) : Text::tr("%1 – %2").arg(toText(job.id), about);
}

const std::string& familyOf(const Plan& plan, const Problem& problem, OperationId id) {
    const PlanJob& job = plan.jobs[problem.operations[id].job];
    const std::string& own = job.operations[problem.stepOf(id)].family;
    return own.empty() ? job.family : own;
}

QString machineLabel(const Plan& plan, MachineId machine) {
    const PlanMachine& written = plan.machines[machine];
    return toText(written.name.empty() ? written.id : written.name);
}

} // namespace gantry
