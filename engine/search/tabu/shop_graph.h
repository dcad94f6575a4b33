#pragma once

#include "engine/run/random.h"
#include "engine/schedule/decode/sequence.h"

namespace gantry {

/// A sequence as a graph of operations, with the longest paths to and from each, kept up to date move by move.
/// Durations must be plain differences, so the problem may have neither closed time nor locked starts.
/// Moments count from the problem's `now`.
class ShopGraph {
public:
    /// Half the size of Time, which keeps a plan of a thousand operations in the first-level cache.
    using Length = std::int32_t;
    /// No path in the problem may be longer; see CoarseProblem.
    static constexpr Length kLongest = 1 << 28;

    struct Assignment {
        OptionId option = kNone;
        MachineId machine = kNone;
        int rank = 0;     ///< In its machine's queue.
        int position = 0; ///< In the topological order.
    };

    static bool suits(const Problem& problem) {
        return problem.features.areAllIn(kFixedDurations.with({Feature::Assemblies}));
    }

    explicit ShopGraph(const Problem& problem);

    void load(const Sequence& sequence);
    void store(Sequence& sequence) const;

    /// Runs an operation with `option`, directly after `first` or, with none(), before all. This must close no cycle.
    void move(OptionId option, OperationId first);

    /// One of the longest paths, from its beginning. It is valid until the next call.
    std::span<const OperationId> drawCriticalPath(Random& random);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    /// Stands in where there is no neighbour. All its times are 0.
    [[nodiscard]] OperationId none() const { return none_; }
    [[nodiscard]] const Assignment& assignment(OperationId id) const { return assignments_[id]; }
    [[nodiscard]] const std::vector<OperationId>& queue(MachineId machine) const { return queues_[machine]; }
    /// Its neighbours on its machine.
    [[nodiscard]] OperationId before(OperationId id) const { return heads_.onMachine[id]; }
    [[nodiscard]] OperationId after(OperationId id) const { return tails_.onMachine[id]; }

    [[nodiscard]] Length processing(OperationId id) const { return processing_[id]; }
    [[nodiscard]] Length setup(OperationId id) const { return heads_.machineStep[id] - processing_[id]; }
    /// At the earliest.
    [[nodiscard]] Length end(OperationId id) const { return heads_.longest[id]; }
    [[nodiscard]] Length start(OperationId id) const { return end(id) - processing(id); }
    /// From its start to the makespan, at the least.
    [[nodiscard]] Length tail(OperationId id) const { return tails_.longest[id]; }
    /// Its end and its tail if its machine had nothing else to do.
    [[nodiscard]] Length endByJob(OperationId id) const { return byJob<true>(heads_, id); }
    [[nodiscard]] Length tailByJob(OperationId id) const { return byJob<true>(tails_, id); }
    /// When its parts would be at a machine, and how long its job would take after it there.
    [[nodiscard]] Length arrivalAt(OperationId id, MachineId machine) const;
    [[nodiscard]] Length remainderAt(OperationId id, MachineId machine) const;

    [[nodiscard]] Length makespan() const { return makespan_; }
    /// The processing on one machine.
    [[nodiscard]] Length workload(MachineId machine) const { return workloads_[machine]; }
    /// All processing and setup.
    [[nodiscard]] Time work() const;

    [[nodiscard]] bool hasSetups() const { return hasSetups_; }
    /// The setup between two options; either may be none.
    [[nodiscard]] Length setupBetween(OptionId first, OptionId next) const {
        return next == kNone ? 0 : static_cast<Length>(problem_.setupTime(first, next));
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
    /// Marks the first operation of an assembly, or the last of a part, whose neighbours the problem lists.
    static constexpr OperationId kSeveral = -2;

    /// The arcs that lead to each operation, or those that lead on from it. With an array for each field, timing an
    /// operation takes a dozen instructions.
    struct Arcs {
        explicit Arcs(OperationId none);

        std::vector<OperationId> inJob;
        std::vector<OperationId> onMachine;
        /// What a path gains from that neighbour: what lies between them, and the operation's own processing.
        std::vector<Length> jobStep;
        std::vector<Length> machineStep;
        std::vector<Length> longest;
    };

    template <bool kAssemblies>
    [[nodiscard]] Length byJob(const Arcs& arcs, OperationId id) const {
        const OperationId neighbour = arcs.inJob[id];
        return kAssemblies && neighbour == kSeveral ? bySeveralJobs(arcs, id)
                                                    : arcs.longest[neighbour] + arcs.jobStep[id];
    }

    [[nodiscard]] bool mayReach(OperationId from, OperationId to) const {
        return from == to || (end(from) <= start(to) && tail(from) - processing(from) >= tail(to) &&
                              assignments_[from].position < assignments_[to].position);
    }

    [[nodiscard]] Length bySeveralJobs(const Arcs& arcs, OperationId id) const;
    /// The wait and transport between an operation and a successor of it.
    [[nodiscard]] Length lag(OperationId from, OperationId to) const;
    [[nodiscard]] OperationId drawCriticalEnd(Random& random);
    [[nodiscard]] OperationId drawCriticalPart(OperationId assembly, Random& random) const;
    void assign(OptionId option);
    void refreshJobSteps(OperationId id);
    void link(OperationId first, OperationId next);
    void dequeue(OperationId id);
    void enqueueAfter(OperationId id, OperationId first);
    template <int kStep>
    void reorder(OperationId id, int target);
    template <bool kAssemblies, typename Operations>
    void sweep(Arcs& arcs, const Operations& operations);
    void retime(int firstChanged, int lastChanged);

    const Problem& problem_;
    OperationId none_;
    bool hasSetups_;
    bool hasAssemblies_ = false;
    Arcs heads_;
    Arcs tails_;
    std::vector<Length> processing_;
    std::vector<Assignment> assignments_;
    std::vector<std::vector<OperationId>> queues_;
    std::vector<Length> workloads_;
    std::vector<OperationId> order_;
    std::vector<OperationId> finals_; ///< The last operations of the jobs that no assembly waits for.
    std::vector<OperationId> path_;
    std::vector<OperationId> carried_;
    std::vector<char> isCarried_;
    Length makespan_ = 0;
};

} // namespace gantry
