#pragma once

#include "engine/search/anneal/annealer.h"
#include "engine/search/breed/crossover.h"
#include "engine/search/construct/justifier.h"
#include "engine/search/lateness/lateness_search.h"
#include "engine/search/market/market.h"
#include "engine/search/tabu/tabu_search.h"

namespace gantry {

/// How a new member of the population is made.
enum class Way {
    // From a child of two parents.
    Book, ///< With no more than its changeovers put in order.
    Justify,
    Tabu,
    Anneal,
    // Without one.
    Reheat, ///< A member is annealed some more.
    Market,
};

struct Recipe {
    Way way = Way::Book;
    Crossing crossing = Crossing::Half;
    bool hasLeeway = false;

    [[nodiscard]] bool hasParents() const { return way < Way::Reheat; }
};

/// What the threads' breeders share.
struct Stock {
    /// The run suits breeding.
    Stock(const Run& run, Objective goal);

    Objective objective;
    Time makespan;
    std::unique_ptr<const CoarseProblem> coarse; ///< If tabu search is among the ways.
    std::vector<int> prices;
    std::unique_ptr<const CapacityGrid> grid; ///< If a market is.
    std::vector<Way> ways{Way::Book, Way::Justify, Way::Anneal, Way::Reheat};
};

/// Makes the schedules of a population. One thread owns each breeder. Its schedules may overrun a calendar,
/// and it may give none once the run has finished.
class Breeder {
public:
    Breeder(Run& run, const Stock& stock, Random& random);

    std::optional<Schedule> founder();
    /// After the local search that founders get.
    std::optional<Schedule> polished(std::optional<Schedule> schedule);
    /// None if it turns out no better than `worst` before it is worth making a schedule of.
    std::optional<Schedule> offspring(Recipe recipe, const Elite& mother, const Elite& father, const Rank& worst);

private:
    [[nodiscard]] Rank rankOf(const ObjectiveValues& values) const { return gantry::rankOf(values, stock_.objective); }
    Leeway drawLeeway();
    std::optional<Schedule> fromMarket();
    std::optional<Schedule> searched(const Schedule& schedule);
    std::optional<Schedule> scheduleOf(const ShopGraph& graph);
    Schedule annealed(const Schedule& schedule, int movesForEach);

    Run& run_;
    const Problem& problem_;
    const Stock& stock_;
    Random& random_;
    GuidedBooking booking_;
    Justifier justifier_;
    Annealer annealer_;
    std::unique_ptr<LatenessSearch> latenessSearch_;
    std::unique_ptr<TabuSearch> makespanSearch_;
    std::unique_ptr<Market> market_;
    /// The share of the shop's hours with which a market has given its best schedule, and that one's rank.
    double efficiency_ = 0.95;
    std::optional<Rank> bestOfMarket_;
};

} // namespace gantry
