#pragma once

#include "engine/timing/booking.h"

namespace gantry {

/// What a booked load can still take without changing its times. The default takes nothing.
struct Vacancy {
    Size room = -1;
    Time ownSetup = 0;
    Time processing = 0;
    Time setupStart = 0; ///< Or any moment before that.

    bool operator==(const Vacancy&) const = default;

    /// `booking` is that of any operation in the load.
    [[nodiscard]] bool admits(const Problem& problem, const Booking& booking, const Load& rider) const {
        return room >= 0 && !rider.staysApart && rider.size(problem) <= room && rider.arrival <= booking.start &&
               std::max(problem.now, rider.setupFrom) <= setupStart &&
               problem.options[rider.option].family.id == problem.options[booking.option].family.id &&
               rider.ownSetup(problem) <= ownSetup && rider.processing(problem) <= processing &&
               (!rider.noPause(problem) || booking.end - booking.start == processing);
    }
};

inline Vacancy vacancyOf(const Problem& problem, const Load& load, Time setupStart) {
    const Option& option = problem.options[load.option];
    if (option.kind != MachineKind::Batch || problem.operations[option.operation].hasBegun()) {
        return {};
    }
    return {problem.machines[option.machine].capacity - load.size(problem), load.ownSetup(problem),
            load.processing(problem), setupStart};
}

} // namespace gantry
