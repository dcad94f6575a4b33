#include "ui/report/dispatch_list.h"

#include "engine/model/centres.h"
#include "ui/common/text/staff_facts.h"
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

QString queueSummary(const ScheduledPlan& shown, const std::vector<OperationId>& queue) {
    const Problem& problem = *shown.problem;
    const std::vector<Slot>& slotOf = shown.schedule->slotOf;
    Span period{kNever, 0};
    Time setup = 0;
    Time processing = 0;
    for (const OperationId id : queue) {
        period = {std::min(period.begin, slotOf[id].setupStart), std::max(period.end, slotOf[id].end)};
        setup += setupOf(problem, slotOf[id]);
        processing += processingOf(problem, slotOf[id]);
    }
    return joinedRemarks({periodLabel(problem.timebase, period), Text::tr("Operations: %L1").arg(queue.size()),
                          Text::tr("Processing: %1").arg(durationLabel(problem.timebase, processing)),
                          setup > 0 ? Text::tr("Setup: %1").arg(durationLabel(problem.timebase, setup)) : QString()});
}

} // namespace

void addDispatchLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt, bool byCentre) {
    const Plan& plan = *shown.plan;
    const Centres centres(plan);
    const auto isInCentre = [&](MachineId machine) { return byCentre && !plan.machines[machine].centre.empty(); };
    // A centre's list takes the place of that of its first machine.
    std::vector<std::vector<OperationId>> queues(plan.machines.size());
    for (const OperationId id : operationsIn(*shown.schedule, excerpt)) {
        const MachineId machine = shown.schedule->slotOf[id].machine;
        queues[isInCentre(machine) ? centres.all().at(plan.machines[machine].centre).front() : machine].push_back(id);
    }
    for (const MachineId machine : shown.problem->machineIds()) {
        if (std::vector<OperationId>& queue = queues[machine]; !queue.empty()) {
            const QString name =
                isInCentre(machine) ? toText(plan.machines[machine].centre) : machineLabel(plan, machine);
            document.startSection(Text::tr("Dispatch list: %1").arg(name));
            document.addHeading(name);
            document.addText(queueSummary(shown, queue));
            addOperationTable(document, shown, std::move(queue), isInCentre(machine));
        }
    }
}

} // namespace gantry
