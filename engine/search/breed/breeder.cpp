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
        coarse = std::make_unique<CoarseProblem>(problem, makespan);
        prices = machinePrices(problem, makespan);
        ways.push_back(Way::Tabu);
    }
    if (isForDueDates && Market::suits(problem)) {
        // The orders that are given up make a schedule longer.
        grid = std::make_unique<CapacityGrid>(problem, makespan + (makespan - problem.now) / 7);
        ways.push_back(Way::Market);
    }
}

Breeder::Breeder(Run& run, const Stock& stock, Random& random)
    : run_(run), problem_(run.problem()), stock_(stock), random_(random), booking_(run),
      justifier_(run, stock.objective, 2 * stock.makespan), annealer_(run, random) {
    if (stock.coarse && isAboutDueDates(stock.objective)) {
        latenessSearch_ = LatenessSearch::make(run, stock.objective, *stock.coarse, random);
    } else if (stock.coarse) {
        makespanSearch_ = std::make_unique<TabuSearch>(run, stock.coarse->problem(), stock.prices, random);
    }
}

std::optional<Schedule> Breeder::founder() {
    market_.reset(); // One that starts from old prices gives up much the same orders.
    countBooking(run_);
    std::optional<Schedule> schedule = stock_.grid ? fromMarket() : dispatchedAtRandom(problem_, random_);
    // Where calendars run out, there may be no other way to a feasible one.
    if (schedule && schedule->objectives.overruns()) {
        return annealed(*run_.bestIn(stock_.objective), kMovesForMember);
    }
    return polished(std::move(schedule));
}

std::optional<Schedule> Breeder::polished(std::optional<Schedule> schedule) {
    if (!schedule || schedule->objectives.overruns() || run_.finished()) {
        return schedule;
    }
    if (stock_.coarse) {
        return searched(*schedule);
    }
    // With people, annealing is too slow to be spent on every founder.
    return problem_.hasNeeds() ? std::move(*schedule) : annealed(*schedule, kMovesForMember);
}

std::optional<Schedule> Breeder::offspring(Recipe recipe, const Elite& mother, const Elite& father, const Rank& worst) {
    if (!recipe.hasParents()) {
        return recipe.way == Way::Market ? polished(fromMarket()) : annealed(*mother.schedule, kMovesForMember);
    }
    ScheduleBuilder* child = booking_.book(childOf(problem_, mother, father, recipe.crossing, random_),
                                           recipe.hasLeeway ? drawLeeway() : Leeway());
    if (child == nullptr || (recipe.way == Way::Justify && !justifier_.justify(*child))) {
        return std::nullopt;
    }
    const ObjectiveValues values = child->objectives();
    if (values.overruns()) {
        return std::nullopt;
    }
    if (recipe.way == Way::Anneal) {
        return annealed(child->schedule(), kMovesForChild);
    }
    if (recipe.way == Way::Tabu) {
        return searched(child->schedule());
    }
    if (recipe.way == Way::Book && latenessSearch_ && !problem_.hasNeeds() &&
        problem_.features.has(Feature::Changeovers)) {
        latenessSearch_->exchangeStretches(sequenceOf(problem_, child->schedule()));
        return scheduleOf(latenessSearch_->graph());
    }
    return rankOf(values) < worst ? std::optional(child->schedule()) : std::nullopt;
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
std::optional<Schedule> Breeder::fromMarket() {
    constexpr int kBookings = 3;
    if (!market_) {
        market_ = std::make_unique<Market>(run_, stock_.objective, *stock_.grid);
    }
    const double efficiency = efficiency_ * (0.9 + 0.2 * random_.fraction());
    market_->settle(efficiency, random_);
    const std::vector<Aim> aims = market_->aims();
    std::optional<Schedule> best;
    for (int bookings = 0; bookings < kBookings; ++bookings) {
        const ScheduleBuilder* booked = booking_.book(aims, drawLeeway());
        if (booked != nullptr && (!best || rankOf(booked->objectives()) < rankOf(best->objectives))) {
            best = booked->schedule();
        }
    }
    if (best && (!bestOfMarket_ || rankOf(best->objectives) < *bestOfMarket_)) {
        bestOfMarket_ = rankOf(best->objectives);
        efficiency_ = efficiency;
    }
    return best;
}

std::optional<Schedule> Breeder::searched(const Schedule& schedule) {
    const Sequence start = sequenceOf(problem_, schedule);
    const int patience = run_.whole("patience");
    if (latenessSearch_) {
        latenessSearch_->improve(start, patience > 0 ? patience : 100);
        return scheduleOf(latenessSearch_->graph());
    }
    makespanSearch_->improve(start, patience > 0 ? patience : 300, random_.pick(kCostWeights));
    return scheduleOf(makespanSearch_->graph());
}

/// A graph knows nothing of people, so where there are any, its order is booked as closely as they allow.
std::optional<Schedule> Breeder::scheduleOf(const ShopGraph& graph) {
    if (!problem_.hasNeeds()) {
        Sequence sequence;
        graph.store(sequence);
        return timeSequence(problem_, sequence);
    }
    const auto tick = static_cast<double>(stock_.coarse->tick());
    std::vector<Aim> aims;
    for (const OperationId id : problem_.operationIds()) {
        const Time soonest = graph.earliestEndMoment(id) - graph.processing(id);
        // Its latest starts are those for the makespan.
        const Time moment = makespanSearch_ ? soonest + (graph.latestStartMoment(id) - soonest) / 2 : soonest;
        aims.push_back({graph.assignment(id).option, static_cast<double>(moment) * tick});
    }
    ScheduleBuilder* booked = booking_.book(aims, random_.chance(0.5) ? drawLeeway() : Leeway());
    return booked != nullptr && justifier_.justify(*booked) ? std::optional(booked->schedule()) : std::nullopt;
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
