#pragma once

#include "engine/model/staff.h"

#include <algorithm>
#include <concepts>

// When work can be done: a setup, and then a run that also needs the part. This is the only statement of that rule.
namespace gantry {

/// The working time that each phase takes.
struct Demand {
    Time setup = 0;
    Time processing = 0;
};

/// Knows when all that a phase needs is there. Given the phase, its length and a moment, it answers with the span of
/// the first work from that moment on, or of the last work up to it. Pauses lie inside the span.
template <typename Candidate>
concept Supply = requires(const Candidate& supply, Phase phase, Time length, Time moment) {
    { supply.earliest(phase, length, moment) } -> std::same_as<Span>;
    { supply.latest(phase, length, moment) } -> std::same_as<Span>;
};

/// Work that never has to pause, as any work is on a clock that counts only working time.
struct AlwaysOpen {
    [[nodiscard]] static Span earliest(Phase /*phase*/, Time length, Time from) { return {from, from + length}; }
    [[nodiscard]] static Span latest(Phase /*phase*/, Time length, Time until) { return {until - length, until}; }
};

/// Work that needs nothing but its machine. A phase of no length does not wait for it to open.
struct MachineHours {
    const WorkingTime& hours;
    bool noPause = false; ///< In the run.

    [[nodiscard]] Span earliest(Phase phase, Time length, Time from) const {
        return length == 0                      ? Span{from, from}
               : phase == Phase::Run && noPause ? hours.firstUnbrokenFrom(from, length)
                                                : hours.firstWorkFrom(from, length);
    }
    [[nodiscard]] Span latest(Phase phase, Time length, Time until) const {
        return length == 0                      ? Span{until, until}
               : phase == Phase::Run && noPause ? hours.lastUnbrokenUntil(until, length)
                                                : hours.lastWorkUntil(until, length);
    }
};

/// The last thing that a run waited for, before the supply had its say.
enum class HoldUp {
    Arrival, ///< The part or the release.
    Machine, ///< It was not free when the part came.
    Setup,
};

struct Placement {
    Time ready = 0; ///< It is set up, and its part is there. From here to the start, it waits for the supply.
    Time start = 0;
    Time end = 0;
    HoldUp holdUp = HoldUp::Arrival;
};

/// The earliest run on a machine that is free from `free` on, for a part that comes at `arrival`.
template <Supply Source>
[[gnu::always_inline]] inline Placement earliestPlacement(const Source& supply, Demand demand, Time free,
                                                          Time arrival) {
    const Time setUp = supply.earliest(Phase::Setup, demand.setup, free).end;
    const Time ready = std::max(setUp, arrival);
    const Span run = supply.earliest(Phase::Run, demand.processing, ready);
    return {ready, run.begin, run.end,
            arrival >= setUp ? HoldUp::Arrival
            : free > arrival ? HoldUp::Machine
                             : HoldUp::Setup};
}

/// The mirror of earliestPlacement(): the latest start of a run that must end by `deadline`.
template <Supply Source>
Time latestStart(const Source& supply, Demand demand, Time deadline) {
    return supply.latest(Phase::Run, demand.processing, deadline).begin;
}

/// From when on a run that starts at `start` needs its machine, for the setup.
template <Supply Source>
Time latestSetupStart(const Source& supply, Demand demand, Time start) {
    return supply.latest(Phase::Setup, demand.setup, start).begin;
}

} // namespace gantry
