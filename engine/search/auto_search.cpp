#include "engine/search/auto_search.h"

#include "engine/search/dispatching.h"
#include "engine/search/memetic_search.h"
#include "engine/search/shop_graph.h"

namespace gantry {
namespace {

void search(Run& run) {
    Random random(run.settings().seed);
    run.offer(dispatch(run.problem(), priorityOf(run.problem(), Rule::MostWorkRemaining)));
    if (ShopGraph::suits(run.problem())) {
        memeticSearch(run, random, 1);
    }
}

} // namespace

Algorithm autoAlgorithm() {
    return {.name = "auto",
            .title = "Automatic",
            .search = search,
            .findsFronts = true,
            .parameters = {wholeParameter("population", 2, 200, 12, "Schedules that the search for the makespan breeds from"),
                           wholeParameter("patience", 1, 1e9, 6000, "Moves without improvement after which tabu search leaves a child")},
            .setOwnLimit = [](const Problem&, Settings& settings) { settings.seconds = 10; }};
}

} // namespace gantry
