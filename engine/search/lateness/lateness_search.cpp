#include "engine/search/lateness/lateness_search.h"

#include "engine/search/lateness/stretch_exchange.h"

namespace gantry {
namespace {

/// A little for saved work, which sooner or later helps some job.
constexpr int kCostWeight = 4;

template <int kCount>
class SearchInLanes : public LatenessSearch {
public:
    SearchInLanes(Run& run, Objective objective, const CoarseProblem& coarse, Random& random)
        : run_(run), random_(random), graph_(coarse.problem()), dues_(graph_, coarse.tick(), objective),
          table_(graph_, dues_), choice_(graph_, random), moves_(graph_, dues_, table_, choice_),
          exchange_(graph_, dues_, table_, moves_) {
        for (const Machine& machine : graph_.problem().machines) {
            changeovers_.push_back(static_cast<Length>(machine.meanChangeover()));
        }
    }

    void improve(const Sequence& start, std::int64_t patience) override {
        graph_.load(start);
        refresh();
        keepAsBest();
        choice_.restart(kCostWeight);
        std::int64_t steps = 1;
        for (std::int64_t idle = 0; idle < patience && !run_.finished() && step(); ++idle, ++steps) {
            if (dues_.keepsLocks() && dues_.cost() < bestCost_) {
                keepAsBest();
                idle = 0;
            }
        }
        run_.countEvaluations(steps);
        graph_.load(best_);
    }

    /// An exchange may add a share of a typical changeover, which is drawn anew each time.
    void exchangeStretches(const Sequence& start) override {
        graph_.load(start);
        refresh();
        cuts_.clear();
        for (const OperationId id : graph_.order()) {
            if (changeovers_[graph_.assignment(id).machine] > 0) {
                cuts_.push_back(id);
            }
        }
        random_.shuffle(cuts_);
        const double leeway = 0.6 * random_.fraction();
        std::int64_t looks = 0;
        for (std::size_t idle = 0, next = 0; idle < cuts_.size() && !run_.finished(); ++next, ++looks) {
            idle = exchangeAt(cuts_[next % cuts_.size()], leeway) ? 0 : idle + 1;
        }
        run_.countEvaluations(looks);
    }

    [[nodiscard]] const ShopGraph& graph() const override { return graph_; }

private:
    void refresh() {
        dues_.measure();
        table_.refresh();
        exchange_.forget();
    }

    void keepAsBest() {
        bestCost_ = dues_.cost();
        graph_.store(best_);
    }

    /// Two late jobs, drawn at random, give the moves. Looking at all of them is slower, and ends up worse.
    bool step() {
        const std::span<const OperationId> late = dues_.late();
        if (late.empty()) {
            return false;
        }
        choice_.beginStep(-kLongestPath); // Estimates promise too much to lift a ban for them.
        const int count = static_cast<int>(late.size());
        const int first = random_.below(count);
        const int stride = count > 1 ? 1 + random_.below(count - 1) : 0;
        int length = 0;
        for (int drawn = 0; drawn < count && (drawn < 2 || choice_.chosen().option == kNone); ++drawn) {
            const std::span<const OperationId> path =
                graph_.drawCriticalPath(late[(first + drawn * stride) % count], random_);
            moves_.consider(path);
            length = static_cast<int>(path.size());
        }
        const GraphMove& move = choice_.chosen();
        if (move.option == kNone) {
            return false;
        }
        choice_.banReturnFrom(move, length, random_.between(4, 11));
        graph_.move(move.option, move.before);
        refresh();
        return true;
    }

    /// Keeps an exchange only if it gains when it is timed exactly.
    bool exchangeAt(OperationId cut, double leeway) {
        const auto [first, last, passed, estimate] =
            exchange_.bestAt(cut, static_cast<Length>(leeway * changeovers_[graph_.assignment(cut).machine]));
        if (first == kNone) {
            return false;
        }
        const auto cost = dues_.cost();
        graph_.moveStretch(first, last, passed);
        dues_.measure();
        const bool gains =
            dues_.keepsLocks() && (dues_.cost() < cost || (estimate.extraCost < 0 && dues_.cost() == cost));
        if (gains) {
            refresh();
        } else {
            graph_.moveStretch(cut, passed, last);
            dues_.measure();
        }
        return gains;
    }

    Run& run_;
    Random& random_;
    ShopGraph graph_;
    DueDates dues_;
    SlackTable<kCount> table_;
    MoveChoice choice_;
    LatenessMoves<kCount> moves_;
    StretchExchange<kCount> exchange_;
    std::vector<Length> changeovers_; ///< The mean, by machine.
    Sequence best_;
    std::pair<double, double> bestCost_;
    std::vector<OperationId> cuts_;
};

} // namespace

bool LatenessSearch::suits(const Problem& problem) {
    constexpr int kMostOptionsOnMachine = 2000;
    std::vector<int> options(problem.machines.size());
    for (const Option& option : problem.options) {
        ++options[option.machine];
    }
    return DueDates::laneCount(problem) <= DueDates::kMostLanes && std::ranges::max(options) <= kMostOptionsOnMachine;
}

std::unique_ptr<LatenessSearch> LatenessSearch::make(Run& run, Objective objective, const CoarseProblem& coarse,
                                                     Random& random) {
    const int lanes = DueDates::laneCount(coarse.problem());
    if (lanes <= 16) {
        return std::make_unique<SearchInLanes<16>>(run, objective, coarse, random);
    }
    if (lanes <= 32) {
        return std::make_unique<SearchInLanes<32>>(run, objective, coarse, random);
    }
    return std::make_unique<SearchInLanes<DueDates::kMostLanes>>(run, objective, coarse, random);
}

} // namespace gantry
