#include "engine/search/auto_search.h"

#include "engine/search/anneal/goal_search.h"
#include "engine/search/construct/first_schedules.h"
#include "engine/search/exact/enumeration.h"
#include "engine/search/exact/stint_search.h"
#include "engine/search/front_search.h"
#include "engine/search/tabu/memetic_search.h"

namespace gantry {
namespace {

/// The shares of the time left that a stage leaves to those after it.
constexpr double kShareForMakespan = 0.12;
constexpr double kShareForLastTies = 0.07;
/// Annealing can move a whole job into the gaps between locks, which tabu search does only one operation at a time.
constexpr double kShareForGapsBetweenLocks = 0.1;

/// Runs one stage after another. None gives up what those before it have gained, and each passes on the time that it
/// does not need.
class Stages {
public:
    Stages(Run& run, Random& random) : run_(run), random_(random) {}

    void run() {
        const bool makespanFollows = run_.objective() != Objective::Makespan;
        const bool setupFollows = run_.objective() != Objective::Setup && run_.problem().hasSetups();
        const bool restoringFollows = !run_.settings().from.empty();
        const double lastShare = setupFollows || restoringFollows ? kShareForLastTies : 0;
        if (!makespanFollows && suitsMemeticSearch(run_)) {
            if (run_.problem().locksAhead() > 0) {
                pursue(run_, random_, goalFor(Objective::Makespan), kShareForGapsBetweenLocks);
            }
            memeticSearch(run_, random_, leaving(lastShare));
        } else {
            pursue(run_, random_, goalFor(run_.objective()), leaving(makespanFollows ? kShareForMakespan : lastShare));
        }
        if (makespanFollows && !run_.finished()) {
            // An objective that depends on the machines alone has let the order drift.
            run_.offer(redispatched(run_.problem(), *run_.best().front()));
            pursue(run_, random_, goalFor(Objective::Makespan, {run_.objective()}), leaving(lastShare));
        }
        // A run that has met its bounds is expected to end now, so its last ties get only a moment.
        constexpr std::int64_t kMoment = 40;
        const std::int64_t mostBatches = run_.resumeForTies() ? kMoment : kEndless;
        if (setupFollows) {
            const Goal goal = goalFor(Objective::Setup, {run_.objective(), Objective::Makespan});
            pursue(run_, random_, goal, leaving(restoringFollows ? 0.5 : 0), mostBatches);
        }
        if (restoringFollows) {
            pursue(run_, random_, goalFor(std::nullopt, {run_.objective(), Objective::Makespan, Objective::Setup}), 1,
                   mostBatches);
        }
    }

private:
    [[nodiscard]] double leaving(double share) const { return 1 - share * (1 - run_.fractionDone()); }

    [[nodiscard]] Goal goalFor(std::optional<Objective> main, std::initializer_list<Objective> settled = {}) const {
        Goal goal(main);
        for (const Objective objective : settled) {
            goal.limits[objective] = run_.best().front()->objectives[objective];
        }
        return goal;
    }

    Run& run_;
    Random& random_;
};

/// Tabu search is so much the better at the makespan that it is worth starting that end of a front with it. But the
/// front does not grow meanwhile, and somebody may be watching.
double shareForTabuSearch(const Settings& settings) {
    constexpr double kShare = 0.1;
    constexpr double kMostSeconds = 3;
    const bool pacedByClock = settings.seconds && !settings.generations && !settings.evaluations;
    return pacedByClock ? std::min(kShare, kMostSeconds / *settings.seconds) : kShare;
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
        if (std::ranges::count(objectives, Objective::Makespan) > 0 && suitsMemeticSearch(run)) {
            memeticSearch(run, random, shareForTabuSearch(run.settings()));
        }
        frontSearch(run, random);
    }
    run.finish(Ending::Limit);
}

} // namespace

Algorithm autoAlgorithm() {
    return {.name = "auto",
            .title = "Automatic",
            .search = searchAutomatically,
            .findsFronts = true,
            .parameters =
                {wholeParameter("population", 0, 200, 0,
                                "Schedules that the search for the makespan breeds from; 0 follows the time allowed"),
                 wholeParameter("patience", 0, 1e9, 0,
                                "Moves without gain that end a child's tabu search; 0 follows the plan's size"),
                 switchParameter("enumeration", "Try every schedule of a tiny plan, which proves the result optimal")},
            .setOwnLimit = [](const Problem&, Settings& settings) { settings.seconds = 10; }};
}

} // namespace gantry
