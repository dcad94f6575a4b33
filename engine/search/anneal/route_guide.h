#pragma once

#include "engine/model/problem.h"
#include "engine/run/random.h"

namespace gantry {

/// Draws machines for a job's operations, most often along routes that would be quick in an empty shop. Good routes
/// are rare among all, and differ from each other in several machines at once, so blind draws seldom hit one.
class RouteGuide {
public:
    explicit RouteGuide(const Problem& problem);

    /// An option that goes well after `before`, the option of the job's previous operation (kNone: there is none).
    /// `noise` is the most by which it may be worse than the best, in typical operations.
    [[nodiscard]] OptionId draw(OperationId id, OptionId before, double noise, Random& random) const;

private:
    /// Transport, setup and processing from there to the end of the job, at the least.
    [[nodiscard]] Time cost(OptionId before, OptionId option) const;

    const Problem& problem_;
    std::vector<Time> ahead_; ///< By option: the least cost of what follows it.
    double typicalWork_ = 0;
};

} // namespace gantry
