#pragma once

#include "engine/run/random.h"
#include "engine/schedule/decode/sequence.h"
#include "engine/search/spot_check.h"
#include "engine/search/tabu/machine_clock.h"

namespace gantry {

/// A sequence as a graph of operations, with the head and the tail of each, kept up to date move by move.
///
/// Both are on the clock of the operation's machine, where durations are plain differences; only a part that goes from
/// one clock to another needs the calendars. A tail is the target less the latest start that meets the target. So a
/// path is longer than the target by as much working time as it is late, and in a shop that never closes it has its
/// usual length.
///
/// An operation with a locked start is released at that start, and due at its end. It has no arcs to its job. A
/// sequence that pushes it has a path that is too long, like one that misses the target.
class ShopGraph {
public:
    struct Assignment {
        OptionId option = kNone;
        MachineId machine = kNone;
        int rank = 0;     ///< In its machine's queue.
        int position = 0; ///< In the topological order.
    };

    /// With needs, it times the problem as if people and tools were always there.
    static bool suitsMachinesOf(const Problem& problem) {
        return problem.features.areAllIn(
            kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts,
                                  Feature::SimultaneousLocks, Feature::ItemWaivers, Feature::Needs}));
    }
    static bool suits(const Problem& problem) { return suitsMachinesOf(problem) && !problem.hasNeeds(); }

    explicit ShopGraph(const Problem& problem);

    /// Takes a sequence that pushes no lock, and aims below its makespan.
    void load(const Sequence& sequence);
    /// In a window, the sequence must have the rest already.
    void store(Sequence& sequence) const;
    /// Sets the target to one tick less than the makespan.
    void aimLower();

    /// Until the next load(), only so many operations from this position of the order on are timed, and may move. The
    /// others keep their order. Paths that miss the window do not count.
    void focusOn(int first, int count);
    /// Whether an operation that is in the window stays there, if it comes to run between these two.
    [[nodiscard]] bool isInWindow(OperationId before, OperationId after) const {
        return assignments_[before].position < windowEnd_ &&
               (after == none_ || assignments_[after].position >= windowBegin_);
    }

    /// Runs an operation with `option`, directly after `first` or, with none(), before all. This must close no cycle.
    void move(OptionId option, OperationId first);

    /// Runs the operations from `first` to `last` directly after a later one on their machine, under the same
    /// condition.
    void moveStretch(OperationId first, OperationId last, OperationId passed);

    /// One of the longest paths, from its first operation that can move. It is valid until the next call.
    std::span<const OperationId> drawCriticalPath(Random& random) {
        return drawCriticalPath(drawCriticalEnd(random), random);
    }
    /// The same among those that end with this operation.
    std::span<const OperationId> drawCriticalPath(OperationId last, Random& random);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    /// Stands in where there is no neighbour. All its times are 0.
    [[nodiscard]] OperationId none() const { return none_; }
    [[nodiscard]] const Assignment& assignment(OperationId id) const { return assignments_[id]; }
    [[nodiscard]] const std::vector<OperationId>& queue(MachineId machine) const { return queues_[machine]; }
    [[nodiscard]] const MachineClock& clock(MachineId machine) const { return clocks_[machine]; }
    /// Every operation, after all that it waits for.
    [[nodiscard]] std::span<const OperationId> order() const { return order_; }
    /// Its neighbours on its machine.
    [[nodiscard]] OperationId before(OperationId id) const { return heads_.onMachine[id]; }
    [[nodiscard]] OperationId after(OperationId id) const { return tails_.onMachine[id]; }

    [[nodiscard]] Length processing(OperationId id) const { return processing_[id]; }
    [[nodiscard]] Length setup(OperationId id) const { return heads_.machineStep[id] - processing_[id]; }
    /// At the earliest.
    [[nodiscard]] Length end(OperationId id) const { return heads_.longest[id]; }
    [[nodiscard]] Length start(OperationId id) const { return end(id) - processing(id); }
    [[nodiscard]] Length tail(OperationId id) const { return tails_.longest[id]; }
    /// For how long its machine waits for it, once it is set up.
    [[nodiscard]] Length idleBefore(OperationId id) const { return end(id) - heads_.machineStep[id] - end(before(id)); }
    /// For how long a part waits for its assembly's first operation, on that one's clock.
    [[nodiscard]] Length waitOf(OperationId part, OperationId next) const {
        return start(next) - clockOf(next).readingAt(arrivalFrom(part, assignments_[next].machine));
    }
    /// Its end and its tail if its machine had nothing else to do.
    [[nodiscard]] Length endByJob(OperationId id) const { return byJob<Direction::Forward, true>(id); }
    [[nodiscard]] Length tailByJob(OperationId id) const { return byJob<Direction::Backward, true>(id); }
    /// When its parts would be at a machine, and the tail that its job would add to its end there.
    [[nodiscard]] Length arrivalAt(OperationId id, MachineId machine) const;
    [[nodiscard]] Length remainderAt(OperationId id, MachineId machine) const;
    /// The least tail on a machine: the time for which it is closed up to the target.
    [[nodiscard]] Length leastTail(MachineId machine) const { return leastTails_[machine]; }
    [[nodiscard]] Time earliestEndMoment(OperationId id) const { return clockOf(id).endAt(end(id), processing(id)); }
    [[nodiscard]] Time latestStartMoment(OperationId id) const { return clockOf(id).startAt(target_ - tail(id)); }

    /// Counted from now.
    [[nodiscard]] Length target() const { return target_; }
    /// At most the target if every job meets it and no lock is pushed.
    [[nodiscard]] Length longestPath() const { return longestPath_; }
    /// Counted from now, and without the jobs that are locked to their end.
    [[nodiscard]] Time makespan() const;
    /// The processing on one machine.
    [[nodiscard]] Length workload(MachineId machine) const { return workloads_[machine]; }
    /// All processing and setup.
    [[nodiscard]] Time work() const;

    [[nodiscard]] bool hasSetups() const { return hasSetups_; }
    /// The setup between two options; either may be none.
    [[nodiscard]] Length setupBetween(OptionId first, OptionId next) const {
        return next == kNone ? 0 : static_cast<Length>(problem_.setupTime(first, next));
    }

    [[nodiscard]] bool hasLocks() const { return !problem_.locked.empty(); }
    [[nodiscard]] bool isLocked(OperationId id) const { return locks_[id].end != kUnlocked; }
    [[nodiscard]] Length pushOf(OperationId lock) const { return end(lock) - locks_[lock].deadline; }
    [[nodiscard]] bool keepsLocks() const;
    /// False if `next` is locked, and such work would not fit between it and the lock before it even by itself.
    /// Work that arrives only when the lock is over stays behind it even if it has no length: it may be its successor.
    [[nodiscard]] bool hasRoomBefore(OperationId next, Length arrival, Length processing) const {
        return !isLocked(next) || (std::max(arrival, locks_[next].gapBegin) + processing <= locks_[next].gapEnd &&
                                   arrival < locks_[next].end);
    }

    /// False only if `other` surely need not wait for the successors of `id`, so that `id` may run after it.
    [[nodiscard]] bool mayDependOn(OperationId other, OperationId id) const {
        const OperationId next = tails_.inJob[id];
        return next != kSeveral ? next != none_ && mayReach(next, other)
                                : std::ranges::any_of(problem_.operations[id].successors,
                                                      [&](OperationId each) { return mayReach(each, other); });
    }
    /// False only if the predecessors of `id` surely need not wait for `other`, so that `id` may run before it.
    [[nodiscard]] bool mayLeadTo(OperationId other, OperationId id) const {
        const OperationId last = heads_.inJob[id];
        return last != kSeveral ? last != none_ && mayReach(other, last)
                                : std::ranges::any_of(problem_.operations[id].predecessors,
                                                      [&](OperationId each) { return mayReach(other, each); });
    }

private:
    enum class Direction { Forward, Backward };

    /// Marks the first operation of an assembly, or the last of a part, whose neighbours the problem lists.
    static constexpr OperationId kSeveral = -2;
    /// Marks an arc along which the clocks differ, or time passes while they stand still.
    static constexpr OperationId kByCalendar = -3;
    static constexpr Length kUnlocked = -1;

    /// The arcs that lead to each operation, or those that lead on from it. With an array for each field, timing an
    /// operation takes a dozen instructions.
    struct Arcs {
        explicit Arcs(OperationId none);

        std::vector<OperationId> inJob;
        std::vector<OperationId> onMachine;
        std::vector<OperationId> stepFrom; ///< `inJob` where `jobStep` simply adds to its path, or else a mark.
        /// What a path gains from that neighbour: what lies between them, and the operation's own processing.
        std::vector<Length> jobStep;
        std::vector<Length> machineStep;
        std::vector<Length> longest;
    };

    /// What is left of a locked operation from now on, on its machine's clock.
    struct Lock {
        Length end = kUnlocked;
        Length deadline = 0; ///< Its end or, where a coarse problem's rounding has pushed it, the end that it had.
        Length gapBegin = 0; ///< The time between it and the lock before it.
        Length gapEnd = 0;
        Length setupDone = 0; ///< What its setup can have had before now, if it follows that lock directly.
    };

    template <Direction kDirection>
    [[nodiscard]] const Arcs& arcs() const {
        return kDirection == Direction::Forward ? heads_ : tails_;
    }

    template <Direction kDirection, bool kMarks>
    [[nodiscard]] Length byJob(OperationId id) const {
        const Arcs& own = arcs<kDirection>();
        const OperationId neighbour = own.stepFrom[id];
        if (kMarks && neighbour < 0) {
            return kDirection == Direction::Forward ? endByMarkedArc(id) : tailByMarkedArc(id);
        }
        return own.longest[neighbour] + own.jobStep[id];
    }

    [[nodiscard]] bool mayReach(OperationId from, OperationId to) const {
        if (from == to || assignments_[from].position > assignments_[to].position) {
            return from == to;
        }
        return hasClosedTime_ ? mayReachByCalendar(from, to)
                              : end(from) <= start(to) && tail(from) - processing(from) >= tail(to);
    }

    [[nodiscard]] bool isFocused() const { return windowEnd_ - windowBegin_ < none_; }
    [[nodiscard]] std::span<const OperationId> window() const {
        return std::span(order_).subspan(windowBegin_, windowEnd_ - windowBegin_);
    }
    [[nodiscard]] const MachineClock& clockOf(OperationId id) const { return clocks_[assignments_[id].machine]; }

    // The arcs' lengths; in shop_graph_arcs.cpp.
    void addLocks(MachineId machine);
    [[nodiscard, gnu::pure]] Length endByMarkedArc(OperationId id) const;
    [[nodiscard, gnu::pure]] Length tailByMarkedArc(OperationId id) const;
    [[nodiscard, gnu::pure]] bool mayReachByCalendar(OperationId from, OperationId to) const;
    [[nodiscard]] Time arrivalFrom(OperationId part, MachineId machine) const;
    void joinInJob(OperationId first);
    void refreshJobSteps(OperationId id);
    void link(OperationId first, OperationId next);

    [[nodiscard]] OperationId drawCriticalEnd(Random& random);
    [[nodiscard]] OperationId drawCriticalPart(OperationId assembly, Random& random) const;
    void assign(OptionId option);
    std::pair<int, int> relink(OptionId option, OperationId first);
    void dequeue(OperationId id);
    void enqueueAfter(OperationId id, OperationId first);
    template <int kStep>
    void reorder(OperationId id, int target);
    template <Direction kDirection, bool kMarks, typename Operations>
    void sweep(const Operations& operations);
    void retime(int firstChanged, int lastChanged);
    [[nodiscard]] bool equalsFreshTiming() const;

    const Problem& problem_;
    OperationId none_;
    bool hasSetups_;
    bool hasClosedTime_;
    bool hasMarks_;
    std::vector<MachineClock> clocks_;
    std::vector<Lock> locks_; ///< By operation.
    Arcs heads_;
    Arcs tails_;
    std::vector<Length> processing_;
    std::vector<Assignment> assignments_;
    std::vector<std::vector<OperationId>> queues_;
    std::vector<Length> workloads_;
    std::vector<Length> leastTails_;
    std::vector<OperationId> order_;
    /// Where paths end: the last operations of the jobs that no assembly waits for, and the locks that can be pushed.
    std::vector<OperationId> finals_;
    std::vector<OperationId> path_;
    std::vector<OperationId> carried_;
    std::vector<char> isCarried_;
    int windowBegin_ = 0;
    int windowEnd_ = 0;
    Length target_ = 0;
    Length longestPath_ = 0;
    SpotCheck spotCheck_;
};

} // namespace gantry
