#include "engine/search/tabu/move_choice.h"

namespace gantry {

MoveChoice::MoveChoice(const ShopGraph& graph, Random& random)
    : graph_(graph), random_(random), orderBans_(std::size_t{1} << kBanBits), machineBans_(graph.none()) {}

void MoveChoice::restart(int costWeight) {
    costWeight_ = costWeight;
    step_ = 0;
    std::ranges::fill(orderBans_, 0);
    std::ranges::fill(machineBans_, 0);
}

void MoveChoice::beginStep(Length bestMakespan) {
    ++step_;
    bestMakespan_ = bestMakespan;
    chosen_ = fallback_ = {};
    score_ = kNever;
    fallbacks_ = 0;
}

/// Whether `id` may come to run before all from `first` to `last`, or all of those before `id`. Locks keep their
/// order, and nothing goes in front of one where it could never fit.
bool MoveChoice::locksAllow(OperationId id, OperationId first, OperationId last, bool idOvertakes) const {
    for (OperationId other = first; other != graph_.after(last); other = graph_.after(other)) {
        const auto [mover, passed] = idOvertakes ? std::pair(id, other) : std::pair(other, id);
        const Length processing = graph_.processing(mover);
        if (graph_.isLocked(passed) &&
            (graph_.isLocked(mover) ||
             !graph_.hasRoomBefore(passed, graph_.endByJob(mover) - processing, processing))) {
            return false;
        }
    }
    return true;
}

[[gnu::noinline]] void MoveChoice::considerLater(OperationId id, OperationId lastPassed, Length longest,
                                                 Time extraCost) {
    if (!graph_.mayDependOn(lastPassed, id) &&
        (!graph_.hasLocks() || locksAllow(id, graph_.after(id), lastPassed, false))) {
        bool isTabu = false;
        for (OperationId other = lastPassed; other != id && !isTabu; other = graph_.before(other)) {
            isTabu = mayNotPrecede(other, id);
        }
        consider({graph_.assignment(id).option, lastPassed, longest, extraCost}, isTabu);
    }
}

[[gnu::noinline]] void MoveChoice::considerEarlier(OperationId id, OperationId firstPassed, Length longest,
                                                   Time extraCost) {
    if (!graph_.mayLeadTo(firstPassed, id) &&
        (!graph_.hasLocks() || locksAllow(id, firstPassed, graph_.before(id), true))) {
        bool isTabu = false;
        for (OperationId other = firstPassed; other != id && !isTabu; other = graph_.after(other)) {
            isTabu = mayNotPrecede(id, other);
        }
        consider({graph_.assignment(id).option, graph_.before(firstPassed), longest, extraCost}, isTabu);
    }
}

void MoveChoice::banReturnFrom(const GraphMove& move, int pathLength, int tenure) {
    const OperationId id = graph_.problem().options[move.option].operation;
    const ShopGraph::Assignment& assignment = graph_.assignment(id);
    if (move.option != assignment.option) {
        machineBans_[id] = step_ + 2 + random_.below(5 + std::min(pathLength, 150) / 2);
        return;
    }
    const std::vector<OperationId>& queue = graph_.queue(assignment.machine);
    const int target = move.before == graph_.none() ? 0 : graph_.assignment(move.before).rank + 1;
    const std::uint32_t until = step_ + tenure;
    for (int rank = assignment.rank + 1; rank < target; ++rank) {
        orderBans_[slotOf(id, queue[rank])] = until;
    }
    for (int rank = target; rank < assignment.rank; ++rank) {
        orderBans_[slotOf(queue[rank], id)] = until;
    }
}

} // namespace gantry
