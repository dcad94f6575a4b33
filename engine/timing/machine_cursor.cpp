#include "engine/timing/machine_cursor.h"

namespace gantry {

Time MachineCursor::appendAmongLocks(const Problem& problem, OptionId option, Time arrival) {
    const std::vector<OperationId>& locked = problem.machines[problem.options[option].machine].locked;
    Time setups = 0;
    Booking booking = bookAfter(problem, last, option, arrival);
    while (locksPassed < std::ssize(locked)) {
        const Booking lock = bookLocked(problem, last.option, locked[locksPassed]);
        const Time setup =
            expectsBridges ? problem.leastSetupTime(option, lock.option) : problem.setupTime(option, lock.option);
        if (hasRoomForSetup(problem, booking.end, setup, lock)) {
            break;
        }
        setups += pass(problem, lock);
        booking = bookAfter(problem, last, option, arrival);
    }
    last = booking;
    return setups + booking.setup;
}

Time MachineCursor::append(const Problem& problem, OptionId option, Time arrival, Workforce& workforce) {
    const std::vector<OperationId>& locked = problem.machines[problem.options[option].machine].locked;
    Time setups = 0;
    while (locksPassed < std::ssize(locked)) {
        const Booking lock = bookLocked(problem, last.option, locked[locksPassed]);
        const std::optional<Booking> booking = expectsBridges ? workforce.tryAfter(last, option, arrival)
                                                              : workforce.tryBetween(last, option, arrival, lock);
        if (booking && hasRoomForSetup(problem, booking->end, problem.leastSetupTime(option, lock.option), lock)) {
            last = *booking;
            return setups + last.setup;
        }
        setups += pass(problem, lock);
    }
    last = workforce.tryAfter(last, option, arrival);
    return setups + last.setup;
}

Time MachineCursor::passLock(const Problem& problem, OperationId id) {
    const MachineId machine = problem.options[problem.operations[id].options.first].machine;
    const std::vector<OperationId>& locked = problem.machines[machine].locked;
    Time setups = 0;
    while (locksPassed <= problem.operations[id].lockPosition) {
        setups += pass(problem, bookLocked(problem, last.option, locked[locksPassed]));
    }
    return setups;
}

Time MachineCursor::pass(const Problem& problem, const Booking& lock) {
    brokeLock = brokeLock || (problem.machines[lock.machine].hasShortcuts() &&
                              !hasRoomForSetup(problem, last.end, lock.setup, lock));
    last = lock;
    ++locksPassed;
    return lock.setup;
}

} // namespace gantry
