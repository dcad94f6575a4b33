#include "engine/run/encoding.h"

namespace gantry {

const std::vector<OperationId>& GeneReader::read(std::span<const JobId> sequence) {
    order_.clear();
    genesSeen_.assign(problem_.jobs.size(), 0);
    partsMissing_.clear();
    for (const Job& job : problem_.jobs) {
        partsMissing_.push_back(static_cast<int>(problem_.operations[job.operations.first].predecessors.size()));
    }
    for (const JobId job : sequence) {
        const IdRange routing = problem_.jobs[job].operations;
        const OperationId id = routing.first + genesSeen_[job]++;
        if (partsMissing_[job] == 0) {
            order_.push_back(id);
            if (id == routing.last()) {
                releaseAssemblies(order_.size() - 1);
            }
        }
    }
    return order_;
}

void GeneReader::releaseAssemblies(std::size_t from) {
    for (; from < order_.size(); ++from) {
        const Operation& done = problem_.operations[order_[from]];
        for (const OperationId next : done.successors) {
            const JobId job = problem_.operations[next].job;
            if (job != done.job && --partsMissing_[job] == 0) {
                for (const OperationId id : IdRange{next, genesSeen_[job]}) {
                    order_.push_back(id);
                }
            }
        }
    }
}

OptionId randomOption(const Problem& problem, OperationId operation, Random& random) {
    const IdRange options = problem.operations[operation].options;
    return options.first + random.below(options.count);
}

std::vector<OptionId> randomOptions(const Problem& problem, Random& random) {
    std::vector<OptionId> options;
    for (const OperationId id : problem.operationIds()) {
        options.push_back(randomOption(problem, id, random));
    }
    return options;
}

std::vector<JobId> sortedSequence(const Problem& problem) {
    std::vector<JobId> sequence;
    sequence.reserve(problem.operations.size());
    for (const Operation& operation : problem.operations) {
        sequence.push_back(operation.job);
    }
    return sequence;
}

std::vector<JobId> randomSequence(const Problem& problem, Random& random) {
    std::vector<JobId> sequence = sortedSequence(problem);
    random.shuffle(sequence);
    return sequence;
}

Sequence randomDecisions(const Problem& problem, Random& random) {
    Sequence sequence{GeneReader(problem).read(randomSequence(problem, random)), randomOptions(problem, random)};
    while (problem.hasBatches() && sequence.joins.size() < sequence.order.size()) {
        sequence.joins.push_back(random.chance(0.7));
    }
    return sequence;
}

} // namespace gantry
