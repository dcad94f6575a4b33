#include "engine/search/market/price_board.h"

#include <cmath>
#include <numeric>

namespace gantry {
namespace {

float sharedLength(int bucket, float from, float until) {
    return std::max(0.0F, std::min(until, static_cast<float>(bucket + 1)) - std::max(from, static_cast<float>(bucket)));
}

/// Adds to each cost what the running sums gain between two offsets from its position.
void addGain(std::span<float> costs, std::span<const float> sums, float from, float until, float factor) {
    const float* first = sums.data() + static_cast<int>(from);
    const float* last = sums.data() + static_cast<int>(until);
    const float firstPart = from - std::floor(from);
    const float lastPart = until - std::floor(until);
    for (std::size_t start = 0; start < costs.size(); ++start) {
        costs[start] += factor * (last[start] + lastPart * (last[start + 1] - last[start]) - first[start] -
                                  firstPart * (first[start + 1] - first[start]));
    }
}

} // namespace

PriceBoard::PriceBoard(const Problem& problem, const CapacityGrid& grid, float leastPrice)
    : problem_(problem), grid_(grid), leastPrice_(leastPrice) {
    const auto rowOf = [](const std::vector<float>& capacity) {
        return Row{capacity, std::vector<float>(capacity.size()), std::vector<float>(capacity.size())};
    };
    for (const MachineId machine : problem.machineIds()) {
        machines_.push_back(rowOf(std::vector<float>(grid.calendarOf(machine).size, 1)));
    }
    for (const CapacityGrid::Pool& pool : grid.pools()) {
        pools_.push_back(rowOf(pool.capacity));
    }
}

void PriceBoard::offer(float machines, float people) {
    for (Row& row : machines_) {
        std::ranges::fill(row.capacity, machines);
    }
    for (std::size_t pool = 0; pool < pools_.size(); ++pool) {
        std::ranges::transform(grid_.pools()[pool].capacity, pools_[pool].capacity.begin(),
                               [=](float all) { return people * all; });
    }
}

void PriceBoard::enter(const Claim& claim, float start, float sign) {
    const MachineId machine = problem_.options[claim.option].machine;
    const CapacityGrid::Calendar& calendar = grid_.calendarOf(machine);
    const float end = std::min(start + claim.length, static_cast<float>(calendar.size));
    if (start >= end) {
        return;
    }
    for (int bucket = static_cast<int>(start); static_cast<float>(bucket) < end; ++bucket) {
        machines_[machine].load[bucket] += sign * claim.share * sharedLength(bucket, start, end);
    }
    const Needs* needs = problem_.needsOf(claim.option);
    if (needs == nullptr) {
        return;
    }
    summed_ = {};
    const std::array bounds{start, start + claim.setup, end};
    auto overlap =
        std::ranges::lower_bound(calendar.overlaps, static_cast<int>(start), {}, &CapacityGrid::Overlap::worked);
    for (; overlap != calendar.overlaps.end() && static_cast<float>(overlap->worked) < end; ++overlap) {
        for (const Phase phase : kPhases) {
            const float length = sign * overlap->length *
                                 sharedLength(overlap->worked, bounds[indexOf(phase)], bounds[indexOf(phase) + 1]);
            for (const Need& need : needs->in(phase)) {
                for (const int pool : grid_.poolsOf(need.skill)) {
                    pools_[pool].load[overlap->elapsed] +=
                        length * static_cast<float>(problem_.staff.fraction(need.share));
                }
            }
        }
    }
}

/// For one who would add `share` to its load.
inline float PriceBoard::priceOf(const Row& row, int bucket, float share) const {
    const float excess = (row.load[bucket] + share / 2 - row.capacity[bucket]) / std::max(1.0F, row.capacity[bucket]);
    return std::max(0.0F, row.price[bucket] + stiffness_ * (leastPrice_ + row.price[bucket]) * excess);
}

void PriceBoard::sumPeople(const Claim& claim, Phase phase) {
    const CapacityGrid::Calendar& calendar = grid_.calendarOf(problem_.options[claim.option].machine);
    byClock_.assign(CapacityGrid::kSize, 0);
    for (const Need& need : problem_.needsOf(claim.option)->in(phase)) {
        const auto share = static_cast<float>(problem_.staff.fraction(need.share));
        for (const int pool : grid_.poolsOf(need.skill)) {
            for (int bucket = 0; bucket < CapacityGrid::kSize; ++bucket) {
                byClock_[bucket] += share * priceOf(pools_[pool], bucket, share / 2);
            }
        }
    }
    std::vector<float>& sums = peopleSums_[indexOf(phase)];
    sums.assign(calendar.endOf.size(), 0);
    for (const auto& [worked, elapsed, length] : calendar.overlaps) {
        sums[worked + 1] += length * byClock_[elapsed];
    }
    std::partial_sum(sums.begin(), sums.end(), sums.begin());
}

void PriceBoard::addCosts(const Claim& claim, std::span<float> costs) {
    const MachineId machine = problem_.options[claim.option].machine;
    const CapacityGrid::Calendar& calendar = grid_.calendarOf(machine);
    const float share = claim.share * std::min(1.0F, claim.length);
    const int size = calendar.size;
    sums_.resize(size + static_cast<int>(claim.length) + 2);
    for (int bucket = 0; bucket < size; ++bucket) {
        sums_[bucket + 1] = priceOf(machines_[machine], bucket, share);
    }
    std::partial_sum(sums_.begin(), sums_.begin() + size + 1, sums_.begin());
    std::fill(sums_.begin() + size + 1, sums_.end(), sums_[size]);
    addGain(costs, sums_, 0, claim.length, claim.share);
    if (const Needs* needs = problem_.needsOf(claim.option)) {
        if (summed_ != decltype(summed_)(needs, &calendar)) {
            summed_ = {needs, &calendar};
            sumPeople(claim, Phase::Setup);
            sumPeople(claim, Phase::Run);
        }
        addGain(costs, peopleSums_.front(), 0, claim.setup, 1);
        addGain(costs, peopleSums_.back(), claim.setup, claim.length, 1);
    }
}

void PriceBoard::adjust(float step, float stiffness) {
    stiffness_ = stiffness;
    summed_ = {};
    for (std::vector<Row>* rows : {&machines_, &pools_}) {
        for (Row& row : *rows) {
            for (std::size_t bucket = 0; bucket < row.price.size(); ++bucket) {
                const float excess = (row.load[bucket] - row.capacity[bucket]) / std::max(1.0F, row.capacity[bucket]);
                float& price = row.price[bucket];
                price =
                    std::clamp(price + step * (leastPrice_ + price) * std::min(excess, 2.0F), 0.0F, 1e6F * leastPrice_);
            }
        }
    }
}

} // namespace gantry
