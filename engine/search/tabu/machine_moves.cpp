#include "engine/search/tabu/machine_moves.h"

namespace gantry {

MachineMoves::MachineMoves(const ShopGraph& graph, std::span<const int> prices, MoveChoice& choice)
    : graph_(graph), prices_(prices), choice_(choice), firstAlternative_{0} {
    const Problem& problem = graph.problem();
    for (const Operation& operation : problem.operations) {
        for (const OptionId id : operation.options.count > 1 ? operation.options : IdRange()) {
            const Option& option = problem.options[id];
            alternatives_.push_back(
                {id, option.machine, static_cast<Length>(option.processing), prices[option.machine]});
        }
        std::ranges::stable_sort(std::span(alternatives_).subspan(firstAlternative_.back()), {}, &Alternative::cost);
        firstAlternative_.push_back(static_cast<int>(alternatives_.size()));
    }
}

[[gnu::flatten]] void MachineMoves::consider(std::span<const OperationId> path, Random& random) {
    constexpr int kMostOperations = 150;
    if (alternatives_.empty()) {
        return;
    }
    const int stride = 1 + static_cast<int>(path.size()) / kMostOperations;
    for (int position = random.below(stride); position < std::ssize(path); position += stride) {
        if (const OperationId id = path[position]; firstAlternative_[id] < firstAlternative_[id + 1]) {
            graph_.hasSetups() ? considerAlternatives<true>(id) : considerAlternatives<false>(id);
        }
    }
}

template <bool kSetups>
void MachineMoves::considerAlternatives(OperationId id) {
    const OperationId before = graph_.before(id);
    const OperationId after = graph_.after(id);
    const Length processing = graph_.processing(id);
    const Length joinedSetup =
        kSetups ? graph_.setupBetween(graph_.assignment(before).option, graph_.assignment(after).option) : 0;
    const Length savedSetup = kSetups ? graph_.setup(id) + graph_.setup(after) - joinedSetup : 0;
    const Length nextStart =
        std::max(graph_.end(before) + joinedSetup, graph_.endByJob(after) - graph_.processing(after));
    Departure leaving{id, graph_.endByJob(id) - processing, graph_.tailByJob(id) - processing,
                      std::max(nextStart + graph_.tail(after), graph_.start(before) + graph_.tailByJob(before)),
                      Time{prices_[graph_.assignment(id).machine]} * (processing + savedSetup)};
    const Length mustBeat = choice_.mustStayOnMachine(id) ? choice_.aspiration() : ShopGraph::kLongest;
    const bool hasTransport = !graph_.problem().transport.empty();
    for (const Alternative& alternative :
         std::span(alternatives_).subspan(firstAlternative_[id], firstAlternative_[id + 1] - firstAlternative_[id])) {
        const Time extraCost = alternative.cost() - leaving.savedCost;
        if (choice_.scoreOf(leaving.leftBehind, extraCost) > choice_.scoreToMatch()) {
            return; // The other alternatives only cost more.
        }
        if (hasTransport) {
            leaving.arrival = graph_.arrivalAt(id, alternative.machine);
            leaving.remainder = graph_.remainderAt(id, alternative.machine);
        }
        const Length around = std::max(leaving.arrival + leaving.remainder, graph_.workload(alternative.machine));
        const Length least = std::max(leaving.leftBehind, around + alternative.processing);
        if (choice_.scoreOf(least, extraCost) <= choice_.scoreToMatch() && least < mustBeat &&
            alternative.option != graph_.assignment(id).option) {
            considerPlaces<kSetups>(alternative, leaving);
        }
    }
}

/// Tries the places between the operations that end before this one arrives and those whose tails are shorter.
template <bool kSetups>
void MachineMoves::considerPlaces(const Alternative& alternative, const Departure& leaving) {
    const OperationId id = leaving.id;
    const Time leastExtraCost = alternative.cost() - leaving.savedCost;
    auto [before, after] = firstGapFor(alternative.machine, leaving);
    for (;; before = after, after = graph_.after(after)) {
        const Length ownSetup = kSetups ? graph_.setupBetween(graph_.assignment(before).option, alternative.option) : 0;
        const Length nextSetup = kSetups ? graph_.setupBetween(alternative.option, graph_.assignment(after).option) : 0;
        const Length end = std::max(leaving.arrival, graph_.end(before) + ownSetup) + alternative.processing;
        const Length tail = nextSetup + graph_.tail(after);
        const Time extraCost =
            leastExtraCost + (kSetups ? Time{alternative.price} * (ownSetup + nextSetup - graph_.setup(after)) : 0);
        const Length longest = std::max(leaving.leftBehind, end + std::max(leaving.remainder, tail));
        if (choice_.scoreOf(longest, extraCost) <= choice_.scoreToMatch() &&
            (before == graph_.none() || !graph_.mayDependOn(before, id)) &&
            (after == graph_.none() || !graph_.mayLeadTo(after, id))) {
            choice_.consider({alternative.option, before, longest, extraCost}, choice_.mustStayOnMachine(id));
        }
        if (tail <= leaving.remainder || choice_.scoreOf(graph_.end(after) + alternative.processing + leaving.remainder,
                                                         leastExtraCost) > choice_.scoreToMatch()) {
            return; // Later places only start later.
        }
    }
}

/// The neighbours of the first place that is worth trying: behind all that end before the operation arrives and have
/// more to follow.
std::pair<OperationId, OperationId> MachineMoves::firstGapFor(MachineId machine, const Departure& leaving) const {
    const std::vector<OperationId>& queue = graph_.queue(machine);
    if (queue.empty()) {
        return {graph_.none(), graph_.none()};
    }
    const auto goesFirst = [&](OperationId id) {
        return std::min(leaving.arrival - graph_.end(id), graph_.tail(id) - leaving.remainder - 1) >= 0;
    };
    // A binary search without branches, since they cannot be predicted.
    std::size_t rank = 0;
    for (std::size_t count = queue.size(); count > 1; count -= count / 2) {
        rank += goesFirst(queue[rank + count / 2]) ? count / 2 : 0;
    }
    const OperationId found = queue[rank];
    return goesFirst(found) ? std::pair(found, graph_.after(found)) : std::pair(graph_.none(), found);
}

} // namespace gantry
