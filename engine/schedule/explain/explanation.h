#pragma once

#include "engine/schedule/duties.h"

namespace gantry {

/// What the time between an order's release and its completion goes to.
enum class Cause {
    Processing,
    Setup,
    Wait, ///< After an operation, as for drying.
    Transport,
    Parts,       ///< An assembly waits for the orders that it is made of.
    MachineBusy, ///< With other operations, their setups included.
    MachineHeld, ///< Idle, but kept for an operation whose turn comes first.
    Closed,
    Lock,
    Past, ///< Before the plan's `now`.
    Idle, ///< Nothing stands in the way.
    People,
    Tools,
    Material, ///< An operation waits for a release of its own.
    Load,     ///< For other parts that go into the batch machine with it.
    NoPause,  ///< For a stretch of working time that is long enough.
};

constexpr std::array kCauses{Cause::Processing, Cause::Setup,       Cause::Wait,        Cause::Transport,
                             Cause::Parts,      Cause::MachineBusy, Cause::MachineHeld, Cause::Closed,
                             Cause::Lock,       Cause::Past,        Cause::Idle,        Cause::People,
                             Cause::Tools,      Cause::Material,    Cause::Load,        Cause::NoPause};

struct TimeByCause {
    std::array<Time, kCauses.size()> times{};

    Time& operator[](Cause cause) { return times[static_cast<std::size_t>(cause)]; }
    Time operator[](Cause cause) const { return times[static_cast<std::size_t>(cause)]; }
    TimeByCause& operator+=(const TimeByCause& other);
    [[nodiscard]] Time total() const;
};

/// The last thing that an operation waited for before it started.
enum class Reason {
    Beginning,
    Release,
    Predecessor,
    Transport,
    Machine,
    Setup,
    Closed,
    Lock,
    Nothing,
    Need,
    Material,
    Load,
    NoPause,
    FirstPieces, ///< Of a transfer lot.
    LastPiece,   ///< If it started sooner, it would run out of pieces.
};

/// A stretch in which an operation has its machine, which is open, but cannot go on for want of a person or a tool.
struct Shortage {
    Span time;
    SkillId skill = kNone;
};

struct OperationExplanation {
    Reason reason = Reason::Beginning;
    /// The operation that it would start earlier without: a predecessor, the one before it on its machine, or one that
    /// has the person or tool.
    OperationId blocker = kNone;
    /// From the end of the operation before it in its order, or else from the release, to its start.
    TimeByCause waited;
    /// The latest start that makes no order late, or later than it is; see latestStarts().
    Time latestStart = 0;
    Time slack = 0;        ///< Its machine's working time from its start to `latestStart`.
    SkillId skill = kNone; ///< With Reason::Need.
    /// In order: before its setup, between setup and run, and inside either.
    std::vector<Shortage> shortages;
};

struct OrderExplanation {
    Time completion = 0;
    Time delay = 0;
    /// No schedule completes it sooner. If this lies after its due date, it would be late even in an empty shop.
    Time earliestCompletion = 0;
    TimeByCause spent; ///< Adds up to the time from its release to its completion.
    /// Causes People and Tools by skill, the longest first.
    std::vector<std::pair<SkillId, Time>> shortages;
};

/// How a machine spends the time up to the makespan, and how long operations queue for it.
struct MachineLoad {
    MachineId machine = kNone;
    Time processing = 0;
    Time setup = 0;
    Time idle = 0;
    Time closed = 0;
    Time queueing = 0;     ///< In working time, summed over its operations.
    Time lateQueueing = 0; ///< The part of that which falls to late orders.

    /// The share of its working time in which it is busy.
    [[nodiscard]] double use() const;
};

/// Why a feasible schedule is as it is.
struct Explanation {
    std::vector<OperationExplanation> operations;
    std::vector<OrderExplanation> orders;
    std::vector<MachineLoad> machines;
    /// The machines for which anything queues: first by the queueing of late orders, then by all queueing.
    std::vector<MachineId> bottlenecks;
    std::vector<ResourceLoad> resources; ///< Up to the makespan.
    /// How long all orders together wait for each skill that any waits for, the longest first.
    std::vector<std::pair<SkillId, Time>> shortages;

    /// The operations that lead up to this one, each the blocker of the next, and itself at the end.
    [[nodiscard]] std::vector<OperationId> chainTo(OperationId id) const;
};

Explanation explain(const Problem& problem, const Schedule& schedule);

} // namespace gantry
