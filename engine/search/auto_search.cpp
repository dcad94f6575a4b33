#include "engine/search/auto_search.h"

#include "engine/search/anneal/goal_search.h"
#include "engine/search/breed/breeding.h"
#include "engine/search/construct/first_schedules.h"
#include "engine/search/exact/enumeration.h"
#include "engine/search/exact/stint_search.h"
#include "engine/search/front_search.h"
#include "engine/search/tabu/memetic_search.h"

namespace gantry {
namespace {

/// The shares of the time left that a stage leaves to those after it.
constexpr double kShareForTardiness = 0.12;
constexpr double kShareForMakespan = 0.12;
constexpr double kShareAfterDueDates = 0.04; ///< Ties in tardiness are rare, unless it is 0, and then there is time.
constexpr double kShareForLastTies = 0.07;
/// Annealing can move a whole job into the gaps between locks, which tabu search does only one operation at a time.
constexpr double kShareForGapsBetweenLocks = 0.1;

/// Runs one stage after another. None gives up what those before it have gained, and each passes on the time that it
/// does not need.
class Stages {
public:
    Stages(Run& run, Random& random) : run_(run), random_(random) {}

    void run() {
        const Objective objective = run_.objective();
        const bool setupFollows = objective != Objective::Setup && run_.problem().hasSetups();
        const bool restoringFollows = !run_.settings().from.empty();
        const double lastShare = setupFollows || restoringFollows ? kShareForLastTies : 0;
        const double shareForMakespan = isAboutDueDates(objective) ? kShareAfterDueDates : kShareForMakespan;
        lead(leaving(objective == Objective::Makespan   ? lastShare
                     : objective == Objective::LateJobs ? kShareForTardiness
                                                        : shareForMakespan));
        if (objective == Objective::LateJobs) {
            settle(Objective::Tardiness, leaving(shareForMakespan));
        }
        if (objective != Objective::Makespan && !run_.finished()) {
            // An objective that depends on the machines alone has let the order drift.
            run_.offer(redispatched(run_.problem(), *run_.best().front()));
            settle(Objective::Makespan, leaving(lastShare));
        }
        // A run that has met its bounds is expected to end now, so its last ties get only a moment.
        constexpr std::int64_t kMoment = 40;
        const std::int64_t mostBatches = run_.resumeForTies() ? kMoment : kEndless;
        if (setupFollows) {
            settle(Objective::Setup, leaving(restoringFollows ? 0.5 : 0), mostBatches);
        }
        if (restoringFollows) {
            settled_.push_back(Objective::Setup);
            pursue(run_, random_, goalFor(std::nullopt), 1, mostBatches);
        }
    }

private:
    void lead(double until) {
        const Objective objective = run_.objective();
        if (objective == Objective::Makespan && suitsMemeticSearch(run_)) {
            if (run_.problem().locksAhead() > 0) {
                pursue(run_, random_, goalFor(objective), kShareForGapsBetweenLocks);
            }
            memeticSearch(run_, random_, until);
        } else if (suitsBreeding(run_, objective)) {
            breed(run_, random_, objective, until);
        }
        settle(objective, until);
    }

    void settle(Objective objective, double until, std::int64_t mostBatches = kEndless) {
        pursue(run_, random_, goalFor(objective), until, mostBatches);
        settled_.push_back(objective);
    }

    [[nodiscard]] double leaving(double share) const { return 1 - share * (1 - run_.fractionDone()); }

    [[nodiscard]] Goal goalFor(std::optional<Objective> main) const {
        Goal goal(main);
        for (const Objective objective : settled_) {
            goal.limits[objective] = run_.best().front()->objectives[objective];
        }
        return goal;
    }

    Run& run_;
    Random& random_;
    std::vector<Objective> settled_;
};

/// A population is so much the better at the makespan and at due dates that it is worth starting those ends of a front
/// with one. But the front grows little meanwhile, and somebody may be watching.
void startEndsOfFront(Run& run, Random& random) {
    constexpr double kMostSeconds = 3;
    const double most = run.problem().hasNeeds() ? 0.25 : 0.1; // People make annealing slow.
    const std::optional<double> seconds = run.settings().seconds;
    const double share = seconds && run.isPacedByClock() ? std::min(most, kMostSeconds / *seconds) : most;
    for (const Objective objective : run.settings().objectives) {
        if (objective == Objective::Makespan && suitsMemeticSearch(run)) {
            memeticSearch(run, random, run.fractionDone() + share);
        } else if (suitsBreeding(run, objective)) {
            breed(run, random, objective, run.fractionDone() + share);
        }
    }
}

void searchAutomatically(Run& run) {
    Random random(run.settings().seed);
    offerFirstSchedules(run);
    const std::vector<Objective>& objectives = run.settings().objectives;
    if (run.isOn("enumeration") && suitsStintSearch(run.problem())) {
        searchStints(run);
    }
    if (run.isOn("enumeration") && suitsEnumeration(run.problem())) {
        enumerate(run);
    } else if (objectives.size() == 1) {
        Stages(run, random).run();
    } else {
        startEndsOfFront(run, random);
        frontSearch(run, random);
    }
    run.finish(Ending::Limit);
}

} // namespace

Algorithm autoAlgorithm() {
    return {
        .name = "auto",
        .title = "Automatic",
        .search = searchAutomatically,
        .findsFronts = true,
        .parameters = {wholeParameter("population", 0, 200, 0,
                                      "Schedules that the search breeds from; 0 follows the time allowed"),
                       wholeParameter("patience", 0, 1e9, 0,
                                      "Moves without gain that end a child's tabu search; 0 follows the plan's size"),
                       switchParameter("enumeration",
                                       "Try every schedule of a tiny plan, which proves the result optimal")},
        .setOwnLimit = [](const Problem&, Settings& settings) { settings.seconds = 10; }};
}

} // namespace gantry
