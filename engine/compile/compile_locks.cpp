#include "engine/compile/bridge_search.h"
#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/timing/link.h"

namespace gantry {
namespace {

/// Checks that the operations with a locked start form a feasible schedule, by themselves or with bridges between them.
/// The rest of the plan can then always be fitted around them. Those that have begun need only be possible: their waits
/// and setups give way.
class LockChecker {
public:
    explicit LockChecker(Compilation& compilation) : compilation_(compilation), problem_(compilation.problem) {}

    void check() {
        for (const OperationId id : problem_.precedenceOrder) {
            if (isTimed(id) && checkStart(id)) {
                problem_.locked.push_back(id);
            }
        }
        std::ranges::stable_sort(problem_.locked, {}, [this](OperationId id) { return std::pair(start(id), end(id)); });
        for (const OperationId id : problem_.locked) {
            std::vector<OperationId>& queue = problem_.machines[option(id).machine].locked;
            const OperationId before = queue.empty() ? kNone : queue.back();
            if (hasBegun(id)) {
                acceptPredecessors(id);
                acceptMachine(before, id);
            } else {
                checkPredecessors(id);
                checkMachine(before, id);
            }
            problem_.operations[id].lockPosition = static_cast<int>(queue.size());
            queue.push_back(id);
        }
    }

    void bridge() {
        const std::optional<Unbridged> failure = bridgeLocks(problem_);
        if (!failure) {
            return;
        }
        const OperationId id = failure->lock;
        if (failure->gaveUp) {
            refuse(id, message("its setup on %1 fits only if other work before it shortens the changeover, and none "
                               "was found; lock that work too",
                               machine(id).id));
        } else {
            refuseSetup(lockBefore(id), id);
        }
    }

private:
    [[nodiscard]] bool isTimed(OperationId id) const {
        const Operation& operation = problem_.operations[id];
        return operation.lockedStart && operation.options.count > 0 && !compilation_.hoursUnknown[option(id).machine];
    }

    [[nodiscard]] bool hasBegun(OperationId id) const { return problem_.operations[id].hasBegun(); }
    [[nodiscard]] OptionId optionId(OperationId id) const { return problem_.operations[id].options.first; }
    [[nodiscard]] const Option& option(OperationId id) const { return problem_.options[optionId(id)]; }
    [[nodiscard]] const Machine& machine(OperationId id) const { return problem_.machines[option(id).machine]; }
    [[nodiscard]] std::string text(Time moment) const { return problem_.timebase.momentText(moment); }
    [[nodiscard]] Time start(OperationId id) const { return problem_.operations[id].lockedStart.value_or(0); }

    [[nodiscard]] Time end(OperationId id) const { return booking(id).end; }

    [[nodiscard]] OperationId lockBefore(OperationId id) const {
        const int position = problem_.operations[id].lockPosition;
        return position == 0 ? kNone : machine(id).locked[position - 1];
    }

    /// Even a start before time zero, which is refused, has one.
    [[nodiscard]] Booking booking(OperationId id) const {
        return bookAt(problem_, optionId(id), 0, std::max<Time>(0, start(id)));
    }

    void refuse(OperationId id, Message cause) {
        compilation_.refuse(operationPlace(compilation_.plan, problem_.operations[id].job, problem_.stepOf(id))
                                .at(hasBegun(id) ? "actual" : "lock"),
                            std::move(cause));
    }

    bool checkStart(OperationId id) {
        const Time release = problem_.operations[id].release;
        if (start(id) < 0) {
            refuse(id, message("it is locked at %L1, before the plan's start", text(start(id))));
        } else if (start(id) < release) {
            refuse(id, message("it is locked at %L1, before its release at %L2", text(start(id)), text(release)));
        } else if (option(id).processing > 0 && !machine(id).hours->isOpenAt(start(id))) {
            refuse(id, message("it is locked at %L1, when %2 is closed", text(start(id)), machine(id).id));
        } else if (end(id) >= kOverrun) {
            refuse(id, message("%1 has not enough working time after %L2", machine(id).id, text(start(id))));
        } else {
            return true;
        }
        return false;
    }

    void acceptPredecessors(OperationId id) {
        for (const OperationId before : problem_.operations[id].predecessors) {
            Operation& earlier = problem_.operations[before];
            if (earlier.progress != Progress::Done) {
                refuse(id, message("it has begun, so %1 must be done", problem_.label(before)));
            } else if (end(before) > start(id)) {
                refuse(id, message("it started at %L1, but %2 ended only at %L3", text(start(id)),
                                   problem_.label(before), text(end(before))));
            } else {
                earlier.wait = std::min(earlier.wait, start(id) - end(before));
            }
        }
    }

    void acceptMachine(OperationId before, OperationId id) {
        const Time free = before == kNone ? 0 : end(before);
        if (free > start(id) && hasBegun(before)) {
            refuse(id, message("it started on %1 at %L2, but %3 runs there until %L4", machine(id).id, text(start(id)),
                               problem_.label(before), text(free)));
        } else if (free > start(id)) {
            refuse(before, message("it is locked on %1 until %L2, but %3 started there at %L4", machine(id).id,
                                   text(free), problem_.label(id), text(start(id))));
        }
        const Time room = std::max<Time>(0, machine(id).hours->workedWithin({free, start(id)}));
        Option& own = problem_.options[optionId(id)];
        own.setup = std::min(room, problem_.setupTime(before == kNone ? kNone : optionId(before), optionId(id)));
        own.waivedAfter = kNone;
        own.setupIsHistory = true;
    }

    void checkPredecessors(OperationId id) {
        for (const OperationId before : problem_.operations[id].predecessors) {
            if (!problem_.operations[before].lockedStart) {
                refuse(id, message("its start is locked, so that of %1 must be locked too", problem_.label(before)));
            } else if (isTimed(before) && end(before) < kOverrun) {
                if (const Time arrival = arrivalFrom(problem_, booking(before), optionId(id)); arrival > start(id)) {
                    refuse(id, message("it is locked at %L1, but the part arrives from %2 only at %L3", text(start(id)),
                                       problem_.label(before), text(arrival)));
                }
            }
        }
    }

    void checkMachine(OperationId before, OperationId id) {
        const Time free = before == kNone ? 0 : end(before);
        const OptionId last = before == kNone ? kNone : optionId(before);
        if (free > start(id)) {
            refuse(id, message("it is locked on %1 at %L2, but %3 is locked there until %L4", machine(id).id,
                               text(start(id)), problem_.label(before), text(free)));
        } else if (problem_.operations[id].options.count == 1 && // Among several, the staffing chooses.
                   !hasRoomForSetup(problem_, free, problem_.setupTime(last, optionId(id)), booking(id))) {
            const bool mayChangePlaces = end(id) == start(id) || (before != kNone && free == start(before));
            if (mayChangePlaces ||
                hasRoomForSetup(problem_, free, problem_.leastSetupTime(last, optionId(id)), booking(id))) {
                compilation_.needsBridges = true;
            } else {
                refuseSetup(before, id);
            }
        }
    }

    void refuseSetup(OperationId before, OperationId id) {
        const double units =
            problem_.timebase.toUnits(problem_.setupTime(before == kNone ? kNone : optionId(before), optionId(id)));
        refuse(id, before == kNone
                       ? message("its setup of %L1 on %2 would have to begin before the plan's start", units,
                                 machine(id).id)
                       : message("its setup of %L1 on %2 does not fit after %3, which is locked there until %L4", units,
                                 machine(id).id, problem_.label(before), text(end(before))));
    }

    Compilation& compilation_;
    Problem& problem_;
};

} // namespace

void compileLocks(Compilation& compilation) {
    LockChecker(compilation).check();
}

void compileBridges(Compilation& compilation) {
    if (compilation.needsBridges) {
        LockChecker(compilation).bridge();
    }
}

} // namespace gantry
