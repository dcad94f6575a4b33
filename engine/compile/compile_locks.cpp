#include "engine/compile/bridge_search.h"
#include "engine/compile/compilation.h"
#include "engine/timing/link.h"
#include "engine/timing/staffing.h"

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
        std::ranges::stable_sort(problem_.locked, {}, [this](OperationId id) { return start(id); });
        for (const OperationId id : problem_.locked) {
            if (hasBegun(id)) {
                acceptPredecessors(id);
            }
        }
        std::ranges::stable_sort(problem_.locked, {}, [this](OperationId id) { return std::pair(start(id), end(id)); });
        settleLocks(problem_);
        for (const OperationId id : problem_.locked) {
            if (!hasBegun(id)) {
                checkPredecessors(id);
            }
            if (problem_.operations[id].carrier == kNone) {
                enqueue(id);
            }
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
    [[nodiscard]] bool isTimed(OperationId id) const { return compilation_.isTimed(id); }
    [[nodiscard]] bool hasBegun(OperationId id) const { return problem_.operations[id].hasBegun(); }
    [[nodiscard]] OptionId optionId(OperationId id) const { return problem_.operations[id].options.first; }
    [[nodiscard]] const Option& option(OperationId id) const { return problem_.options[optionId(id)]; }
    [[nodiscard]] const Machine& machine(OperationId id) const { return problem_.machines[option(id).machine]; }
    [[nodiscard]] std::string text(Time moment) const { return problem_.timebase.momentText(moment); }
    [[nodiscard]] Time start(OperationId id) const { return problem_.operations[id].lockedStart.value_or(0); }

    [[nodiscard]] Time end(OperationId id) const { return booking(id).end; }

    [[nodiscard]] OperationId lockBefore(OperationId id) const {
        const int position = problem_.operations[id].lockPosition;
        return position == 0 || machine(id).isUnlimited() ? kNone : machine(id).locked[position - 1];
    }

    /// Even a start before time zero, which is refused, has one.
    [[nodiscard]] Booking booking(OperationId id) const {
        Booking own = bookAt(problem_, {optionId(id)}, 0, std::max<Time>(0, start(id)));
        own.lead = problem_.operations[id].lead;
        return own;
    }

    void refuse(OperationId id, Message cause) { compilation_.refuse(compilation_.placeOfLock(id), std::move(cause)); }

    void enqueue(OperationId id) {
        std::vector<OperationId>& queue = problem_.machines[option(id).machine].locked;
        Operation& operation = problem_.operations[id];
        operation.lockPosition = static_cast<int>(queue.size());
        queue.push_back(id);
        if (hasBegun(id)) {
            acceptMachine(lockBefore(id), id);
        } else {
            checkMachine(lockBefore(id), id);
        }
        for (const OperationId rider : operation.riders) {
            problem_.operations[rider].lockPosition = operation.lockPosition;
            problem_.options[optionId(rider)].setup = option(id).setup;
            problem_.options[optionId(rider)].setupIsHistory = option(id).setupIsHistory;
        }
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
        } else if (option(id).noPause && end(id) - start(id) > option(id).processing) {
            refuse(id, message("it is locked at %L1 and must run without a pause, but %2 closes at %L3",
                               text(start(id)), machine(id).id, text(machine(id).hours->nextOpen(start(id)).end)));
        } else {
            return true;
        }
        return false;
    }

    void acceptPredecessors(OperationId id) {
        for (const OperationId before : problem_.operations[id].predecessors) {
            Operation& earlier = problem_.operations[before];
            const bool mayOverlap = isTimed(before) && earlier.hasBegun() && start(before) <= start(id) &&
                                    problem_.goesAhead(optionId(before), optionId(id));
            const bool isRunning = problem_.operations[id].progress == Progress::Running;
            if (mayOverlap && (isRunning || (earlier.progress == Progress::Done && end(before) <= end(id)))) {
                awaitLastPiece(before, id);
            } else if (earlier.progress != Progress::Done) {
                refuse(id, message("it has begun, so %1 must be done", problem_.label(before)));
            } else if (end(before) > start(id)) {
                refuse(id, message("it started at %L1, but %2 ended only at %L3", text(start(id)),
                                   problem_.label(before), text(end(before))));
            } else {
                earlier.wait = std::min(earlier.wait, start(id) - end(before));
            }
        }
    }

    /// A running operation cannot finish pieces that it has not got, and takes longer if they are late.
    void awaitLastPiece(OperationId before, OperationId id) {
        if (problem_.operations[id].progress == Progress::Done || end(before) >= kOverrun) {
            return;
        }
        Booking part = booking(before);
        if (const Needs* needs = problem_.needsOf(part.option)) {
            part.end = runAlone(problem_.staff, *machine(before).hours, *needs, {},
                                processingLeft(problem_, part.option), problem_.now)
                           .end;
        }
        const Time arrival = arrivalFrom(problem_, part, optionId(id));
        const WorkingTime& hours = *machine(id).hours;
        const Needs* needs = problem_.needsOf(optionId(id));
        Time waiting = hours.workedWithin({start(id), needs == nullptr ? arrival : std::min(arrival, problem_.now)});
        if (needs != nullptr && arrival > problem_.now && arrival < kOverrun) {
            waiting += attendedWithin(problem_.staff, hours, *needs, {}, {problem_.now, arrival});
        }
        Option& own = problem_.options[optionId(id)];
        own.processing = std::max(own.processing, waiting + own.overlap.last);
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
                Load load{optionId(id)};
                awaitPart(problem_, load, booking(before));
                if (load.arrival > start(id)) {
                    refuse(id, message("it is locked at %L1, but the part arrives from %2 only at %L3", text(start(id)),
                                       problem_.label(before), text(load.arrival)));
                } else if (option(id).needs == kNone && problem_.operations[id].options.count == 1 &&
                           load.lastPiece > lastPieceDue(problem_, load.option, start(id))) {
                    refuse(id, message("it is locked at %L1, but would run out of pieces, since the last arrives from "
                                       "%2 only at %L3",
                                       text(start(id)), problem_.label(before), text(load.lastPiece)));
                }
            }
        }
    }

    void checkMachine(OperationId before, OperationId id) {
        const Time free = before == kNone ? 0 : end(before);
        const OptionId last = before == kNone ? kNone : optionId(before);
        const Time floor =
            setupFloor(problem_, before == kNone ? Booking() : booking(before), lockedLoad(problem_, id));
        const auto hasRoom = [&](bool withBridges) {
            bool any = false; // Among several options, the staffing chooses.
            for (const OptionId way : problem_.operations[id].options) {
                any = any ||
                      hasRoomForSetup(problem_, floor,
                                      withBridges ? problem_.leastSetupTime(last, way) : problem_.setupTime(last, way),
                                      booking(id));
            }
            return any;
        };
        if (free > start(id)) {
            refuse(id, message("it is locked on %1 at %L2, but %3 is locked there until %L4", machine(id).id,
                               text(start(id)), problem_.label(before), text(free)));
        } else if (problem_.operations[id].setupFrom <= start(id) && // It has been refused otherwise.
                   !hasRoom(false)) {
            const bool mayChangePlaces = end(id) == start(id) || (before != kNone && free == start(before));
            if (mayChangePlaces || hasRoom(true)) {
                compilation_.needsBridges = true;
            } else {
                refuseSetup(before, id);
            }
        }
    }

    void refuseSetup(OperationId before, OperationId id) {
        const double units =
            problem_.timebase.toUnits(problem_.setupTime(before == kNone ? kNone : optionId(before), optionId(id)));
        if (const Time there = problem_.operations[id].setupFrom; there > (before == kNone ? 0 : end(before))) {
            refuse(id, message("its setup of %L1 on %2 needs the part, which is there only at %L3", units,
                               machine(id).id, text(there)));
            return;
        }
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
