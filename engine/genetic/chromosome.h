#pragma once

#include "engine/genetic/random.h"
#include "engine/schedule/sequence.h"

namespace gantry {

/// The two-part chromosome that all the papers share.
struct Chromosome {
    std::vector<OptionId> options; ///< The machine part: an option for each operation.
    std::vector<JobId> sequence;   ///< The k-th time that a job stands here is its k-th operation.

    bool operator==(const Chromosome&) const = default;
};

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

/// Random machines in a random order.
Sequence randomDecisions(const Problem& problem, Random& random);

} // namespace gantry
