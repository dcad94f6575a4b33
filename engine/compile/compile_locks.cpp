#include "engine/compile/bridge_search.h"
#include "engine/compile/compilation.h"
#include "engine/compile/lock_staffing.h"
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

    void staff() {
        std::map<OperationId, Crew> crews;
        for (const auto& [step, actual] : compilation_.actuals) {
            crews.emplace(problem_.jobs[step.first].operations.first + step.second, actual.crew);
        }
        for (const auto& [id, phase, delayed] : staffLocks(problem_, crews)) {
            if (delayed != kNone) {
                refuse(id, message("it is locked at %L1, but %2 has to wait for people or tools, and ends too late",
                                   text(start(id)), problem_.label(delayed)));
            } else if (problem_.needsOf(optionId(id)) == nullptr) {
                refuseSetup(lockBefore(id), id);
            } else if (hasBegun(id)) {
                refuse(id, message("it is running, but finds no %1 to go on with", skillsOf(id, phase)));
            } else {
                refuseStaff(id, phase);
            }
        }
    }

private:
    [[nodiscard]] std::string skillsOf(OperationId id, Phase phase) const {
        std::vector<std::string> names;
        for (const Need& need : problem_.needsOf(optionId(id))->in(phase)) {
            names.push_back(problem_.staff.skills[need.skill].name);
        }
        return listText(names);
    }

    /// The other locks that might have whom it needs.
    [[nodiscard]] std::vector<std::string> rivalsOf(OperationId id, Phase phase) const {
        const auto spanOf = [this](OperationId of) { return Span{start(of) - option(of).setup, end(of)}; };
        const auto sharesHolders = [&](const Need& other) {
            return std::ranges::any_of(problem_.needsOf(optionId(id))->in(phase), [&](const Need& own) {
                const std::vector<ResourceId>& holders = problem_.staff.skills[own.skill].holders;
                return std::ranges::find_first_of(holders, problem_.staff.skills[other.skill].holders) != holders.end();
            });
        };
        std::vector<std::string> rivals;
        for (const OperationId other : problem_.locked) {
            const Needs* needs = problem_.needsOf(optionId(other));
            if (other != id && needs != nullptr && spanOf(other).begin < spanOf(id).end &&
                spanOf(id).begin < spanOf(other).end && std::ranges::any_of(kPhases, [&](Phase of) {
                    return std::ranges::any_of(needs->in(of), sharesHolders);
                })) {
                rivals.push_back(problem_.label(other));
            }
        }
        return rivals;
    }

    void refuseStaff(OperationId id, Phase phase) {
        const std::string when = text(start(id));
        const std::string skills = skillsOf(id, phase);
        const std::string rivals = listText(rivalsOf(id, phase));
        if (phase == Phase::Setup) {
            refuse(
                id,
                rivals.empty()
                    ? message("it is locked at %L1, but its setup finds no time with %2 before that", when, skills)
                    : message(
                          "it is locked at %L1, but its setup finds no time with %2 before that, beside the locked %3",
                          when, skills, rivals));
        } else {
            refuse(id, rivals.empty() ? message("it is locked at %L1, when %2 is not to be had", when, skills)
                                      : message("it is locked at %L1, when %2 is not to be had beside the locked %3",
                                                when, skills, rivals));
        }
    }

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

void compileReservations(Compilation& compilation) {
    LockChecker(compilation).staff();
}

} // namespace gantry
