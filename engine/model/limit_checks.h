#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"

// The limits that can be judged by counting, before anything is built.
namespace gantry {

struct PlanSize {
    std::size_t machines = 0;
    std::size_t jobs = 0;
    std::size_t operations = 0;
    std::size_t options = 0;
    std::size_t workingStretches = 0;
    std::size_t resources = 0; ///< At most so many: shifts that touch are joined later.
};

PlanSize sizeOf(const Plan& plan);

/// An error for each limit that is passed.
Diagnostics checkSize(const PlanSize& size);

/// Adds a problem unless very many are listed already. Warnings never crowd out the errors.
void listProblem(Diagnostics& diagnostics, Diagnostic problem);

} // namespace gantry
