#include "engine/timing/machine_cursor.h"

namespace gantry {

Time MachineCursor::passLock(const Problem& problem, OperationId id) {
    const MachineId machine = problem.options[problem.operations[id].options.first].machine;
    const std::vector<OperationId>& locked = problem.machines[machine].locked;
    Time setups = 0;
    for (; locksPassed <= problem.operations[id].lockPosition; ++locksPassed) {
        last = bookLocked(problem, last.option, locked[locksPassed]);
        setups += last.setup;
    }
    return setups;
}

} // namespace gantry
