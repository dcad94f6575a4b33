#pragma once

#include "engine/search/breed/elite_pool.h"
#include "engine/search/construct/guided_booking.h"

namespace gantry {

/// Which jobs a child takes from its father. Each job comes whole from one parent, with its machines and its times.
enum class Crossing {
    Half,
    Few,
    None, ///< It differs from its mother only by a job that is shifted.
    /// All but those that its mother completes in one period. They take her places in his order, which keeps runs of
    /// little setup together.
    Stretch,
};

constexpr int kCrossings = 4;

/// Now and then one job is shifted in time.
std::vector<Aim> childOf(const Problem& problem, const Elite& mother, const Elite& father, Crossing crossing,
                         Random& random);

} // namespace gantry
