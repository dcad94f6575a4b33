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

void MoveChoice::banReturnFrom(const GraphMove& move, int pathLength) {
    const Problem& problem = graph_.problem();
    const OperationId id = problem.options[move.option].operation;
    const ShopGraph::Assignment& assignment = graph_.assignment(id);
    if (move.option != assignment.option) {
        machineBans_[id] = step_ + 2 + random_.below(5 + std::min(pathLength, 150) / 2);
        return;
    }
    const std::vector<OperationId>& queue = graph_.queue(assignment.machine);
    const int target = move.before == graph_.none() ? 0 : graph_.assignment(move.before).rank + 1;
    const std::uint32_t until =
        step_ + 4 + std::min(problem.jobCount() / problem.machineCount(), 20) + random_.below(11);
    for (int rank = assignment.rank + 1; rank < target; ++rank) {
        orderBans_[slotOf(id, queue[rank])] = until;
    }
    for (int rank = target; rank < assignment.rank; ++rank) {
        orderBans_[slotOf(queue[rank], id)] = until;
    }
}

} // namespace gantry
