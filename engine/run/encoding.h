#pragma once

#include "engine/run/random.h"
#include "engine/schedule/decode/sequence.h"

// Decisions written as a list of jobs, in which the k-th mention of a job stands for its k-th operation. Every such
// list is valid, so it can be drawn at random, permuted and crossed.
namespace gantry {

/// Turns sequences of jobs into orders of operations. The genes of an assembly that stand before those of its parts
/// are put off until the parts are through, so that every sequence is valid.
class GeneReader {
public:
    explicit GeneReader(const Problem& problem) : problem_(problem) {}

    /// Every operation, each after its predecessors. The result lasts until the next call.
    const std::vector<OperationId>& read(std::span<const JobId> sequence);

private:
    void releaseAssemblies(std::size_t from);

    const Problem& problem_;
    std::vector<OperationId> order_;
    std::vector<int> genesSeen_;
    std::vector<int> partsMissing_;
};

OptionId randomOption(const Problem& problem, OperationId operation, Random& random);
std::vector<OptionId> randomOptions(const Problem& problem, Random& random);

/// Each job once for each of its operations, job by job.
std::vector<JobId> sortedSequence(const Problem& problem);
std::vector<JobId> randomSequence(const Problem& problem, Random& random);

/// Random machines in a random order, and in random loads.
Sequence randomDecisions(const Problem& problem, Random& random);

} // namespace gantry
