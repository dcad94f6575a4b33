#pragma once

#include "engine/search/tabu/move_choice.h"

namespace gantry {

/// Puts to the choice the moves within the path's blocks, which are its runs of operations on one machine: any
/// operation to either end of its block, and those at the ends to anywhere inside (Zhang's N7). Each is scored in
/// constant time, by the estimate of Balas and Vazacopoulos.
void considerBlockMoves(const ShopGraph& graph, std::span<const OperationId> path, std::span<const int> prices,
                        MoveChoice& choice, Random& random);

} // namespace gantry
