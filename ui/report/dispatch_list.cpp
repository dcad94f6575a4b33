#include "ui/report/dispatch_list.h"

#include "engine/model/centres.h"
#include "ui/common/text/staff_facts.h"
#include "ui/report/load_list.h"
#include "ui/report/outside_list.h"
#include "ui/report/report_text.h"
#include "ui/report/work_list.h"

#include <algorithm>

namespace gantry {
namespace {

void addOperationTable(PagedDocument& document, const ScheduledPlan& shown, std::vector<OperationId> operations,
                       bool ofCentre) {
    WorkList list(document, shown, operations);
    if (ofCentre) {
        list.add(Text::tr("Machine"), &DispatchEntry::machine);
    }
    list.addWhatIsMade(CellTone::Strong);
    list.addIfUsed(Text::tr("Setup"), &DispatchEntry::setup);
    list.add(Text::tr("Start"), &DispatchEntry::start, CellTone::Strong);
    list.add(Text::tr("End"), &DispatchEntry::end);
    list.add(Text::tr("From"), &DispatchEntry::origin);
    list.add(Text::tr("To"), &DispatchEntry::destination);
    list.addUrgency();
    std::move(list).finish([shown, queue = std::make_shared<const std::vector<OperationId>>(std::move(operations))](
                               int row) { return staffFacts(*shown.plan, shown.schedule->slotOf[(*queue)[row]]); });
}

QString queueSummary(const ScheduledPlan& shown, const NumberedLoads& loads, const std::vector<OperationId>& queue) {
    const Problem& problem = *shown.problem;
    const std::vector<Slot>& slotOf = shown.schedule->slotOf;
    const Machine& machine = problem.machines[slotOf[queue.front()].machine];
    Span period{kNever, 0};
    Time setup = 0;
    Time processing = 0;
    int loadCount = 0;
    for (const OperationId id : queue) {
        if (!loads.rides(id)) {
            period = {std::min(period.begin, slotOf[id].setupStart), std::max(period.end, slotOf[id].end)};
            setup += setupOf(problem, slotOf[id]);
            processing += processingOf(problem, slotOf[id]);
            ++loadCount;
        }
    }
    QString extent = joinedRemarks({periodLabel(problem.timebase, period),
                                    machine.isBatch() ? Text::tr("Loads: %L1").arg(loadCount) : QString(),
                                    Text::tr("Operations: %L1").arg(queue.size())});
    if (machine.isUnlimited()) {
        return extent;
    }
    return joinedRemarks({extent, Text::tr("Processing: %1").arg(durationLabel(problem.timebase, processing)),
                          setup > 0 ? Text::tr("Setup: %1").arg(durationLabel(problem.timebase, setup)) : QString()});
}

/// By machine: the first of those in its centre whose list it shares, or kNone. Each kind of machine has another kind
/// of list, so in a centre of several kinds only the ordinary ones share theirs.
std::vector<MachineId> headsOfCentres(const ScheduledPlan& shown) {
    const auto kindOf = [&](MachineId machine) { return shown.problem->machines[machine].kind; };
    std::vector<MachineId> heads(shown.plan->machines.size(), kNone);
    const Centres centres(*shown.plan);
    for (const auto& [name, machines] : centres.all()) {
        const MachineKind first = kindOf(machines.front());
        const bool areAlike = std::ranges::count(machines, first, kindOf) == std::ssize(machines);
        const MachineKind sharing = areAlike ? first : MachineKind::Single;
        const auto head = std::ranges::find(machines, sharing, kindOf);
        for (const MachineId machine : machines) {
            heads[machine] = kindOf(machine) == sharing ? *head : kNone;
        }
    }
    return heads;
}

} // namespace

void addDispatchLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt, bool byCentre) {
    const Plan& plan = *shown.plan;
    const NumberedLoads loads(*shown.problem, *shown.schedule);
    const std::vector<MachineId> heads = byCentre ? headsOfCentres(shown) : std::vector(plan.machines.size(), kNone);
    // A centre's list takes the place of that of its first machine.
    std::vector<std::vector<OperationId>> queues(plan.machines.size());
    for (const OperationId id : operationsIn(*shown.schedule, excerpt)) {
        const MachineId machine = shown.schedule->slotOf[id].machine;
        queues[heads[machine] != kNone ? heads[machine] : machine].push_back(id);
    }
    for (const MachineId machine : shown.problem->machineIds()) {
        std::vector<OperationId>& queue = queues[machine];
        if (queue.empty()) {
            continue;
        }
        const bool ofCentre = heads[machine] != kNone;
        const QString name = ofCentre ? toText(plan.machines[machine].centre) : machineLabel(plan, machine);
        document.startSection(Text::tr("Dispatch list: %1").arg(name));
        document.addHeading(name);
        document.addText(queueSummary(shown, loads, queue));
        switch (shown.problem->machines[machine].kind) {
        case MachineKind::Single:
            addOperationTable(document, shown, std::move(queue), ofCentre);
            break;
        case MachineKind::Batch:
            addLoadList(document, shown, loads, queue, ofCentre);
            break;
        case MachineKind::Unlimited:
            addOutsideList(document, shown, excerpt, queue, ofCentre);
            break;
        }
    }
}

} // namespace gantry
