#pragma once

#include "engine/run/random.h"
#include "engine/run/run.h"
#include "engine/search/construct/guided_booking.h"
#include "engine/search/market/price_board.h"

namespace gantry {

/// Decides which orders go first, and on which machines, by letting them bid for the hours of machines and people: a
/// Lagrangian relaxation. Each job takes the times that cost it least in lateness and in prices, and prices rise where
/// too many want the same hours. An order that needs much of what is scarce, and loses little by waiting, goes last.
class Market {
public:
    static bool suits(const Problem& problem);

    /// The objective is about due dates. The grid outlives this.
    Market(Run& run, Objective objective, const CapacityGrid& grid);

    /// Lets the jobs choose again and again until the prices have settled, with only this share of the machines' hours
    /// for sale. Later calls go on from the prices of the last, and are quicker.
    void settle(double efficiency, Random& random);
    /// Where and when the jobs have chosen to run. Some hours are still overbooked.
    [[nodiscard]] std::vector<Aim> aims() const;

private:
    struct Choice {
        OptionId option = kNone;
        float start = 0; ///< In its machine's working time.
    };

    void claimOptions();
    void bid(JobId job);
    void valueCompletion(JobId job);
    void valueStep(OperationId id, std::size_t& stored);
    float choose(OperationId id, float ready, std::size_t& stored);
    [[nodiscard]] float readyAt(OperationId id) const;

    Run& run_;
    const Problem& problem_;
    const CapacityGrid& grid_;
    Objective objective_;
    bool hasSettled_ = false;
    float typicalLength_ = 0;
    float typicalWeight_ = 0;
    PriceBoard board_;
    std::vector<PriceBoard::Claim> claims_; ///< By option.
    std::vector<float> leadTimes_;          ///< By option: the working time after which what follows may start.
    std::vector<JobId> bidders_;
    std::vector<Choice> choices_;
    std::vector<float> handovers_; ///< By operation: when its part leaves.
    /// By job, for assemblies: what it costs them to have their parts at each position of the clock.
    std::vector<std::vector<float>> partsValues_;

    // What the rest of the bidding job costs, by when its part is there.
    std::vector<float> values_;
    std::vector<float> earlierValues_;
    std::vector<float> valuesByEnd_;
    std::vector<float> least_;
    std::vector<float> costs_; ///< For its options from the last to the first, by start.
};

} // namespace gantry
