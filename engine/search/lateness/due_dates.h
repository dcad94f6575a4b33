#pragma once

#include "engine/search/tabu/shop_graph.h"

namespace gantry {

/// How late the jobs of a graph are, exactly and in the coarse lengths of lanes.
class DueDates {
public:
    static constexpr int kMostLanes = 64;

    /// The end of a job, or a lock that can be pushed.
    struct Due {
        OperationId last = kNone;
        double deadline = 0; ///< For the end of that operation.
        double weight = 0;
        int lane = 0;
        int slack = 0; ///< By how much less it is late than the latest in its lane.
    };

    /// What a lane stands for.
    struct Group {
        int delay = 0;
        int weight = 0;
    };

    /// The graph's ticks are `tick` of those that its problem's due dates are in.
    DueDates(const ShopGraph& graph, Time tick, Objective objective);

    /// One for each job whose lateness a search can change, and the first for all locks together.
    static int laneCount(const Problem& problem);

    void measure();

    [[nodiscard]] std::span<const Due> all() const { return dues_; }
    [[nodiscard]] std::span<const Group> groups() const { return groups_; }
    /// The last operations of the late jobs, or else the locks that have been pushed.
    [[nodiscard]] std::span<const OperationId> late() const { return keepsLocks() ? late_ : pushed_; }
    [[nodiscard]] bool keepsLocks() const { return pushed_.empty(); }
    [[nodiscard]] bool countsJobs() const { return objective_ == Objective::LateJobs; }
    /// The objective, and what breaks its ties.
    [[nodiscard]] std::pair<double, double> cost() const {
        return {values_[objective_], values_[Objective::Tardiness]};
    }
    /// What a typical job's weight is in its lane.
    [[nodiscard]] int typicalWeight() const { return typicalWeight_; }
    /// A delay that a move or two can make up.
    [[nodiscard]] int nearMiss() const { return nearMiss_; }
    [[nodiscard]] bool isPart(OperationId id) const { return isPart_[id] != 0; }

    /// Working time on a machine, as the time that passes meanwhile on average.
    [[nodiscard]] int inLanes(MachineId machine, Length length) const { return scaled(length, scales_[machine]); }
    [[nodiscard]] int positiveInLanes(MachineId machine, Length length) const {
        return static_cast<int>(std::min(kReach, (length * scales_[machine]) >> kScaleBits));
    }
    [[nodiscard]] float lanesPerTick(MachineId machine) const {
        return static_cast<float>(scales_[machine]) / (1 << kScaleBits);
    }
    [[nodiscard]] int elapsedInLanes(Time length) const {
        return scaled(std::clamp<Time>(length, -kLongestPath, kLongestPath), scale_);
    }

private:
    /// Half of kFar, which leaves room for a slack, a shift and a delay in one sum.
    static constexpr Time kReach = 8'000;
    static constexpr int kScaleBits = 30;

    static int scaled(Time length, Time scale) {
        return static_cast<int>(
            std::clamp((length * scale + (Time{1} << (kScaleBits - 1))) >> kScaleBits, -kReach, kReach));
    }
    void chooseScales();

    const ShopGraph& graph_;
    Objective objective_;
    std::vector<Due> dues_;
    std::vector<Group> groups_;
    std::vector<char> isPart_;
    Time scale_ = 0;
    std::vector<Time> scales_; ///< By machine.
    int typicalWeight_ = 1;
    int nearMiss_ = 1;

    ObjectiveValues values_;
    std::vector<OperationId> late_;
    std::vector<OperationId> pushed_;
};

} // namespace gantry
