#pragma once

#include "engine/schedule/explain/explanation.h"

namespace gantry {

/// The part of a schedule that is printed or exported. By default it is all of it.
struct Excerpt {
    std::optional<Time> from;
    std::optional<Time> to;
    std::vector<MachineId> machines; ///< Ascending. Empty: all.

    bool operator==(const Excerpt&) const = default;

    [[nodiscard]] bool hasPeriod() const { return from || to; }
    [[nodiscard]] bool hasMachine(MachineId machine) const;
    /// Whether some of its setup or processing lies in the period, on one of the machines.
    [[nodiscard]] bool holds(const Slot& slot) const;
    /// The period, with ends that were left open taken from `whole`. It is never empty.
    [[nodiscard]] Span periodOr(Span whole) const;
};

/// In running order.
std::vector<OperationId> operationsIn(const Schedule& schedule, const Excerpt& excerpt);

/// The jobs that have an operation in the excerpt, ascending.
std::vector<JobId> jobsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

/// How each of the excerpt's machines spends the period, up to the makespan. Queueing is left at 0.
std::vector<MachineLoad> loadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

} // namespace gantry
