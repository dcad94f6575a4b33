#include "engine/timing/machine_cursor.h"

namespace gantry {

Time MachineCursor::appendAmongLocks(const Problem& problem, OptionId option, Time arrival) {
    const std::vector<OperationId>& locked = problem.machines[problem.options[option].machine].locked;
    Time setups = 0;
    Booking booking = bookAfter(problem, last, option, arrival);
    for (; locksPassed < std::ssize(locked); ++locksPassed) {
        const Booking lock = bookLocked(problem, last.option, locked[locksPassed]);
        if (fitsBefore(problem, booking, lock)) {
            break;
        }
        setups += lock.setup;
        last = lock;
        booking = bookAfter(problem, last, option, arrival);
    }
    last = booking;
    return setups + booking.setup;
}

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
