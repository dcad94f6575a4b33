#include "engine/search/tabu/tabu_search.h"

#include "engine/search/tabu/block_moves.h"

namespace gantry {

TabuSearch::TabuSearch(Run& run, const Problem& problem, std::span<const int> prices, Random& random)
    : run_(run), prices_(prices), random_(random), graph_(problem), choice_(graph_, random),
      machineMoves_(graph_, prices, choice_) {}

void TabuSearch::improve(const Sequence& start, std::int64_t patience, int costWeight) {
    constexpr std::int64_t kStepsBetweenReports = 256;
    const Problem& problem = run_.problem();
    graph_.load(graph_.hasLocks() ? sequenceOf(problem, timeSequence(problem, start)) : start);
    choice_.restart(costWeight);
    keepAsBest();
    std::int64_t steps = 0;
    for (std::int64_t idle = 0; idle < patience && !run_.finished() && step(graph_.target() + 1); ++idle) {
        if (isNewBest()) {
            keepAsBest();
            idle = 0;
        }
        if (++steps % kStepsBetweenReports == 0) {
            run_.countEvaluations(kStepsBetweenReports);
            if (bestMakespan_ < offeredMakespan_) {
                offerBest();
            }
        }
    }
    offerBest();
    run_.countEvaluations(1 + steps % kStepsBetweenReports);
    graph_.load(best_);
}

void TabuSearch::improveWindow(Sequence& sequence, IdRange window, std::int64_t patience, int costWeight) {
    graph_.load(sequence);
    graph_.focusOn(window.first, window.count);
    choice_.restart(costWeight);
    Length best = graph_.longestPath();
    std::int64_t steps = 1;
    for (std::int64_t idle = 0; idle < patience && !run_.finished() && step(best); ++idle, ++steps) {
        if (graph_.longestPath() <= best) {
            idle = graph_.longestPath() < best ? 0 : idle;
            best = graph_.longestPath();
            graph_.store(sequence);
        }
    }
    run_.countEvaluations(steps);
}

bool TabuSearch::step(Length best) {
    choice_.beginStep(best);
    const std::span<const OperationId> path = graph_.drawCriticalPath(random_);
    considerBlockMoves(graph_, path, prices_, choice_, random_);
    machineMoves_.consider(path, random_);
    const GraphMove& move = choice_.chosen();
    if (move.option == kNone) {
        return false;
    }
    const Problem& problem = graph_.problem();
    choice_.banReturnFrom(move, static_cast<int>(path.size()),
                          4 + std::min(problem.jobCount() / problem.machineCount(), 20) + random_.below(11));
    extraCost_ += move.extraCost;
    graph_.move(move.option, move.before);
    return true;
}

/// Among equal makespans, less work is better.
bool TabuSearch::isNewBest() const {
    return graph_.longestPath() <= graph_.target() || (graph_.longestPath() == graph_.target() + 1 && extraCost_ < 0 &&
                                                       graph_.makespan() == bestMakespan_ && graph_.keepsLocks());
}

void TabuSearch::keepAsBest() {
    if (graph_.longestPath() <= graph_.target()) {
        graph_.aimLower();
    }
    bestMakespan_ = graph_.makespan();
    extraCost_ = 0;
    graph_.store(best_);
}

void TabuSearch::offerBest() {
    offeredMakespan_ = std::min(offeredMakespan_, bestMakespan_);
    if (!run_.problem().hasNeeds()) {
        run_.offer(timeSequence(run_.problem(), best_));
    }
}

} // namespace gantry
