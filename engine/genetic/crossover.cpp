#include "engine/genetic/crossover.h"

namespace gantry {
namespace {

JobSplit splitAfterAtLeast(const Problem& problem, int least, Random& random) {
    const int most = std::max(1, problem.jobCount() - 1);
    JobSplit split(problem.jobs.size(), 1);
    std::fill_n(split.begin(), random.between(std::min(least, most), most), 0);
    return split;
}

/// Puts the genes of one side into the order that they have in `model`.
void reorderSide(std::vector<JobId>& sequence, const std::vector<JobId>& model, const JobSplit& split, char side) {
    // Without branches, since the processor could not predict them.
    std::vector<JobId> moving(model.size() + 1);
    std::size_t next = 0;
    for (const JobId job : model) {
        moving[next] = job;
        next += split[job] == side ? 1 : 0;
    }
    next = 0;
    for (JobId& job : sequence) {
        const int moves = split[job] == side ? 1 : 0;
        job += moves * (moving[next] - job);
        next += moves;
    }
}

void crossSides(Chromosome& a, Chromosome& b, const JobSplit& split, char sideMovingInB) {
    const std::vector<JobId> parentA = a.sequence;
    reorderSide(a.sequence, b.sequence, split, 1);
    reorderSide(b.sequence, parentA, split, sideMovingInB);
}

} // namespace

JobSplit randomSplit(const Problem& problem, Random& random, int least) {
    JobSplit split = splitAfterAtLeast(problem, least, random);
    random.shuffle(split);
    return split;
}

JobSplit consecutiveSplit(const Problem& problem, Random& random) {
    return splitAfterAtLeast(problem, 1, random);
}

void crossSequences(Chromosome& a, Chromosome& b, const JobSplit& split) {
    crossSides(a, b, split, 1);
}

void crossSequencesCrosswise(Chromosome& a, Chromosome& b, const JobSplit& split) {
    crossSides(a, b, split, 0);
}

void crossMachinesAtTwoPoints(Chromosome& a, Chromosome& b, Random& random) {
    const auto length = static_cast<int>(a.options.size());
    const auto [first, last] = std::minmax({random.below(length), random.below(length)});
    std::swap_ranges(a.options.begin() + first, a.options.begin() + last + 1, b.options.begin() + first);
}

void crossMachinesAtManyPoints(Chromosome& a, Chromosome& b, Random& random) {
    // A chance that is itself random makes every number of points equally likely.
    const double chance = random.fraction();
    for (std::size_t point = 0; point < a.options.size(); ++point) {
        if (a.options[point] != b.options[point] && random.chance(chance)) {
            std::swap(a.options[point], b.options[point]);
        }
    }
}

} // namespace gantry
