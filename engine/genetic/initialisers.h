#pragma once

#include "engine/genetic/chromosome.h"

// Ways to make the two parts of a first chromosome, besides the random ones of chromosome.h.
namespace gantry {

Chromosome randomChromosome(const Problem& problem, Random& random);

/// Global selection: the jobs in random order, each operation on the machine whose load it leaves lowest.
std::vector<OptionId> globalSelection(const Problem& problem, Random& random);
/// Local selection: the same, but each job sees only the load that it causes itself.
std::vector<OptionId> localSelection(const Problem& problem);

/// The chances of global and of local selection. Random selection has the rest.
struct SelectionMix {
    double global = 0;
    double local = 0;
};

std::vector<OptionId> mixedSelection(const Problem& problem, SelectionMix mix, Random& random);

/// Uniform distribution: mostly the machine with the least work that is certain to come to it.
std::vector<OptionId> evenSelection(const Problem& problem, Random& random);

/// CRO: always the job with the most operations left. Ties fall at random, here and in the next two.
std::vector<JobId> mostOperationsFirst(const Problem& problem, Random& random);
/// Always the job with the most processing left on the machines chosen.
std::vector<JobId> mostWorkFirst(const Problem& problem, std::span<const OptionId> options, Random& random);
/// Operations by the share of their job that they complete.
std::vector<JobId> leastProgressFirst(const Problem& problem, Random& random);

/// 6D-VSP: where the k-th smallest key stands goes the k-th of the jobs.
std::vector<JobId> sequenceByKeys(std::span<const JobId> jobs, std::span<const double> keys);
std::vector<JobId> randomKeySequence(const Problem& problem, Random& random);

} // namespace gantry
