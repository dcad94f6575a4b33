#pragma once

#include "engine/model/plan.h"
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
    [[nodiscard]] bool leavesMachinesOut(const Problem& problem) const;
    /// Whether some of its setup or processing lies in the period, on one of the machines.
    [[nodiscard]] bool holds(const Slot& slot) const;
    /// The period, with ends that were left open taken from `whole`. It is never empty.
    [[nodiscard]] Span periodOr(Span whole) const;
};

/// Whether a column for this text, such as the customer, would have anything in it.
bool anyJobHas(const Plan& plan, std::string PlanJob::*text);

/// In running order.
std::vector<OperationId> operationsIn(const Schedule& schedule, const Excerpt& excerpt);

/// The jobs that have an operation in the excerpt, ascending.
std::vector<JobId> jobsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

/// How each of the excerpt's machines spends the period, up to the makespan. Queueing is left at 0.
std::vector<MachineLoad> loadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

/// By resource: its duties that lie in the period, even in part, at the excerpt's machines.
std::vector<std::vector<Duty>> dutiesIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

/// How people and tools spend the period, from now up to the makespan, at any machine. An excerpt that leaves machines
/// out has only those with a duty in it.
std::vector<ResourceLoad> resourceLoadsIn(const Problem& problem, const Schedule& schedule, const Excerpt& excerpt);

} // namespace gantry
