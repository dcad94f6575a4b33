#pragma once

#include "engine/search/market/capacity_grid.h"

namespace gantry {

/// How much of each bucket of machines and people is asked for, and what that makes it cost.
class PriceBoard {
public:
    /// An option's setup and run, as the grid sees them.
    struct Claim {
        OptionId option = kNone;
        float setup = 0;
        float length = 0; ///< With the setup.
        float share = 1;  ///< Of the machine.
    };

    /// `leastPrice` is the scale on which prices begin to matter.
    PriceBoard(const Problem& problem, const CapacityGrid& grid, float leastPrice);

    /// The shares of the hours of machines and of people that are for sale.
    void offer(float machines, float people);

    /// Adds the claim from a position in its machine's working time on, or takes it back with a `sign` of -1.
    void enter(const Claim& claim, float start, float sign);
    /// Adds what it would cost to `costs`, for each start in its machine's working time.
    void addCosts(const Claim& claim, std::span<float> costs);

    /// Raises the prices of what is overbooked and lowers the others, by about the share `step`. Until the next call,
    /// overbooking costs a surcharge, of about the share `stiffness`.
    void adjust(float step, float stiffness);

private:
    struct Row {
        std::vector<float> capacity;
        std::vector<float> load;
        std::vector<float> price;
    };

    [[nodiscard]] float priceOf(const Row& row, int bucket, float share) const;
    void sumPeople(const Claim& claim, Phase phase);

    const Problem& problem_;
    const CapacityGrid& grid_;
    float leastPrice_;
    float stiffness_ = 1;
    std::vector<Row> machines_;
    std::vector<Row> pools_;

    std::vector<float> sums_;
    /// The running sums of what people cost, for each phase of the options with these needs and hours.
    std::pair<const Needs*, const CapacityGrid::Calendar*> summed_{};
    std::array<std::vector<float>, 2> peopleSums_;
    std::vector<float> byClock_;
};

} // namespace gantry
