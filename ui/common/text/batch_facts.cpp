#include "ui/common/text/batch_facts.h"

#include "ui/common/text/text.h"

namespace gantry {
namespace {

MachineId machineOfLoad(const ScheduledPlan& shown, std::span<const OperationId> load) {
    return shown.schedule->slotOf[load.front()].machine;
}

Fact memberFact(const ScheduledPlan& shown, OperationId id) {
    const Problem& problem = *shown.problem;
    const JobId job = problem.operations[id].job;
    const bool isLate = delayOf(problem, *shown.schedule, job) > 0;
    return {toText(problem.label(id)),
            joinedRemarks({percentText(fillOf(shown, {&id, 1})), toText(problem.jobs[job].item),
                           isLate ? Text::tr("late") : QString()}),
            isLate};
}

} // namespace

double fillOf(const ScheduledPlan& shown, std::span<const OperationId> load) {
    return sizeOf(*shown.problem, load) / capacityOf(*shown.problem, machineOfLoad(shown, load));
}

QString fillText(const ScheduledPlan& shown, std::span<const OperationId> load) {
    //: The room that a load takes, the capacity of its machine, and that as a percentage.
    return Text::tr("%1 of %2 (%3)")
        .arg(decimalText(sizeOf(*shown.problem, load)),
             decimalText(capacityOf(*shown.problem, machineOfLoad(shown, load))), percentText(fillOf(shown, load)));
}

QString orderCountText(std::span<const OperationId> load) {
    //: Two or more.
    return load.size() > 1 ? Text::tr("%L1 orders").arg(load.size()) : QString();
}

QString loadSummary(const ScheduledPlan& shown, std::span<const OperationId> load) {
    return joinedRemarks({orderCountText(load), percentText(fillOf(shown, load))});
}

QString loadTitle(const NumberedLoads& loads, OperationId id) {
    return Text::tr("Load %L1").arg(loads.numberOf(id));
}

FactSheet batchFacts(const ScheduledPlan& shown, const NumberedLoads& loads, OperationId id) {
    constexpr std::size_t kMostMembers = 20;
    const std::span<const OperationId> load = loads.with(id);
    FactSheet sheet{loadTitle(loads, id),
                    givenFacts({{Text::tr("Filled"), fillText(shown, load)},
                                {Text::tr("Family"), toText(familyOf(*shown.plan, *shown.problem, id))}})};
    for (const OperationId member : load.first(load.size() > 1 ? std::min(kMostMembers, load.size()) : 0)) {
        sheet.facts.push_back(memberFact(shown, member));
    }
    if (load.size() > kMostMembers) {
        sheet.facts.push_back({{}, Text::tr("and %L1 more").arg(load.size() - kMostMembers)});
    }
    return sheet;
}

FactSheet wholeLoadFacts(const ScheduledPlan& shown, const NumberedLoads& loads, OperationId id) {
    FactSheet sheet = batchFacts(shown, loads, id);
    std::ranges::move(slotFacts(shown, shown.schedule->slotOf[id]), std::back_inserter(sheet.facts));
    return sheet;
}

std::vector<Fact> batchMachineFacts(const ScheduledPlan& shown, MachineId machine) {
    const std::vector<OperationId> queue = std::move(machineQueues(*shown.problem, *shown.schedule)[machine]);
    const int count = queue.empty() ? 0 : NumberedLoads(*shown.problem, *shown.schedule).numberOf(queue.back());
    return givenFacts({{Text::tr("Loads"), decimalText(count)},
                       {Text::tr("Average fill"), count > 0 ? percentText(fillOf(shown, queue) / count) : QString()}});
}

} // namespace gantry
