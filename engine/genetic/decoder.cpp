#include "engine/genetic/decoder.h"

namespace gantry {

ObjectiveValues Decoder::decode(const Chromosome& genes) {
    decisions_.order = reader_.read(genes.sequence);
    decisions_.options = genes.options;
    if (!inserts()) {
        appended_ = timeSequence(problem_, decisions_);
        return appended_.objectives;
    }
    builder_.clear();
    for (const OperationId id : decisions_.order) {
        builder_.book(genes.options[id]);
    }
    return builder_.objectives();
}

double Decoder::crowding() const {
    struct Use {
        Time processing = 0;
        Time end = 0;
    };
    std::vector<Use> uses(problem_.machines.size());
    for (const OperationId id : problem_.operationIds()) {
        const Option& option = problem_.options[decisions_.options[id]];
        Use& use = uses[option.machine];
        use.processing += option.processing;
        use.end = std::max(use.end, inserts() ? builder_.bookings()[id].end : appended_.slotOf[id].end);
    }
    std::erase_if(uses, [](const Use& use) { return use.processing == 0; });
    double sum = 0;
    for (const Use& use : uses) {
        sum += static_cast<double>(use.processing) / static_cast<double>(use.end);
    }
    return uses.empty() ? 1 : sum / static_cast<double>(uses.size());
}

std::vector<OperationId> Decoder::machinePredecessors() const {
    std::vector<OperationId> predecessors(problem_.operations.size(), kNone);
    for (const MachineId machine : problem_.machineIds()) {
        OperationId before = kNone;
        for (const OperationId id : builder_.queue(machine)) {
            predecessors[id] = std::exchange(before, id);
        }
    }
    return predecessors;
}

void Decoder::writeBack(std::vector<JobId>& sequence) const {
    if (!inserts()) {
        return;
    }
    const std::vector<OperationId> ranBefore = machinePredecessors();
    std::vector<char> reached(problem_.operations.size());
    const auto isNew = [&](OperationId id) { return id != kNone && reached[id] == 0; };
    // The old order, except that all that an operation waits for is written before it.
    std::vector<OperationId> waiting;
    const auto reach = [&](OperationId id) {
        reached[id] = 1;
        waiting.push_back(id);
    };
    sequence.clear();
    for (const OperationId next : decisions_.order) {
        if (isNew(next)) {
            reach(next);
        }
        while (!waiting.empty()) {
            const Operation& operation = problem_.operations[waiting.back()];
            if (const auto part = std::ranges::find_if(operation.predecessors, isNew);
                part != operation.predecessors.end()) {
                reach(*part);
            } else if (isNew(ranBefore[waiting.back()])) {
                reach(ranBefore[waiting.back()]);
            } else {
                sequence.push_back(operation.job);
                waiting.pop_back();
            }
        }
    }
}

} // namespace gantry
