#include "engine/search/front_search.h"

#include "engine/schedule/bounds.h"
#include "engine/search/goal_search.h"
#include "engine/search/tuning.h"
#include "engine/search/workers.h"

#include <cmath>

namespace gantry {
namespace {

struct Errand {
    SharedSchedule start;
    Goal goal;
};

class Planner {
public:
    Planner(Run& run, Random& random)
        : run_(run), objectives_(run.settings().objectives), random_(random),
          granule_(static_cast<double>(granule(run.problem()))) {}

    Errand next() {
        const std::vector<SharedSchedule> front = run_.best();
        Errand errand{random_.pick(front), Goal(random_.pick(objectives_))};
        const double draw = random_.fraction();
        if (draw < TUNE(PEND, 0.15)) {
            errand.start = *std::ranges::min_element(
                front, {}, [&](const SharedSchedule& schedule) { return schedule->objectives[*errand.goal.main]; });
            setShares(errand.goal, 0.05);
        } else if (draw < TUNE(PEND, 0.15) + TUNE(PBLEND, 0.25)) {
            setShares(errand.goal, 1);
        } else {
            setShares(errand.goal, 0.1);
            setLimits(errand, front);
        }
        return errand;
    }

private:
    void setShares(Goal& goal, double most) {
        for (const Objective objective : objectives_) {
            goal.shares[objective] = most * random_.fraction();
        }
    }

    /// Whatever a front lacks lies just short of some members' values, so limits are put there.
    void setLimits(Errand& errand, const std::vector<SharedSchedule>& front) {
        for (const Objective objective : objectives_) {
            const double own = errand.start->objectives[objective];
            const double other = random_.pick(front)->objectives[objective];
            const double limit = random_.chance(0.6) ? own : own + (other - own) * random_.fraction();
            if (objective != errand.goal.main) {
                errand.goal.limits[objective] =
                    std::max(run_.lowerBounds()[objective], limit - (random_.chance(0.4) ? granule_ : 0));
            }
        }
    }

    Run& run_;
    std::span<const Objective> objectives_;
    Random& random_;
    double granule_;
};

} // namespace

void frontSearch(Run& run, Random& random) {
    onEveryThread(run, random, [&](int, Random& own) {
        Annealer annealer(run, own);
        Planner planner(run, own);
        for (std::int64_t batches = 0; !run.finished();) {
            const Errand errand = planner.next();
            // Coolings grow with the run, so that a short run covers the front and a long one deepens it.
            const int length =
                own.between(3, 4 + static_cast<int>(TUNE(FLEN, 0.4) * std::sqrt(static_cast<double>(batches))));
            annealer.begin(*errand.start, errand.goal, TUNE(FHEAT, 5) * std::pow(0.05, own.fraction()));
            for (int done = 0; done < length && !run.finished(); ++done) {
                annealer.advance(done / (length - 1.0));
                if (++batches % kBatchesPerGeneration == 0) {
                    run.endGeneration(0);
                }
            }
        }
    });
}

} // namespace gantry
