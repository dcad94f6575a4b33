#include "engine/schedule/loads.h"

#include <functional>
#include <numeric>

namespace gantry {

Loads::Loads(const Problem& problem, const Schedule& schedule)
    : members_(schedule.slotOf.size()), ranges_(members_.size()) {
    std::iota(members_.begin(), members_.end(), 0);
    const auto isInBatch = [&](OperationId id) {
        const MachineId machine = schedule.slotOf[id].machine;
        return machine != kNone && problem.machines[machine].isBatch();
    };
    const auto timesOf = [&](OperationId id) {
        const Slot& slot = schedule.slotOf[id];
        return std::tuple(slot.machine, slot.setupStart, slot.start, slot.end);
    };
    std::ranges::sort(std::ranges::partition(members_, std::not_fn(isInBatch)), {}, [&](OperationId id) {
        const Operation& operation = problem.operations[id];
        return std::tuple(timesOf(id), !operation.lockedStart, operation.carrier != kNone, id);
    });
    for (int first = 0, end = 1; first < std::ssize(members_); first = end++) {
        while (end < std::ssize(members_) && isInBatch(members_[first]) &&
               timesOf(members_[end]) == timesOf(members_[first])) {
            ++end;
        }
        for (const OperationId id : std::span(members_).subspan(first, end - first)) {
            ranges_[id] = {first, end - first};
        }
    }
}

double sizeOf(const Problem& problem, std::span<const OperationId> load) {
    double size = 0;
    for (const OperationId id : load) {
        size += static_cast<double>(problem.operations[id].size);
    }
    return size / static_cast<double>(problem.wholeSize);
}

double capacityOf(const Problem& problem, MachineId machine) {
    return static_cast<double>(problem.machines[machine].capacity) / static_cast<double>(problem.wholeSize);
}

} // namespace gantry
