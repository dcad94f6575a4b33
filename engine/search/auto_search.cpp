#include "engine/search/auto_search.h"

#include "engine/search/dispatching.h"
#include "engine/search/front_search.h"
#include "engine/search/goal_search.h"
#include "engine/search/memetic_search.h"
#include "engine/search/shop_graph.h"

namespace gantry {
namespace {

/// The first schedule comes at once; the others only while there is time.
void offerFirstSchedules(Run& run) {
    const Problem& problem = run.problem();
    const bool duesCount = std::ranges::count(run.settings().objectives, Objective::Tardiness) > 0;
    run.offer(dispatch(problem, priorityOf(problem, duesCount ? Rule::EarliestDueDate : Rule::MostWorkRemaining)));
    for (const Rule rule : {Rule::FirstInFirstOut, Rule::ShortestProcessing,
                            duesCount ? Rule::MostWorkRemaining : Rule::EarliestDueDate}) {
        if (!run.finished()) {
            run.offer(dispatch(problem, priorityOf(problem, rule)));
        }
    }
    if (!run.finished()) {
        run.offer(
            bookByUrgency(problem, priorityOf(problem, duesCount ? Rule::EarliestDueDate : Rule::MostWorkRemaining)));
    }
}

/// A goal that gives up nothing in the objectives that have had their turn.
Goal goalAfter(const Run& run, Objective next, std::span<const Objective> settled) {
    Goal goal(next);
    for (const Objective objective : settled) {
        goal.limits[objective] = run.best().front()->objectives[objective];
    }
    return goal;
}

/// The run's objective, and then the ones that break its ties. Each passes on the time that it does not need.
void searchInTurns(Run& run, Random& random) {
    constexpr std::int64_t kBatchesForTies = 30;
    std::vector turns{run.objective()};
    for (const Objective tieBreak : {Objective::Makespan, Objective::Setup}) {
        if (tieBreak != run.objective() && (tieBreak != Objective::Setup || run.problem().hasSetups())) {
            turns.push_back(tieBreak);
        }
    }
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        const double left = 1 - run.fractionDone();
        const double until =
            turn + 1 == turns.size() ? 1 : 1 - left * (turns[turn + 1] == Objective::Setup ? 0.07 : 0.12);
        const Goal goal = goalAfter(run, turns[turn], std::span(turns).first(turn));
        if (turn == 0 && goal.main == Objective::Makespan && ShopGraph::suits(run.problem())) {
            memeticSearch(run, random, until);
        } else if (turn > 0 && goal.main == Objective::Setup && run.resumeForTies()) {
            pursue(run, random, goal, until, kBatchesForTies);
        } else {
            pursue(run, random, goal, until);
        }
    }
}

void search(Run& run) {
    Random random(run.settings().seed);
    offerFirstSchedules(run);
    if (run.settings().objectives.size() == 1) {
        searchInTurns(run, random);
    } else {
        frontSearch(run, random);
    }
    run.finish(Ending::Limit);
}

} // namespace

Algorithm autoAlgorithm() {
    return {.name = "auto",
            .title = "Automatic",
            .search = search,
            .findsFronts = true,
            .parameters =
                {wholeParameter("population", 2, 200, 12, "Schedules that the search for the makespan breeds from"),
                 wholeParameter(
                     "patience", 0, 1e9, 0,
                     "Moves without improvement after which tabu search leaves a child; 0 follows the plan's size")},
            .setOwnLimit = [](const Problem&, Settings& settings) { settings.seconds = 10; }};
}

} // namespace gantry
