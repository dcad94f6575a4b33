#pragma once

#include "engine/schedule/loads.h"

namespace gantry {

/// Loads with the numbers by which charts, lists and tables name them.
class NumberedLoads : public Loads {
public:
    NumberedLoads(const Problem& problem, const Schedule& schedule);

    /// From 1 on each batch machine, in running order; 0 for work on any other machine.
    [[nodiscard]] int numberOf(OperationId id) const { return numbers_[carrierOf(id)]; }
    /// On all batch machines.
    [[nodiscard]] int count() const { return count_; }

private:
    std::vector<int> numbers_; ///< By carrier.
    int count_ = 0;
};

/// "Oven 1 #3" for the third load of that machine; empty for work that is not on a batch machine.
std::string loadId(const Problem& problem, const Schedule& schedule, const NumberedLoads& loads, OperationId id);

} // namespace gantry
