#pragma once

#include "engine/run/encoding.h"

namespace gantry {

/// The two-part chromosome that all the papers share.
struct Chromosome {
    std::vector<OptionId> options; ///< The machine part: an option for each operation.
    std::vector<JobId> sequence;   ///< The k-th time that a job stands here is its k-th operation.

    bool operator==(const Chromosome&) const = default;
};

} // namespace gantry
