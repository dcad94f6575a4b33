#include "engine/search/breed/elite_pool.h"

#include <numeric>

namespace gantry {
namespace {

constexpr int kUsualSize = 12;

double distanceBetween(const Elite& a, const Elite& b) {
    constexpr int kOtherMachine = 3;
    std::int64_t distance = 0;
    for (std::size_t id = 0; id < a.genes.size(); ++id) {
        const Elite::Gene& one = a.genes[id];
        const Elite::Gene& other = b.genes[id];
        const int onOneMachine = one.before == Elite::kAnyNeighbour ? std::abs(one.rank - other.rank)
                                                                    : static_cast<int>(one.before != other.before);
        distance += one.option == other.option ? onOneMachine : kOtherMachine;
    }
    return static_cast<double>(distance);
}

} // namespace

ElitePool::ElitePool(Run& run, double until, Shape shape)
    : run_(run), began_(run.fractionDone()), until_(until), spacing_(shape.spacing), size_(run.whole("population")),
      // A limit on generations counts in populations, so it cannot set their size.
      sizeFollowsTime_(size_ == 0 && !run.settings().generations) {
    size_ = size_ > 0 ? std::max(2, size_) : sizeFollowsTime_ ? shape.largestSize : kUsualSize;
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

double ElitePool::add(SharedElite child) {
    const std::scoped_lock lock(mutex_);
    std::vector<double>& own = distances_.emplace_back();
    for (const SharedElite& member : members_) {
        own.push_back(distanceBetween(*member, *child));
    }
    members_.push_back(std::move(child));
    double gain = 0;
    if (std::ssize(members_) > size_) {
        firstSpread_ = firstSpread_ > 0 ? firstSpread_ : meanDistance();
        const int unwanted = leastWanted();
        gain = std::max(0.0, members_[unwanted]->value - members_.back()->value);
        gain *= (std::ranges::min(distances_.back()) + 1) / (firstSpread_ + 1);
        remove(unwanted);
    }
    report();
    return gain;
}

void ElitePool::countBirth() {
    const std::scoped_lock lock(mutex_);
    report();
}

int ElitePool::count() const {
    const std::scoped_lock lock(mutex_);
    return static_cast<int>(members_.size());
}

Rank ElitePool::worst() const {
    const std::scoped_lock lock(mutex_);
    return std::ranges::max(members_, {}, &Elite::cost)->cost;
}

void ElitePool::report() {
    if (++births_ % size_ == 0) {
        run_.endGeneration(meanValue());
    } else {
        run_.describePopulation(meanValue());
    }
}

/// The worse of the closest pair if they are too close, or else the worst. What is too close shrinks to nothing as
/// time runs out, so the population converges just at the end.
int ElitePool::leastWanted() const {
    double closest = std::max(1.0, spacing_ * firstSpread_ * (1 - progress()));
    auto chosen = static_cast<int>(std::ranges::max_element(members_, {}, &Elite::cost) - members_.begin());
    for (int one = 0; one < std::ssize(members_); ++one) {
        for (int other = 0; other < one; ++other) {
            if (distances_[one][other] < closest) {
                closest = distances_[one][other];
                chosen = members_[one]->cost > members_[other]->cost ? one : other;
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

double ElitePool::meanValue() const {
    double sum = 0;
    for (const SharedElite& member : members_) {
        sum += member->value;
    }
    return sum / static_cast<double>(members_.size());
}

} // namespace gantry
