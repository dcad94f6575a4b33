#include "engine/schedule/numbered_loads.h"

namespace gantry {

NumberedLoads::NumberedLoads(const Problem& problem, const Schedule& schedule)
    : Loads(problem, schedule), numbers_(schedule.slotOf.size()) {
    std::vector<int> last(problem.machines.size());
    for (const OperationId id : schedule.order) {
        if (const MachineId machine = schedule.slotOf[id].machine; problem.machines[machine].isBatch() && !rides(id)) {
            numbers_[id] = ++last[machine];
            ++count_;
        }
    }
}

std::string loadId(const Problem& problem, const Schedule& schedule, const NumberedLoads& loads, OperationId id) {
    const int number = loads.numberOf(id);
    return number == 0 ? std::string()
                       : problem.machines[schedule.slotOf[id].machine].id + " #" + std::to_string(number);
}

} // namespace gantry
