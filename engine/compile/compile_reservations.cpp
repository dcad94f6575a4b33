#include "engine/compile/bridge_search.h"
#include "engine/compile/compilation.h"
#include "engine/compile/lock_staffing.h"
#include "engine/timing/booking.h"

// People and tools for the operations with a locked start, or why there are none.
namespace gantry {
namespace {

std::span<const Need> lockedNeeds(const Problem& problem, OperationId id, Phase phase) {
    const Needs* needs = problem.needsOf(problem.operations[id].options.first);
    return needs == nullptr ? std::span<const Need>() : needs->in(phase);
}

/// The other locks that might have whom it needs.
std::vector<std::string> rivalsOf(const Problem& problem, OperationId id, Phase phase) {
    const auto spanOf = [&](OperationId of) {
        const Booking booking = bookLocked(problem, kNone, of);
        return Span{setupStartOf(problem, booking), booking.end};
    };
    const auto sharesHolders = [&](const Need& other) {
        return std::ranges::any_of(lockedNeeds(problem, id, phase), [&](const Need& own) {
            const std::vector<ResourceId>& holders = problem.staff.skills[own.skill].holders;
            return std::ranges::find_first_of(holders, problem.staff.skills[other.skill].holders) != holders.end();
        });
    };
    std::vector<std::string> rivals;
    for (const OperationId other : problem.locked) {
        const auto competes = [&](Phase of) {
            return std::ranges::any_of(lockedNeeds(problem, other, of), sharesHolders);
        };
        if (other != id && problem.operations[other].carrier == kNone && spanOf(other).begin < spanOf(id).end &&
            spanOf(id).begin < spanOf(other).end && std::ranges::any_of(kPhases, competes)) {
            rivals.push_back(problem.label(other));
        }
    }
    return rivals;
}

Message whyUnstaffed(const Problem& problem, const Unstaffed& failure) {
    const auto [id, phase, delayed, hasStarted] = failure;
    const std::string when = problem.timebase.momentText(problem.operations[id].lockedStart.value_or(0));
    std::vector<std::string> skills;
    for (const Need& need : lockedNeeds(problem, id, phase)) {
        if (const std::string& name = problem.staff.skills[need.skill].name; std::ranges::count(skills, name) == 0) {
            skills.push_back(name);
        }
    }
    if (delayed != kNone && problem.operations[delayed].transfer > 0 &&
        problem.needsOf(problem.operations[delayed].options.first) == nullptr) {
        return message("it is locked at %L1, but would run out of pieces from %2", when, problem.label(delayed));
    }
    if (delayed != kNone) {
        return message("it is locked at %L1, but %2 has to wait for people or tools, and ends too late", when,
                       problem.label(delayed));
    }
    if (skills.empty()) {
        return message("it is locked at %L1, but there is no time for its setup before that", when);
    }
    if (problem.operations[id].hasBegun()) {
        return message("it is running, but finds no %1 to go on with", listText(skills));
    }
    const std::string rivals = listText(rivalsOf(problem, id, phase));
    if (phase == Phase::Setup) {
        return rivals.empty()
                   ? message("it is locked at %L1, but its setup needs %2, and finds no time before that", when,
                             listText(skills))
                   : message("it is locked at %L1, but its setup needs %2, and finds no time beside the locked %3",
                             when, listText(skills), rivals);
    }
    if (hasStarted && problem.options[problem.operations[id].options.first].noPause) {
        return message("it is locked at %L1 and must run without a pause, but does not have %2 for that long", when,
                       listText(skills));
    }
    return rivals.empty()
               ? message("it is locked at %L1 and needs %2, but finds nobody then", when, listText(skills))
               : message("it is locked at %L1 and needs %2, but no way was found to share them with the locked %3",
                         when, listText(skills), rivals);
}

/// A few locks whose setups find no people may need none after other work.
bool holdWithoutSetups(Problem& problem, const std::vector<Unstaffed>& failures,
                       const std::map<OperationId, Work>& wanted) {
    constexpr std::size_t kMost = 4;
    std::set<OperationId> locks;
    for (const Unstaffed& failure : failures) {
        if (failure.phase != Phase::Setup || failures.size() > kMost || !problem.operations[failure.lock].lockedStart ||
            problem.options[problem.operations[failure.lock].options.first].leastSetup() > 0) {
            return false;
        }
        locks.insert(failure.lock);
    }
    Problem bridged = problem;
    bridged.bridged = nullptr;
    if (bridgeLocks(bridged, locks) || !staffLocks(bridged, wanted).empty()) {
        return false;
    }
    problem = std::move(bridged);
    return true;
}

} // namespace

void compileReservations(Compilation& compilation) {
    Problem& problem = compilation.problem;
    std::vector<Unstaffed> failures = staffLocks(problem, compilation.lockedWork);
    if (!failures.empty() && holdWithoutSetups(problem, failures, compilation.lockedWork)) {
        failures.clear();
    }
    for (const Unstaffed& failure : failures) {
        compilation.refuse(compilation.placeOfLock(failure.lock), whyUnstaffed(problem.withBridgesLocked(), failure));
    }
}

} // namespace gantry
