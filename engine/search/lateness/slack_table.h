#pragma once

#include "engine/search/lateness/due_dates.h"
#include "engine/search/lateness/lanes.h"

namespace gantry {

/// An estimate does not see the paths that a move leaves alone, which often hold a job where it is.
enum class Gains { InFull, InPart };

/// Sums over the jobs that some operations would delay at once, in the units of lanes.
struct Stake {
    float lateWeight = 0;
    float tardiness = 0;
    float earlyWeight = 0;
    float earliness = 0;

    void operator+=(const Stake& other) { add(other, 1); }
    void operator-=(const Stake& other) { add(other, -1); }
    void add(const Stake& other, float sign) {
        lateWeight += sign * other.lateWeight;
        tardiness += sign * other.tardiness;
        earlyWeight += sign * other.earlyWeight;
        earliness += sign * other.earliness;
    }

    /// The tardiness changes by no less if they all shift by so much.
    [[nodiscard]] float leastCost(float shift) const {
        return std::max(shift * lateWeight, -tardiness) + std::max(0.0F, shift * earlyWeight - earliness);
    }
};

/// For each operation of a graph and each due date, by how much the operation could slip before that job does. With it,
/// one pass over the lanes tells what a move would do to all jobs (after Mati, Dauzère-Pérès and Lahlou).
template <int kCount>
class SlackTable {
public:
    using Slacks = Lanes<kCount>;

    /// Operations that follow each other on a machine without idle time, summed up so that they can be put anywhere.
    struct Stretch {
        Slacks slacks; ///< By way of their own jobs.
        Slacks held;   ///< What those can grow to, before parts that have yet to come hold the operations back.
        OperationId first;
        OperationId last;
        Length wait; ///< How much sooner the last could end, for all their parts.
    };

    SlackTable(const ShopGraph& graph, const DueDates& dues)
        : graph_(graph), dues_(dues), slacks_(graph.none() + 1 + dues.all().size(), Slacks::all(kFar)),
          waits_(slacks_.size()), onwards_(graph.none()) {
        for (const OperationId id : graph.problem().operationIds()) {
            const Operation& operation = graph.problem().operations[id];
            const bool isLast = id == graph.problem().jobs[operation.job].operations.last();
            onwards_[id] = isLast || graph.isLocked(id) ? graph.none() : id + 1;
        }
        for (int exit = graph.none() + 1; const DueDates::Due& due : dues.all()) {
            onwards_[due.last] = exit++;
        }
    }

    /// After the graph has changed, and the due dates have been measured.
    [[gnu::flatten]] void refresh() {
        refreshLanes();
        const std::span<const OperationId> order = graph_.order();
        for (std::size_t position = order.size(); position-- > 0;) {
            const OperationId id = order[position];
            const OperationId after = graph_.after(id);
            const MachineId machine = graph_.assignment(id).machine;
            if (dues_.isPart(id)) [[unlikely]] {
                gatherAssemblies(id);
            }
            waits_[id] = dues_.positiveInLanes(machine, graph_.end(id) - graph_.endByJob(id));
            const int idle = after == graph_.none() ? 0 : dues_.positiveInLanes(machine, graph_.idleBefore(after));
            slacks_[id] = least(least(byJob(id), Slacks::all(kFar)), slacks_[after] + idle);
        }
    }

    [[nodiscard]] const Slacks& of(OperationId id) const { return slacks_[id]; }
    /// Along the paths that leave its machine.
    [[nodiscard]] Slacks byJob(OperationId id) const { return slacks_[onwards_[id]] + waits_[onwards_[id]]; }
    /// The same, where more is to be added.
    [[nodiscard]] Slacks nearByJob(OperationId id) const { return least(byJob(id), Slacks::all(kFar)); }

    [[nodiscard]] Stretch alone(OperationId id) const {
        const Slacks slacks = nearByJob(id);
        return {slacks, slacks + waits_[id], id, id, graph_.end(id) - graph_.endByJob(id)};
    }
    [[nodiscard]] Stretch joined(const Stretch& one, const Stretch& next) const {
        const int wait = dues_.positiveInLanes(graph_.assignment(one.first).machine, one.wait);
        return {least(one.slacks, next.slacks), least(least(one.held, next.held), next.slacks + wait), one.first,
                next.last, std::min(one.wait, next.wait)};
    }

    /// What the cost changes by if the slacks that lead through a move become these. A job can gain only if its slack
    /// at `source`, from which all that moves can be reached, is 0.
    template <Gains kGains>
    [[nodiscard]] int changeOfCost(const Slacks& slacks, const Slacks& source) const {
        const Slacks gains = least(slacks + early_, whereZero(source, late_));
        if (dues_.countsJobs()) {
            return missesOf(late_ - gains) - misses_;
        }
        const int net = dot(gains, weights_);
        return kGains == Gains::InFull ? -net : -(5 * net + 3 * dot(least(gains, Slacks{}), weights_)) / 8;
    }

    [[nodiscard]] Stake stakeIn(OperationId id) const {
        const Slacks weights = whereZero(slacks_[id], weights_);
        const auto sum = [&](const Slacks& of) { return static_cast<float>(dot(of, weights)); };
        const Slacks isLate = least(late_, Slacks::all(1));
        return {sum(isLate), sum(late_), sum(Slacks::all(1) - isLate), sum(early_)};
    }

private:
    /// A late job counts in full only when it is well beyond reach.
    [[nodiscard]] int missesOf(const Slacks& delays) const {
        const int near = dues_.nearMiss();
        return 2 * dot(least(delays, Slacks::all(near)), weights_) +
               near * dot(least(delays, Slacks::all(1)), weights_);
    }

    void refreshLanes() {
        for (int lane = 0; const DueDates::Group& group : dues_.groups()) {
            late_.values[lane] = static_cast<Lane>(std::max(0, group.delay));
            early_.values[lane] = static_cast<Lane>(std::max(0, -group.delay));
            weights_.values[lane++] = static_cast<Lane>(group.weight);
        }
        misses_ = dues_.countsJobs() ? missesOf(late_) : 0;
        for (int exit = graph_.none() + 1; const DueDates::Due& due : dues_.all()) {
            slacks_[exit] = Slacks::all(kFar);
            slacks_[exit++].values[due.lane] = static_cast<Lane>(due.slack);
        }
    }

    [[gnu::noinline]] void gatherAssemblies(OperationId part) {
        Slacks& own = slacks_[onwards_[part]];
        for (const OperationId next : graph_.problem().operations[part].successors) {
            const int wait = dues_.positiveInLanes(graph_.assignment(next).machine, graph_.waitOf(part, next));
            own = least(own, slacks_[next] + wait);
        }
    }

    const ShopGraph& graph_;
    const DueDates& dues_;
    std::vector<Slacks> slacks_; ///< By operation, then for none, and then for the way out to each due date.
    std::vector<int> waits_;     ///< From the arrival of its part to its start.
    std::vector<int> onwards_;   ///< What follows an operation in its job.
    Slacks late_{};
    Slacks early_{};
    Slacks weights_{};
    int misses_ = 0;
};

} // namespace gantry
