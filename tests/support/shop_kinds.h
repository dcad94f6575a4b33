#pragma once

#include "engine/model/plan.h"

#include <cstdint>

// Synthetic plans that are each hard in one way.
namespace gantry::testing {

/// Every job visits every machine, in an order of its own, for 1 to 99 units.
Plan jobShop(int jobs, int machines, std::uint64_t seed);

/// Each job is due after `factor` times its work, and a fifth of them each weigh 4 and 1 against the others' 2.
Plan withDueDates(Plan plan, double factor);

/// One machine, on which every job is a family of its own. About half of them can be on time.
Plan paintBooth(int jobs, std::uint64_t seed);

/// Every operation holds one of so many operators.
Plan withOperators(Plan plan, int operators);

/// Every operation needs one of three of the workers, and its time depends on which.
Plan withWorkers(Plan plan, int workers, std::uint64_t seed);

/// The due dates come after this share of the time that they allowed.
Plan tightened(Plan plan, double share);

} // namespace gantry::testing
