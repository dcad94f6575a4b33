#pragma once

#include "engine/schedule/explain/shortages.h"

namespace gantry {

/// Cause::People or Cause::Tools.
Cause causeOf(const Problem& problem, const Shortage& shortage);

/// Finds what the operations of one machine waited for, load by load in running order.
class QueueExplainer {
public:
    /// `bookings` are those of the schedule.
    QueueExplainer(const Problem& problem, const Schedule& schedule, std::span<const Booking> bookings,
                   MachineId machine, ShortageFinder& shortages)
        : problem_(problem), schedule_(schedule), bookings_(bookings), shortages_(shortages),
          machine_(problem.machines[machine]), hours_(*machine_.hours) {}

    /// `explanations` is by operation.
    void explainNext(std::span<const OperationId> members, std::span<OperationExplanation> explanations);

private:
    /// When an operation was released and had its first pieces, and from which operation they came last.
    struct Arrival {
        Time moment = 0;
        OperationId part = kNone;
    };

    [[nodiscard]] Arrival arrivalOf(OperationId id) const;
    [[nodiscard]] Time freeFrom() const { return done_.empty() ? 0 : schedule_.slotOf[done_.back()].end; }
    [[nodiscard]] OperationId lastBefore(Arrival arrival) const;
    [[nodiscard]] Time busyAfter(Time moment) const;
    Time splitWayThere(OperationId id, OperationExplanation& result) const;
    void splitQueueing(OperationId id, Time ready, const Load& load, OperationExplanation& result) const;
    void findReasonForArrival(OperationId id, const Load& load, OperationExplanation& result) const;
    void findReason(OperationId id, const Load& load, OperationExplanation& result) const;

    const Problem& problem_;
    const Schedule& schedule_;
    std::span<const Booking> bookings_;
    ShortageFinder& shortages_;
    const Machine& machine_;
    const WorkingTime& hours_;
    std::vector<OperationId> done_;   ///< The carriers so far; none on an unlimited machine.
    std::vector<Time> busyBefore_{0}; ///< For each of them, and for all together.
};

} // namespace gantry
