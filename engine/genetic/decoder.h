#pragma once

#include "engine/genetic/chromosome.h"
#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

enum class Decoding {
    Appending, ///< Each operation goes behind all that its machine already has.
    Inserting, ///< Each operation takes the first idle gap that is long enough.
};

/// Times chromosomes under all the plan's rules, and answers questions about the last one.
class Decoder {
public:
    Decoder(const Problem& problem, Decoding decoding)
        : problem_(problem), decoding_(decoding), reader_(problem), builder_(problem) {}

    ObjectiveValues decode(const Chromosome& genes);

    [[nodiscard]] Schedule schedule() const { return inserts() ? builder_.schedule() : appended_; }
    /// The mean, over the machines that work, of the share of time up to their last end that is processing.
    [[nodiscard]] double crowding() const;
    /// Moves the gene of each operation that took a gap in front of the genes that it overtook.
    void writeBack(std::vector<JobId>& sequence) const;

private:
    [[nodiscard]] bool inserts() const { return decoding_ == Decoding::Inserting; }
    [[nodiscard]] std::vector<OperationId> machinePredecessors() const;

    const Problem& problem_;
    Decoding decoding_;
    GeneReader reader_;
    Sequence decisions_;
    ScheduleBuilder builder_;
    Schedule appended_;
};

} // namespace gantry
