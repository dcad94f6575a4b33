#pragma once

#include "engine/run/run.h"
#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

/// Packs a schedule against its end, and then against its beginning in the order that this gave. Work that has time to
/// spare makes way in the first pass, and what is urgent takes its place in the second (Valls, Ballestín and
/// Quintanilla's justification). It needs no critical path, so it sees people and tools as well as machines.
class Justifier {
public:
    /// It takes schedules that end by the horizon.
    Justifier(Run& run, Objective objective, Time horizon);

    /// Packs a whole schedule for as long as that gains something. The last pass may lose, though not where nothing but
    /// processing takes time. False if the run has finished meanwhile, and left the builder half done.
    [[nodiscard]] bool justify(ScheduleBuilder& forwards);

private:
    void setDeadlines(std::span<const Booking> bookings, Time makespan);
    bool pack(const ScheduleBuilder& from, const Problem& fromProblem, ScheduleBuilder& into);
    void sortByEnd(std::span<const Booking> bookings, const Problem& problem);

    Run& run_;
    const Problem& problem_;
    Objective objective_;
    Time horizon_;
    /// Time runs backwards from the horizon, and all lists are reversed. It only has to give an order, so it does
    /// without locks and transfer lots, and has setups on the wrong side of their runs.
    Problem mirror_;
    ScheduleBuilder backwards_;
    std::vector<std::pair<Time, int>> turns_;
    std::vector<Time> ends_;
};

} // namespace gantry
