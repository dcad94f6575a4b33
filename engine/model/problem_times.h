#pragma once

#include "engine/model/problem.h"

#include <algorithm>

namespace gantry {

/// Visits every duration and every moment that timing reads, except those in calendars. It binds the members by
/// position, so a new one does not compile until it has been thought of here.
template <typename AnyProblem, typename OnDuration, typename OnMoment>
void forEachTime(AnyProblem& problem, OnDuration onDuration, OnMoment onMoment) {
    onMoment(problem.now);
    std::ranges::for_each(problem.transport, onDuration);
    for (auto& [operation, machine, processing, setup, family, waivedAfter, setupIsHistory, sharesMachine, position,
                needs, itemStep, kind, noPause, sendsAhead, overlap] : problem.options) {
        onDuration(overlap.first);
        onDuration(overlap.last);
        onDuration(processing);
        onDuration(setup);
    }
    for (auto& [job, options, release, wait, lockedStart, lockPosition, predecessors, successors, machineLocked, id,
                progress, size, transfer, carrier, riders, setupFrom, lead] : problem.operations) {
        onMoment(setupFrom);
        onDuration(lead);
        onMoment(release);
        onDuration(wait);
        if (lockedStart) {
            onMoment(*lockedStart);
        }
    }
    for (auto& [hours, workedAtNow, firstFamily, familyRows, changeovers, locked, id, open, changeoverRules,
                leastChangeovers, kind, capacity, setupNeedsPart] : problem.machines) {
        std::ranges::for_each(changeovers, onDuration);
        std::ranges::for_each(leastChangeovers, onDuration);
    }
}

} // namespace gantry
