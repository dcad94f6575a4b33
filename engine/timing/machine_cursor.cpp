#include "engine/timing/machine_cursor.h"

namespace gantry {

Time MachineCursor::append(const Problem& problem, const Load& load, Workforce* workforce) {
    const std::vector<OperationId>& locked = problem.machines[problem.options[load.option].machine].locked;
    Time setups = 0;
    while (!vacancy.admits(problem, last, load)) {
        if (locksPassed == std::ssize(locked)) {
            return setups +
                   begin(problem, load,
                         workforce == nullptr ? bookAfter(problem, last, load) : workforce->tryAfter(last, load),
                         workforce);
        }
        const OperationId lock = locked[locksPassed];
        if (const std::optional<Booking> booking = tryBefore(problem, load, lock, workforce)) {
            return setups + begin(problem, load, *booking, workforce);
        }
        setups += pass(problem, lock);
    }
    last = last.forRider(load.option);
    rides = true;
    vacancy.room -= load.size(problem);
    if (workforce != nullptr) {
        workforce->tryRiding(last);
    }
    return setups;
}

std::optional<Booking> MachineCursor::tryBefore(const Problem& problem, const Load& load, OperationId id,
                                                Workforce* workforce) const {
    const Booking lock = bookLocked(problem, kNone, id);
    const Load behind = lockedLoad(problem, id);
    if (workforce != nullptr && !expectsBridges) {
        return workforce->tryBetween(last, load, behind, lock);
    }
    const Booking booking = workforce == nullptr ? bookAfter(problem, last, load) : workforce->tryAfter(last, load);
    const Time setup =
        expectsBridges ? problem.leastSetupTime(load.option, lock.option) : problem.setupTime(load.option, lock.option);
    return hasRoomForSetup(problem, setupFloor(problem, booking, behind), setup, lock) ? std::optional(booking)
                                                                                       : std::nullopt;
}

Time MachineCursor::begin(const Problem& problem, const Load& load, const Booking& booking,
                          const Workforce* workforce) {
    last = booking;
    rides = false;
    if (problem.options[load.option].kind == MachineKind::Batch) {
        const std::span<const Stint> work = workforce == nullptr ? std::span<const Stint>() : workforce->triedWork();
        vacancy = vacancyOf(problem, load, setupStartOf(problem, booking, work));
    }
    return booking.setup;
}

Time MachineCursor::passLock(const Problem& problem, OperationId id) {
    const MachineId machine = problem.options[problem.operations[id].options.first].machine;
    const std::vector<OperationId>& locked = problem.machines[machine].locked;
    Time setups = 0;
    while (locksPassed <= problem.operations[id].lockPosition) {
        setups += pass(problem, locked[locksPassed]);
    }
    return setups;
}

Time MachineCursor::pass(const Problem& problem, OperationId id) {
    const Booking lock = bookLocked(problem, last.option, id);
    const Machine& machine = problem.machines[lock.machine];
    if (machine.hasShortcuts() || machine.isBatch()) {
        const Load load = lockedLoad(problem, id);
        const Time floor = setupFloor(problem, last, load);
        brokeLock = brokeLock || (machine.hasShortcuts() && !hasRoomForSetup(problem, floor, lock.setup, lock));
        vacancy = vacancyOf(problem, load, setupStartOfLock(problem, lock, floor));
    }
    last = lock;
    ++locksPassed;
    return lock.setup;
}

/// Work that has gone before a lock may have given its setup to other people, at any time from `floor` on.
Time MachineCursor::setupStartOfLock(const Problem& problem, const Booking& lock, Time floor) const {
    if (problem.needsOf(lock.option) == nullptr || lock.setup == 0) {
        return setupStartOf(problem, lock);
    }
    const Work& reserved = problem.reserved[problem.options[lock.option].operation];
    const bool isAsReserved = expectsBridges || last.option == kNone ||
                              problem.operations[problem.options[last.option].operation].lockedStart;
    return isAsReserved && !reserved.empty() ? std::max(floor, reserved.front().begin) : floor;
}

} // namespace gantry
