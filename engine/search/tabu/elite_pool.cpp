#include "engine/search/tabu/elite_pool.h"

#include <numeric>

namespace gantry {
namespace {

constexpr int kUsualSize = 12;

double distanceBetween(const Elite& a, const Elite& b) {
    constexpr int kOtherMachine = 3;
    std::int64_t distance = 0;
    for (std::size_t id = 0; id < a.genes.size(); ++id) {
        distance +=
            a.genes[id].option == b.genes[id].option ? std::abs(a.genes[id].rank - b.genes[id].rank) : kOtherMachine;
    }
    return static_cast<double>(distance);
}

} // namespace

ElitePool::ElitePool(Run& run, double until)
    : run_(run), began_(run.fractionDone()), until_(until), size_(run.whole("population")),
      // A limit on generations counts in populations, so it cannot set their size.
      sizeFollowsTime_(size_ == 0 && !run.settings().generations) {
    constexpr int kLargestSize = 30;
    size_ = size_ > 0 ? std::max(2, size_) : sizeFollowsTime_ ? kLargestSize : kUsualSize;
}

std::pair<SharedElite, SharedElite> ElitePool::parents(Random& random) {
    // Founders tell how long a child takes, so a fixed share of the time for them leaves a fixed number of generations.
    constexpr double kShareForFounders = 0.06;
    constexpr int kSmallestSize = 5;
    constexpr double kMostShareForFounders = 0.2;
    const std::scoped_lock lock(mutex_);
    const auto count = static_cast<int>(members_.size());
    if ((sizeFollowsTime_ && count >= kSmallestSize && progress() > kShareForFounders) ||
        (count >= 2 && progress() > kMostShareForFounders)) {
        size_ = std::min(size_, count);
    }
    if (count < 2 || founders_ < size_) {
        ++founders_;
        return {};
    }
    const int first = random.below(count);
    return {members_[first], members_[(first + 1 + random.below(count - 1)) % count]};
}

void ElitePool::add(SharedElite child) {
    const std::scoped_lock lock(mutex_);
    std::vector<double>& own = distances_.emplace_back();
    for (const SharedElite& member : members_) {
        own.push_back(distanceBetween(*member, *child));
    }
    members_.push_back(std::move(child));
    if (std::ssize(members_) > size_) {
        firstSpread_ = firstSpread_ > 0 ? firstSpread_ : meanDistance();
        remove(leastWanted());
    }
    if (++births_ % size_ == 0) {
        run_.endGeneration(meanMakespan());
    } else {
        run_.describePopulation(meanMakespan());
    }
}

/// The worse of the closest pair if they are too close, or else the worst. What is too close shrinks to nothing as
/// time runs out, so the population converges just at the end.
int ElitePool::leastWanted() const {
    double closest = std::max(1.0, 0.45 * firstSpread_ * (1 - progress()));
    auto chosen = static_cast<int>(std::ranges::max_element(members_, {}, &Elite::cost) - members_.begin());
    for (int one = 0; one < std::ssize(members_); ++one) {
        for (int other = 0; other < one; ++other) {
            if (distances_[one][other] < closest) {
                closest = distances_[one][other];
                chosen = members_[one]->cost() > members_[other]->cost() ? one : other;
            }
        }
    }
    return chosen;
}

void ElitePool::remove(int member) {
    members_.erase(members_.begin() + member);
    for (auto later = distances_.erase(distances_.begin() + member); later != distances_.end(); ++later) {
        later->erase(later->begin() + member);
    }
}

double ElitePool::meanDistance() const {
    double sum = 0;
    for (const std::vector<double>& row : distances_) {
        sum = std::accumulate(row.begin(), row.end(), sum);
    }
    return 2 * sum / static_cast<double>(members_.size() * (members_.size() - 1));
}

double ElitePool::meanMakespan() const {
    double sum = 0;
    for (const SharedElite& member : members_) {
        sum += static_cast<double>(member->makespan);
    }
    return sum / static_cast<double>(members_.size());
}

} // namespace gantry
