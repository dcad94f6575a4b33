#include "engine/search/memetic_search.h"

#include "engine/genetic/chromosome.h"
#include "engine/search/dispatching.h"
#include "engine/search/tabu_search.h"
#include "engine/search/workers.h"

#include <numeric>

namespace gantry {
namespace {

constexpr std::array kThrifts{0, 0, 1, 2, 4, 8};

struct Individual {
    struct Gene {
        OptionId option;
        int rank;      ///< In its machine's queue.
        double middle; ///< Of the time in which it can run without delaying the end, as a share of the makespan.
    };

    std::vector<Gene> genes; ///< By operation.
    Time makespan = 0;
    Time work = 0;
    int thrift = 0; ///< Of the tabu search that made it. Children inherit it, so what suits the shop prevails.

    /// Thrift must earn its place by the makespan. It always saves work, so it would otherwise win every tie.
    [[nodiscard]] std::tuple<Time, int, Time> cost() const { return {makespan, thrift, work}; }
};

using SharedIndividual = std::shared_ptr<const Individual>;

SharedIndividual individualOf(const ShopGraph& graph, int thrift) {
    auto individual = std::make_shared<Individual>();
    individual->makespan = graph.makespan();
    individual->work = graph.work();
    individual->thrift = thrift;
    for (OperationId id = 0; id < graph.none(); ++id) {
        const ShopGraph::Node& node = graph.node(id);
        const double middle = static_cast<double>(node.end - node.tail) / static_cast<double>(graph.makespan() + 1);
        individual->genes.push_back({graph.seat(id).option, graph.seat(id).rank, middle});
    }
    return individual;
}

double distanceBetween(const Individual& a, const Individual& b) {
    constexpr int kOtherMachine = 3;
    std::int64_t distance = 0;
    for (std::size_t id = 0; id < a.genes.size(); ++id) {
        distance +=
            a.genes[id].option == b.genes[id].option ? std::abs(a.genes[id].rank - b.genes[id].rank) : kOtherMachine;
    }
    return static_cast<double>(distance);
}

/// Orders the operations by a blend of their times in both parents, so the child keeps every order that they share.
Sequence childOf(const Problem& problem, const Individual& mother, const Individual& father, Random& random) {
    const double share = 0.5 + 0.4 * (random.fraction() - 0.5);
    Sequence child{problem.precedenceOrder, {}};
    std::vector<double> keys;
    for (const OperationId id : problem.operationIds()) {
        keys.push_back(share * mother.genes[id].middle + (1 - share) * father.genes[id].middle);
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
    const Priority mostWork = priorityOf(problem, Rule::MostWorkRemaining);
    std::vector<double> factors(problem.jobs.size());
    std::ranges::generate(factors, [&] { return 1 + 2 * random.fraction(); });
    return sequenceOf(problem, dispatch(problem, [&](OperationId id, Time ready) {
                          return mostWork(id, ready) * factors[problem.operations[id].job];
                      }));
}

class Population {
public:
    Population(Run& run, double until)
        : run_(run), began_(run.fractionDone()), until_(until), size_(run.whole("population")) {}

    /// Two different members, or none while the population is still being founded.
    std::pair<SharedIndividual, SharedIndividual> parents(Random& random) {
        const std::scoped_lock lock(mutex_);
        const auto count = static_cast<int>(members_.size());
        if (count >= 2 && progress() > 0.2) {
            size_ = std::min(size_, count); // A large plan leaves no time for more.
        }
        if (count < 2 || founders_ < size_) {
            ++founders_;
            return {};
        }
        const int first = random.below(count);
        return {members_[first], members_[(first + 1 + random.below(count - 1)) % count]};
    }

    void add(SharedIndividual child) {
        const std::scoped_lock lock(mutex_);
        std::vector<double>& own = distances_.emplace_back();
        for (const SharedIndividual& member : members_) {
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

private:
    [[nodiscard]] double progress() const { return (run_.fractionDone() - began_) / (until_ - began_); }

    /// The worse of the closest pair if they are too close, or else the worst. What is too close shrinks to nothing as
    /// time runs out, so the population converges just at the end.
    [[nodiscard]] int leastWanted() const {
        double closest = std::max(1.0, 0.4 * firstSpread_ * (1 - progress()));
        auto chosen = static_cast<int>(std::ranges::max_element(members_, {}, &Individual::cost) - members_.begin());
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

    void remove(int member) {
        members_.erase(members_.begin() + member);
        for (auto later = distances_.erase(distances_.begin() + member); later != distances_.end(); ++later) {
            later->erase(later->begin() + member);
        }
    }

    [[nodiscard]] double meanDistance() const {
        double sum = 0;
        for (const std::vector<double>& row : distances_) {
            sum = std::accumulate(row.begin(), row.end(), sum);
        }
        return 2 * sum / static_cast<double>(members_.size() * (members_.size() - 1));
    }

    [[nodiscard]] double meanMakespan() const {
        double sum = 0;
        for (const SharedIndividual& member : members_) {
            sum += static_cast<double>(run_.problem().now + member->makespan);
        }
        return sum / static_cast<double>(members_.size());
    }

    Run& run_;
    double began_;
    double until_;
    int size_;
    std::mutex mutex_;
    std::vector<SharedIndividual> members_;
    std::vector<std::vector<double>> distances_; ///< From each member to those before it.
    double firstSpread_ = 0;
    int founders_ = 0;
    std::int64_t births_ = 0;
};

} // namespace

void memeticSearch(Run& run, Random& random, double until) {
    const Problem& problem = run.problem();
    const int patience =
        run.whole("patience") > 0 ? run.whole("patience") : std::min(6000, 20 * problem.operationCount());
    const Sequence bestSoFar =
        sequenceOf(problem, *std::ranges::min(run.best(), {}, [](const SharedSchedule& schedule) {
                       return schedule->objectives[Objective::Makespan];
                   }));
    Population population(run, until);
    onEveryThread(run, random, [&](int thread, Random& own) {
        TabuSearch search(run, own);
        for (bool first = thread == 0; !run.finished() && run.fractionDone() < until; first = false) {
            const auto [mother, father] = population.parents(own);
            const int thrift = mother && own.chance(0.85) ? (mother->cost() < father->cost() ? mother : father)->thrift
                                                          : own.pick(kThrifts);
            search.improve(first    ? bestSoFar
                           : mother ? childOf(problem, *mother, *father, own)
                                    : founder(problem, own),
                           patience, thrift);
            population.add(individualOf(search.graph(), thrift));
        }
    });
}

} // namespace gantry
