#pragma once

#include "engine/search/lateness/lateness_moves.h"

namespace gantry {

/// Finds two stretches on a machine with changeovers that had better change places (compare Subramanian and Farias).
/// They may be long, since a good run of little setup has to stay whole. Of the many pairs, few are estimated: most add
/// too much setup, and for most others running sums show that they cannot gain.
template <int kCount>
class StretchExchange {
public:
    /// The operations from `first` to `last` go behind `passed`.
    struct Exchange {
        OperationId first = kNone;
        OperationId last = kNone;
        OperationId passed = kNone;
        GraphMove estimate;
    };

    StretchExchange(const ShopGraph& graph, const DueDates& dues, const SlackTable<kCount>& table,
                    const LatenessMoves<kCount>& moves)
        : graph_(graph), dues_(dues), table_(table), moves_(moves), stakes_(graph.none() + 1),
          stamps_(graph.none() + 1), optionsOn_(graph.problem().machines.size()),
          setups_(graph.problem().options.size()) {
        for (const Option& option : graph.problem().options) {
            columns_.push_back(static_cast<int>(optionsOn_[option.machine].size()));
            optionsOn_[option.machine].push_back(static_cast<OptionId>(columns_.size() - 1));
        }
    }

    /// After the table has been refreshed.
    void forget() { ++stamp_; }

    /// The best whose second stretch begins with `cut`, and that adds at most so much setup.
    [[gnu::flatten]] Exchange bestAt(OperationId cut, Length mostSetup) {
        Exchange best;
        if (!followsAtOnce(cut) || !gatherFirsts(cut)) {
            return best;
        }
        best.last = graph_.before(cut);
        Stake next;
        Stretch stretch = table_.alone(cut);
        OperationId id = cut;
        for (int length = 1; length <= kLongest; ++length, id = graph_.after(id)) {
            const OperationId after = graph_.after(id);
            next += stakesOf(id).own;
            const Length lastExtra = setupBetween(best.last, after) - graph_.setup(after);
            const Length* setups = setupsAfter(graph_.assignment(id).option);
            const Stake& rest = stakesOf(after).all;
            // Without a branch, which could not be predicted.
            int count = 0;
            for (int place = 0; place < std::ssize(firsts_); ++place) {
                cheap_[count] = place;
                count += firsts_[place].extraSetup + setups[firsts_[place].column] <= mostSetup - lastExtra ? 1 : 0;
            }
            for (const int place : std::span(cheap_).first(count)) {
                const First& first = firsts_[place];
                const Length setup = setups[first.column];
                if (mayGain(first, graph_.end(id) + setup, next, rest, first.extraSetup + lastExtra + setup, best)) {
                    while (stretch.last != id) {
                        stretch = table_.joined(stretch, table_.alone(graph_.after(stretch.last)));
                    }
                    estimate(firstStretch(first.length), stretch, best);
                }
            }
            if (!followsAtOnce(after)) {
                break;
            }
        }
        return best;
    }

private:
    using Stretch = typename SlackTable<kCount>::Stretch;
    static constexpr int kLongest = 64;

    struct Stakes {
        Stake own; ///< By way of its job.
        Stake all;
    };

    /// A beginning for the first stretch.
    struct First {
        OperationId id;
        int length;
        int column;
        Length extraSetup; ///< Of the cut after what runs before this, less the setups that both have now.
        Length advance;    ///< Of the second stretch.
        Stake stake;
    };

    [[nodiscard]] Length setupBetween(OperationId first, OperationId next) const {
        return graph_.setupBetween(graph_.assignment(first).option, graph_.assignment(next).option);
    }

    /// By the column of each option on its machine.
    const Length* setupsAfter(OptionId option) {
        std::vector<Length>& row = setups_[option];
        if (row.empty()) [[unlikely]] {
            for (const OptionId next : optionsOn_[graph_.problem().options[option].machine]) {
                row.push_back(graph_.setupBetween(option, next));
            }
        }
        return row.data();
    }

    [[nodiscard]] bool followsAtOnce(OperationId id) const {
        return id != graph_.none() && graph_.before(id) != graph_.none() && graph_.idleBefore(id) == 0 &&
               !graph_.isLocked(id) && !graph_.isLocked(graph_.before(id));
    }

    const Stakes& stakesOf(OperationId id) {
        if (stamps_[id] != stamp_ && id != graph_.none()) [[unlikely]] {
            reckonStakes(id);
        }
        return stakes_[id];
    }

    [[gnu::noinline]] void reckonStakes(OperationId id) {
        stamps_[id] = stamp_;
        const Stake all = table_.stakeIn(id);
        Stake own = all;
        if (followsAtOnce(graph_.after(id))) {
            own -= stakesOf(graph_.after(id)).all;
        }
        stakes_[id] = {own, all};
    }

    /// False if none holds up a late job.
    bool gatherFirsts(OperationId cut) {
        firsts_.clear();
        stretches_.assign(1, table_.alone(graph_.before(cut)));
        lanesPerTick_ = dues_.lanesPerTick(graph_.assignment(cut).machine);
        Stake stake;
        OperationId id = cut;
        for (int length = 1; length <= kLongest && followsAtOnce(id); ++length) {
            id = graph_.before(id);
            stake += stakesOf(id).own;
            const Length setup = setupBetween(graph_.before(id), cut);
            if (stakesOf(id).all.lateWeight > 0) {
                firsts_.push_back({id, length, columns_[graph_.assignment(id).option],
                                   setup - graph_.setup(id) - graph_.setup(cut),
                                   graph_.end(graph_.before(id)) + setup - graph_.start(cut), stake});
            }
        }
        return !firsts_.empty();
    }

    /// `free` is when the machine would be ready for the first stretch, if the second did not move.
    [[nodiscard]] bool mayGain(const First& first, Length free, const Stake& next, const Stake& rest, Length extraSetup,
                               const Exchange& best) const {
        const auto inLanes = [this](Length shift) { return lanesPerTick_ * static_cast<float>(shift); };
        const float least = next.leastCost(inLanes(first.advance)) +
                            first.stake.leastCost(inLanes(free + first.advance - graph_.start(first.id))) +
                            rest.leastCost(inLanes(extraSetup));
        return least < static_cast<float>(best.estimate.longest) + (extraSetup < 0 ? 0.5F : -0.5F);
    }

    const Stretch& firstStretch(int length) {
        while (std::ssize(stretches_) < length) {
            stretches_.push_back(
                table_.joined(table_.alone(graph_.before(stretches_.back().first)), stretches_.back()));
        }
        return stretches_[length - 1];
    }

    void estimate(const Stretch& one, const Stretch& next, Exchange& best) const {
        const GraphMove move = moves_.template exchanged<Gains::InFull>(one, next);
        if (std::pair(move.longest, move.extraCost) >= std::pair(best.estimate.longest, best.estimate.extraCost)) {
            return;
        }
        for (OperationId id = one.first; id != next.first; id = graph_.after(id)) {
            if (graph_.mayDependOn(next.last, id)) {
                return;
            }
        }
        best = {one.first, one.last, next.last, move};
    }

    const ShopGraph& graph_;
    const DueDates& dues_;
    const SlackTable<kCount>& table_;
    const LatenessMoves<kCount>& moves_;
    std::vector<Stakes> stakes_; ///< By operation, where its stamp is the current one.
    std::vector<unsigned> stamps_;
    unsigned stamp_ = 0;
    std::vector<std::vector<OptionId>> optionsOn_; ///< By machine.
    std::vector<int> columns_;
    std::vector<std::vector<Length>> setups_; ///< The rows that were needed so far.

    float lanesPerTick_ = 0;
    std::array<int, kLongest> cheap_{}; ///< Places in `firsts_`.
    std::vector<First> firsts_;
    std::vector<Stretch> stretches_; ///< Those that end before the cut, by length, as far as they were needed.
};

} // namespace gantry
