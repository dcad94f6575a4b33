#include "engine/genetic/initialisers.h"

#include "engine/genetic/selection.h"

#include <numeric>

namespace gantry {
namespace {

std::vector<int> firstNumbers(std::size_t count) {
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

void assignByLoad(const Problem& problem, JobId job, std::vector<Time>& loads, std::vector<OptionId>& options) {
    const auto loadWith = [&](OptionId id) {
        return loads[problem.options[id].machine] + problem.options[id].processing;
    };
    for (const OperationId id : problem.jobs[job].operations) {
        options[id] = leastOption(problem, id, loadWith);
        loads[problem.options[options[id]].machine] = loadWith(options[id]);
    }
}

/// The least and the most work that each machine can still end up with.
class LoadOutlook {
public:
    explicit LoadOutlook(const Problem& problem)
        : problem_(problem), least_(problem.machines.size()), most_(problem.machines.size()) {
        for (const Option& option : problem.options) {
            least_[option.machine] += hasChoice(option.operation) ? 0 : option.processing;
            most_[option.machine] += option.processing;
        }
    }

    [[nodiscard]] std::pair<Time, Time> at(OptionId id) const {
        return {least_[problem_.options[id].machine], most_[problem_.options[id].machine]};
    }

    void choose(OptionId chosen) {
        const OperationId operation = problem_.options[chosen].operation;
        for (const OptionId id : problem_.operations[operation].options) {
            const Option& option = problem_.options[id];
            if (id != chosen) {
                most_[option.machine] -= option.processing;
            } else if (hasChoice(operation)) {
                least_[option.machine] += option.processing;
            }
        }
    }

private:
    [[nodiscard]] bool hasChoice(OperationId id) const { return problem_.operations[id].options.count > 1; }

    const Problem& problem_;
    std::vector<Time> least_;
    std::vector<Time> most_;
};

/// The operations' jobs by ascending key, with ties in random order.
template <typename Key>
std::vector<JobId> sequenceBy(const Problem& problem, Random& random, Key keyOf) {
    std::vector<OperationId> order = firstNumbers(problem.operations.size());
    random.shuffle(order);
    std::ranges::stable_sort(order, {}, keyOf);
    std::vector<JobId> sequence(order.size());
    std::ranges::transform(order, sequence.begin(), [&](OperationId id) { return problem.operations[id].job; });
    return sequence;
}

IdRange routingOf(const Problem& problem, OperationId id) {
    return problem.jobs[problem.operations[id].job].operations;
}

} // namespace

Chromosome randomChromosome(const Problem& problem, Random& random) {
    return {randomOptions(problem, random), randomSequence(problem, random)};
}

std::vector<OptionId> globalSelection(const Problem& problem, Random& random) {
    std::vector<JobId> jobs = firstNumbers(problem.jobs.size());
    random.shuffle(jobs);
    std::vector<OptionId> options(problem.operations.size());
    std::vector<Time> loads(problem.machines.size());
    for (const JobId job : jobs) {
        assignByLoad(problem, job, loads, options);
    }
    return options;
}

std::vector<OptionId> localSelection(const Problem& problem) {
    std::vector<OptionId> options(problem.operations.size());
    std::vector<Time> loads;
    for (const JobId job : problem.jobIds()) {
        loads.assign(problem.machines.size(), 0);
        assignByLoad(problem, job, loads, options);
    }
    return options;
}

std::vector<OptionId> mixedSelection(const Problem& problem, SelectionMix mix, Random& random) {
    const double draw = random.fraction();
    if (draw < mix.global) {
        return globalSelection(problem, random);
    }
    return draw < mix.global + mix.local ? localSelection(problem) : randomOptions(problem, random);
}

std::vector<OptionId> evenSelection(const Problem& problem, Random& random) {
    constexpr double kChanceOfLeastLoad = 0.8;
    LoadOutlook outlook(problem);
    const auto outlookAt = [&](OptionId id) { return outlook.at(id); };
    const auto loadWith = [&](OptionId id) { return outlook.at(id).first + problem.options[id].processing; };
    std::vector<OptionId> options(problem.operations.size());
    GeneReader reader(problem);
    for (const OperationId id : reader.read(randomSequence(problem, random))) {
        options[id] = random.chance(kChanceOfLeastLoad) ? leastOption(problem, id, outlookAt)
                                                        : optionByRoulette(problem, id, random, loadWith);
        outlook.choose(options[id]);
    }
    return options;
}

std::vector<JobId> mostOperationsFirst(const Problem& problem, Random& random) {
    return sequenceBy(problem, random, [&](OperationId id) { return id - routingOf(problem, id).last(); });
}

std::vector<JobId> mostWorkFirst(const Problem& problem, std::span<const OptionId> options, Random& random) {
    std::vector<Time> workLeft(options.size());
    for (OperationId id = problem.operationCount() - 1; id >= 0; --id) {
        const Time later = id == routingOf(problem, id).last() ? 0 : workLeft[id + 1];
        workLeft[id] = problem.options[options[id]].processing + later;
    }
    return sequenceBy(problem, random, [&](OperationId id) { return -workLeft[id]; });
}

std::vector<JobId> leastProgressFirst(const Problem& problem, Random& random) {
    return sequenceBy(problem, random,
                      [&](OperationId id) { return (problem.stepOf(id) + 1.0) / routingOf(problem, id).count; });
}

std::vector<JobId> sequenceByKeys(std::span<const JobId> jobs, std::span<const double> keys) {
    std::vector<int> positions = firstNumbers(keys.size());
    std::ranges::stable_sort(positions, {}, [&](int position) { return keys[position]; });
    std::vector<JobId> sequence(jobs.size());
    for (std::size_t k = 0; k < jobs.size(); ++k) {
        sequence[positions[k]] = jobs[k];
    }
    return sequence;
}

std::vector<JobId> randomKeySequence(const Problem& problem, Random& random) {
    // The paper also scales the keys into a random range, which cannot change their order.
    std::vector<double> keys(problem.operations.size());
    std::ranges::generate(keys, [&] { return random.fraction(); });
    return sequenceByKeys(sortedSequence(problem), keys);
}

} // namespace gantry
