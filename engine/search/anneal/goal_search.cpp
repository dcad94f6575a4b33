#include "engine/search/anneal/goal_search.h"

#include "engine/run/workers.h"
#include "engine/schedule/edit/earlier_schedule.h"

#include <cmath>
#include <numeric>

namespace gantry {
namespace {

/// The annealers' current values, which stand in for a population on the curve.
class Chains {
public:
    explicit Chains(Run& run)
        : run_(run), values_(run.settings().threads, run.best().front()->objectives[run.objective()]) {}

    void endBatch(int thread, const ObjectiveValues& current) {
        const std::scoped_lock lock(mutex_);
        values_[thread] = current[run_.objective()];
        const double mean = std::accumulate(values_.begin(), values_.end(), 0.0) / static_cast<double>(values_.size());
        if (++batches_ % kBatchesPerGeneration == 0) {
            run_.endGeneration(mean);
        } else if (batches_ == 1) {
            run_.describePopulation(mean);
        }
    }

private:
    Run& run_;
    std::mutex mutex_;
    std::vector<double> values_;
    std::int64_t batches_ = 0;
};

bool isReached(const Run& run, const Goal& goal) {
    const SharedSchedule best = run.best().front();
    if (!goal.main) {
        return movedCount(*run.settings().from.front(), *best) == 0;
    }
    return best->objectives[*goal.main] <= run.lowerBounds()[*goal.main] && !best->objectives.overruns();
}

} // namespace

void pursue(Run& run, Random& random, const Goal& goal, double until, std::int64_t mostBatches) {
    constexpr double kFirstMovesForEach = 50;
    constexpr double kGrowth = 4;
    const auto isOver = [&] { return run.finished() || run.fractionDone() >= until || isReached(run, goal); };
    if (isOver()) {
        return;
    }
    Chains chains(run);
    onEveryThread(run, random, [&](int thread, Random& own) {
        Annealer annealer(run, own);
        double length = std::max(4.0, kFirstMovesForEach * run.problem().operationCount() / annealer.batchSize());
        double lastTook = 0;
        for (std::int64_t batches = 0; !isOver() && batches < mostBatches; length *= kGrowth) {
            const double began = run.fractionDone();
            // A cooling that would leave too little for a longer one takes all that is left.
            const bool isLast = began + lastTook * kGrowth * (1 + kGrowth) > until;
            // A short cooling starts colder, since it has too few moves to repair what a hot start undoes.
            const double batchesLeft = isLast && lastTook > 0 ? length / kGrowth * (until - began) / lastTook : length;
            const double movesForEach = batchesLeft * annealer.batchSize() / run.problem().operationCount();
            annealer.begin(*run.best().front(), goal, std::min(2.0, std::sqrt(movesForEach) / 30));
            double progress = 0;
            for (double done = 1; progress < 1 && !isOver() && batches < mostBatches; ++done, ++batches) {
                annealer.advance(progress);
                chains.endBatch(thread, annealer.current());
                progress = std::max(isLast ? 0 : done / length, (run.fractionDone() - began) / (until - began));
            }
            lastTook = run.fractionDone() - began;
        }
    });
}

} // namespace gantry
