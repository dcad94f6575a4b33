#pragma once

#include "engine/genetic/random.h"
#include "engine/schedule/sequence.h"

namespace gantry {

/// A sequence as a graph of operations, with the longest paths to and from each, kept up to date move by move.
/// Durations must be plain differences, so the problem may have neither closed time nor locked starts.
/// Moments count from the problem's `now`.
class ShopGraph {
public:
    /// Marks the first operation of an assembly, or the last of a part, whose neighbours the problem lists.
    static constexpr OperationId kSeveral = -2;

    /// One cache line. Where there is no neighbour, the link points to none(), whose times are all 0.
    struct alignas(64) Node {
        Time end = 0;  ///< At the earliest.
        Time tail = 0; ///< From its start to the makespan, at the least.
        Time processing = 0;
        Time setup = 0;
        Time lagBefore = 0; ///< Wait and transport since `jobBefore`; without one, the release.
        Time lagAfter = 0;
        OperationId jobBefore = 0;
        OperationId jobAfter = 0;
        OperationId before = 0; ///< On the machine.
        OperationId after = 0;

        [[nodiscard]] Time start() const { return end - processing; }
    };

    struct Seat {
        OptionId option = kNone;
        MachineId machine = kNone;
        int rank = 0;     ///< In its machine's queue.
        int position = 0; ///< In the topological order.
    };

    static bool suits(const Problem& problem) { return problem.locked.empty() && !problem.hasClosedTime(); }

    explicit ShopGraph(const Problem& problem);

    void load(const Sequence& sequence);
    void store(Sequence& sequence) const;

    /// Runs an operation with `option`, directly after `before` or, with none(), first. This must close no cycle.
    void move(OptionId option, OperationId before);

    /// One of the longest paths, from its beginning.
    void drawCriticalPath(Random& random, std::vector<OperationId>& path) const;

    [[nodiscard]] OperationId none() const { return none_; }
    [[nodiscard]] const Node& node(OperationId id) const { return nodes_[id]; }
    [[nodiscard]] const Seat& seat(OperationId id) const { return seats_[id]; }
    [[nodiscard]] const std::vector<OperationId>& queue(MachineId machine) const { return queues_[machine]; }
    /// The last operations of the jobs that no assembly waits for.
    [[nodiscard]] const std::vector<OperationId>& finals() const { return finals_; }
    [[nodiscard]] Time makespan() const { return makespan_; }
    /// All processing and setup.
    [[nodiscard]] Time work() const { return work_; }
    [[nodiscard]] bool hasSetups() const { return hasSetups_; }

    /// The setup between two options, or two operations as they are seated; either may be none.
    [[nodiscard]] Time setupBetween(OptionId before, OptionId next) const {
        return hasSetups_ && next != kNone ? problem_.setupTime(before, next) : 0;
    }
    [[nodiscard]] Time setup(OperationId before, OperationId next) const {
        return hasSetups_ ? setupBetween(seats_[before].option, seats_[next].option) : 0;
    }

    /// When the operation's parts are at its machine, and how long its job takes after it.
    [[nodiscard]] Time arrival(OperationId id) const {
        const Node& own = nodes_[id];
        return own.jobBefore != kSeveral ? nodes_[own.jobBefore].end + own.lagBefore
                                         : arrivalAt(id, seats_[id].machine);
    }
    [[nodiscard]] Time remainder(OperationId id) const {
        const Node& own = nodes_[id];
        return own.jobAfter != kSeveral ? own.lagAfter + nodes_[own.jobAfter].tail
                                        : remainderAt(id, seats_[id].machine);
    }
    /// The same if it ran on another machine.
    [[nodiscard]] Time arrivalAt(OperationId id, MachineId machine) const;
    [[nodiscard]] Time remainderAt(OperationId id, MachineId machine) const;
    /// The wait and transport between an operation and a successor of it.
    [[nodiscard]] Time lag(OperationId from, OperationId to) const;

    /// The neighbours of the first place on a machine that is worth trying for an operation with these times: behind
    /// all that end before it arrives and have more to follow.
    [[nodiscard]] std::pair<OperationId, OperationId> firstGapFor(MachineId machine, Time arrival,
                                                                  Time remainder) const {
        const std::vector<OperationId>& queue = queues_[machine];
        if (queue.empty()) {
            return {none_, none_};
        }
        const auto goesFirst = [&](OperationId id) {
            return std::min(arrival - nodes_[id].end, nodes_[id].tail - remainder - 1) >= 0;
        };
        // A binary search without branches, since they cannot be predicted.
        std::size_t rank = 0;
        for (std::size_t count = queue.size(); count > 1; count -= count / 2) {
            rank += goesFirst(queue[rank + count / 2]) ? count / 2 : 0;
        }
        const OperationId found = queue[rank];
        return goesFirst(found) ? std::pair(found, nodes_[found].after) : std::pair(none_, found);
    }

    /// False only if `other` surely need not wait for the successors of `id`, so that `id` may run after it.
    [[nodiscard]] bool mayDependOn(OperationId other, OperationId id) const {
        const OperationId next = nodes_[id].jobAfter;
        return next != kSeveral ? next != none_ && mayReach(next, other)
                                : std::ranges::any_of(problem_.operations[id].successors,
                                                      [&](OperationId each) { return mayReach(each, other); });
    }
    /// False only if the predecessors of `id` surely need not wait for `other`, so that `id` may run before it.
    [[nodiscard]] bool mayLeadTo(OperationId other, OperationId id) const {
        const OperationId last = nodes_[id].jobBefore;
        return last != kSeveral ? last != none_ && mayReach(other, last)
                                : std::ranges::any_of(problem_.operations[id].predecessors,
                                                      [&](OperationId each) { return mayReach(other, each); });
    }

private:
    [[nodiscard]] bool mayReach(OperationId from, OperationId to) const {
        const Node& first = nodes_[from];
        const Node& second = nodes_[to];
        return from == to || (first.end <= second.start() && first.tail - first.processing >= second.tail &&
                              seats_[from].position < seats_[to].position);
    }

    [[nodiscard]] OperationId criticalPredecessor(OperationId id, Random& random) const;
    void assign(OptionId option);
    void refreshLags(OperationId id);
    void link(OperationId before, OperationId after);
    void unseat(OperationId id);
    void seatAfter(OperationId id, OperationId before);
    template <int kStep>
    void reorder(OperationId id, int target);
    void retime(int firstChanged, int lastChanged);

    const Problem& problem_;
    OperationId none_;
    bool hasSetups_;
    std::vector<Node> nodes_;
    std::vector<Seat> seats_;
    std::vector<std::vector<OperationId>> queues_;
    std::vector<OperationId> order_;
    std::vector<OperationId> finals_;
    std::vector<OperationId> carried_;
    std::vector<char> isCarried_;
    Time makespan_ = 0;
    Time work_ = 0;
};

} // namespace gantry
