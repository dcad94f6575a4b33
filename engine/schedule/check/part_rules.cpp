#include "engine/schedule/check/part_rules.h"

#include "engine/model/decimal.h"

namespace gantry::check {
namespace {

Time processedBy(const Problem& problem, const Schedule& schedule, const OpenHours& open, OperationId id, Time moment) {
    const Slot& slot = schedule.slotOf[id];
    if (slot.work.empty() || problem.operations[id].hasBegun()) {
        return open.between(slot.machine, slot.start, std::clamp(moment, slot.start, slot.end));
    }
    Time processed = 0;
    for (const Stint& stint : stintsIn(slot.work, Phase::Run)) {
        processed += std::max<Time>(0, std::min(moment, stint.end) - stint.begin);
    }
    return processed;
}

} // namespace

std::vector<Message> partFaults(const Problem& problem, const Schedule& schedule, const OpenHours& open,
                                OperationId id) {
    const Operation& operation = problem.operations[id];
    const Slot& own = schedule.slotOf[id];
    const Machine& machine = problem.machines[own.machine];
    const auto text = [&](Time moment) { return problem.timebase.momentText(moment); };
    const Time needed = machine.setupNeedsPart ? own.setupStart : own.start;
    std::vector<Message> faults;
    if (needed < operation.release) {
        faults.push_back(message("it starts at %L1, before its release at %L2", text(needed), text(operation.release)));
    }
    for (const OperationId before : operation.predecessors) {
        const Slot& part = schedule.slotOf[before];
        const Operation& sender = problem.operations[before];
        const Time lag = sender.wait + problem.travel(part.machine, own.machine);
        const Time arrival = part.end + lag;
        if (needed >= arrival) {
            continue;
        }
        const auto processed = [&](OperationId of, Time moment) {
            return processedBy(problem, schedule, open, of, moment);
        };
        const auto share = [&](Time time) {
            return shareRoundedUp(time, sender.transfer, problem.jobs[sender.job].quantity);
        };
        const std::string name = problem.label(before);
        if (sender.transfer == 0 || machine.isBatch() || problem.machines[part.machine].isBatch()) {
            faults.push_back(message("it starts at %L1, but the part arrives from %2 only at %L3", text(needed), name,
                                     text(arrival)));
        } else if (needed - lag < part.start || processed(before, needed - lag) < share(processed(before, part.end))) {
            faults.push_back(message("it starts at %L1, before the first pieces arrive from %2", text(needed), name));
        } else if (const Time all = processed(id, own.end);
                   own.end < arrival || all - processed(id, arrival) < share(all)) {
            faults.push_back(
                message("it runs out of pieces, since the last arrives from %1 only at %L2", name, text(arrival)));
        }
    }
    return faults;
}

} // namespace gantry::check
