#include "engine/search/breed/breeder.h"

#include "engine/search/construct/first_schedules.h"

#include <cmath>

namespace gantry {
namespace {

// Moves of annealing for each operation.
constexpr int kMovesForChild = 30;
constexpr int kMovesForMember = 50;

} // namespace

Stock::Stock(const Run& run, Objective goal)
    : objective(goal), makespan(static_cast<Time>(run.bestIn(goal)->objectives[Objective::Makespan])) {
    const Problem& problem = run.problem();
    const bool isForDueDates = isAboutDueDates(goal);
    if (ShopGraph::suitsMachinesOf(problem) && (!isForDueDates || LatenessSearch::suits(problem))) {
        coarse.emplace(problem, makespan);
        prices = machinePrices(problem, makespan);
        ways.push_back(Way::Tabu);
    }
    if (isForDueDates && Market::suits(problem)) {
        // The orders that are given up make a schedule longer.
        grid.emplace(problem, makespan + (makespan - problem.now) / 7);
        ways.push_back(Way::Market);
    }
}

Breeder::Breeder(Run& run, const Stock& stock, Random& random)
    : run_(run), problem_(run.problem()), stock_(stock), random_(random), booking_(problem_),
      justifier_(problem_, stock.objective, 2 * stock.makespan), annealer_(run, random) {
    if (stock.coarse && isAboutDueDates(stock.objective)) {
        latenessSearch_ = LatenessSearch::make(run, stock.objective, *stock.coarse, random);
    } else if (stock.coarse) {
        makespanSearch_.emplace(run, stock.coarse->problem(), stock.prices, random);
    }
}

Schedule Breeder::founder() {
    if (stock_.grid) {
        market_.reset(); // One that starts from old prices gives up much the same orders.
        return polished(fromMarket());
    }
    countBookings(1);
    return polished(dispatchedAtRandom(problem_, random_));
}

Schedule Breeder::polished(Schedule schedule) {
    if (schedule.objectives.overruns() || run_.finished()) {
        return schedule;
    }
    if (stock_.coarse) {
        return searched(schedule, patience());
    }
    // With people, annealing is too slow to be spent on every founder.
    return problem_.hasNeeds() ? std::move(schedule) : annealed(schedule, kMovesForMember);
}

std::optional<Schedule> Breeder::offspring(Recipe recipe, const Elite& mother, const Elite& father, const Rank& worst) {
    if (!recipe.hasParents()) {
        return recipe.way == Way::Market ? polished(fromMarket()) : annealed(*mother.schedule, kMovesForMember);
    }
    ScheduleBuilder& child =
        book(childOf(problem_, mother, father, recipe.crossing, random_), recipe.hasLeeway ? drawLeeway() : Leeway());
    if (recipe.way == Way::Justify) {
        countBookings(justifier_.justify(child));
    }
    const ObjectiveValues values = child.objectives();
    if (values.overruns()) {
        return std::nullopt;
    }
    if (recipe.way == Way::Anneal) {
        return annealed(child.schedule(), kMovesForChild);
    }
    if (recipe.way == Way::Tabu) {
        return searched(child.schedule(), patience());
    }
    if (recipe.way == Way::Book && latenessSearch_ && !problem_.hasNeeds() &&
        problem_.features.has(Feature::Changeovers)) {
        return searched(child.schedule(), 0);
    }
    return rankOf(values) < worst ? std::optional(child.schedule()) : std::nullopt;
}

int Breeder::patience() const {
    const int given = run_.whole("patience");
    return given > 0 ? given : latenessSearch_ ? 100 : 300;
}

/// Booking eight operations takes about as long as a move.
void Breeder::countBookings(int passes) {
    run_.countEvaluations(1 + passes * problem_.operationCount() / 8);
}

ScheduleBuilder& Breeder::book(std::span<const Aim> aims, Leeway leeway) {
    countBookings(1);
    return booking_.book(aims, leeway);
}

/// With people, a machine's last booking says less about when it is free, and aims say less about which one will be.
Leeway Breeder::drawLeeway() {
    Leeway leeway;
    if (problem_.hasSetups() && random_.chance(0.7)) {
        leeway.thrift = std::pow(problem_.hasNeeds() ? 6 : 40, random_.fraction());
    }
    if (leeway.thrift == 0 || random_.chance(problem_.hasNeeds() ? 0.8 : 0.5)) {
        leeway.priceOfWork = std::pow(10, random_.fraction());
    }
    return leeway;
}

/// No schedule uses every hour, and how many it loses decides how many orders have to wait. So that share is varied.
Schedule Breeder::fromMarket() {
    constexpr int kBookings = 3;
    if (!market_) {
        market_.emplace(run_, stock_.objective, *stock_.grid);
    }
    const double efficiency = efficiency_ * (0.9 + 0.2 * random_.fraction());
    market_->settle(efficiency, random_);
    if (run_.finished()) {
        return *run_.bestIn(stock_.objective);
    }
    const std::vector<Aim> aims = market_->aims();
    Schedule best = book(aims, drawLeeway()).schedule();
    for (int bookings = 1; bookings < kBookings && !run_.finished(); ++bookings) {
        if (const ScheduleBuilder& booked = book(aims, drawLeeway());
            rankOf(booked.objectives()) < rankOf(best.objectives)) {
            best = booked.schedule();
        }
    }
    if (!bestOfMarket_ || rankOf(best.objectives) < *bestOfMarket_) {
        bestOfMarket_ = rankOf(best.objectives);
        efficiency_ = efficiency;
    }
    return best;
}

Schedule Breeder::searched(const Schedule& schedule, int patience) {
    const Sequence start = sequenceOf(problem_, schedule);
    if (latenessSearch_) {
        latenessSearch_->improve(start, patience);
    } else {
        makespanSearch_->improve(start, patience, random_.pick(kCostWeights));
    }
    const ShopGraph& graph = latenessSearch_ ? latenessSearch_->graph() : makespanSearch_->graph();
    if (problem_.hasNeeds()) {
        return staffed(graph);
    }
    Sequence best;
    graph.store(best);
    return timeSequence(problem_, best);
}

/// A graph knows nothing of people, so its order is booked as closely as they allow.
Schedule Breeder::staffed(const ShopGraph& graph) {
    std::vector<Aim> aims;
    for (const OperationId id : problem_.operationIds()) {
        const Time soonest = graph.earliestEndMoment(id) - graph.processing(id);
        // Its latest starts are those for the makespan.
        const Time moment = makespanSearch_ ? soonest + (graph.latestStartMoment(id) - soonest) / 2 : soonest;
        aims.push_back(
            {graph.assignment(id).option, static_cast<double>(moment) * static_cast<double>(stock_.coarse->tick())});
    }
    ScheduleBuilder& booked = book(aims, random_.chance(0.5) ? drawLeeway() : Leeway());
    countBookings(justifier_.justify(booked));
    return booked.schedule();
}

Schedule Breeder::annealed(const Schedule& schedule, int movesForEach) {
    constexpr int kMovesAtOnce = 128;
    constexpr double kMostShareOfRun = 0.025;
    constexpr double kTemperature = 0.3;
    const double began = run_.fractionDone();
    const double moves = std::max(2 * kMovesAtOnce, movesForEach * problem_.operationCount());
    annealer_.begin(schedule, Goal(stock_.objective), kTemperature);
    double progress = 0;
    for (int done = kMovesAtOnce; progress < 1 && !run_.finished(); done += kMovesAtOnce) {
        annealer_.tryMoves(progress, kMovesAtOnce);
        progress = std::max(done / moves, (run_.fractionDone() - began) / kMostShareOfRun);
    }
    annealer_.offerCandidates();
    return annealer_.schedule();
}

} // namespace gantry
