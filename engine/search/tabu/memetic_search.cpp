#include "engine/search/tabu/memetic_search.h"

#include "engine/run/encoding.h"
#include "engine/run/workers.h"
#include "engine/search/breed/elite_pool.h"
#include "engine/search/construct/first_schedules.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/tabu_search.h"
#include "engine/search/tabu/window_search.h"

#include <cmath>

namespace gantry {
namespace {

SharedElite eliteOf(const ShopGraph& graph, Time makespan, int costWeight) {
    auto elite = std::make_shared<Elite>();
    elite->value = static_cast<double>(makespan);
    // A higher cost weight always saves work, so it loses ties; it would otherwise take over the population.
    elite->cost = {elite->value, static_cast<double>(costWeight), static_cast<double>(graph.work())};
    elite->costWeight = costWeight;
    const Time now = graph.problem().now;
    const auto span = static_cast<double>(graph.makespan() + 1);
    for (OperationId id = 0; id < graph.none(); ++id) {
        const Time tail = graph.target() - (graph.latestStartMoment(id) - now);
        const double middle = static_cast<double>(graph.earliestEndMoment(id) - now - tail) / span;
        elite->genes.push_back({graph.assignment(id).option, graph.assignment(id).rank, Elite::kAnyNeighbour, middle});
    }
    return elite;
}

/// Orders the operations by a blend of their times in both parents, so the child keeps every order that they share.
Sequence childOf(const Problem& problem, const Elite& mother, const Elite& father, Random& random) {
    const double share = 0.5 + 0.7 * (random.fraction() - 0.5);
    Sequence child{problem.precedenceOrder, {}};
    std::vector<double> keys;
    for (const OperationId id : problem.operationIds()) {
        keys.push_back(share * mother.genes[id].moment + (1 - share) * father.genes[id].moment);
        child.options.push_back((random.chance(share) ? mother : father).genes[id].option);
    }
    // Rounding must not put an operation before its predecessor.
    for (const OperationId id : problem.precedenceOrder) {
        for (const OperationId before : problem.operations[id].predecessors) {
            keys[id] = std::max(keys[id], keys[before]);
        }
    }
    std::ranges::stable_sort(child.order, {}, [&](OperationId id) { return keys[id]; });
    return child;
}

/// Random schedules differ the most, but in a large plan tabu search would take too long over them. A dispatching rule
/// with noise is the quicker start.
Sequence founder(const Problem& problem, Random& random) {
    if (random.chance(0.5) && problem.operationCount() < 1000) {
        return randomDecisions(problem, random);
    }
    return sequenceOf(problem, dispatchedAtRandom(problem, random));
}

/// The moves that the run will have made at its end, if its limit and its pace so far tell.
std::optional<double> expectedMoves(const Run& run) {
    const double done = run.fractionDone();
    const bool isKnown = !run.settings().generations && run.evaluations() > 0 && done > 0;
    return isKnown ? std::optional(static_cast<double>(run.evaluations()) / done) : std::nullopt;
}

/// A new best needs every lock that was pushed on the way back in its place.
double leastPatience(const Problem& problem) {
    return 100 + 10.0 * problem.locksAhead();
}

/// Children of distant parents need a long search. Late ones lie close to theirs, and many short searches do better.
/// So they do where moves are slow, or there would be too few generations.
std::int64_t patienceAt(const Run& run, double progress) {
    constexpr double kFewestSearches = 1500;
    if (const int given = run.whole("patience"); given > 0) {
        return given;
    }
    double patience = std::min(3000, 20 * run.problem().operationCount());
    if (const std::optional<double> moves = expectedMoves(run)) {
        patience = std::min(patience, std::max(leastPatience(run.problem()), *moves / kFewestSearches));
    }
    return std::llround(patience * (1.6 - 1.2 * progress));
}

} // namespace

bool suitsMemeticSearch(const Run& run) {
    return ShopGraph::suits(run.problem()) && !run.best().front()->objectives.overruns();
}

void memeticSearch(Run& run, Random& random, double until) {
    const Problem& problem = run.problem();
    searchWindows(run, random, until);
    if (run.finished() || run.fractionDone() >= until) {
        return;
    }
    const SharedSchedule shortest = run.bestIn(Objective::Makespan);
    const auto makespan = static_cast<Time>(shortest->objectives[Objective::Makespan]);
    const Sequence bestSoFar = sequenceOf(problem, *shortest);
    const CoarseProblem coarse(problem, makespan);
    const std::vector<int> prices = machinePrices(problem, makespan);
    ElitePool population(run, until, {.largestSize = 30, .spacing = 0.45});
    onEveryThread(run, random, [&](int thread, Random& own) {
        TabuSearch search(run, coarse.problem(), prices, own);
        for (bool first = thread == 0; !run.finished() && run.fractionDone() < until; first = false) {
            const auto [mother, father] = population.parents(own);
            const int costWeight = mother && own.chance(0.85)
                                       ? (mother->cost < father->cost ? mother : father)->costWeight
                                       : own.pick(kCostWeights);
            search.improve(first    ? bestSoFar
                           : mother ? childOf(problem, *mother, *father, own)
                                    : founder(problem, own),
                           patienceAt(run, population.progress()), costWeight);
            population.add(
                eliteOf(search.graph(), problem.now + coarse.tick() * search.graph().makespan(), costWeight));
        }
    });
}

} // namespace gantry
