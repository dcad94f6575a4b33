#pragma once

#include "engine/run/algorithm.h"

// docs/published-algorithms.md says how each paper was read, and what was chosen where it is silent.
namespace gantry {

/// Jiang, Yu and Chen: four mutations whose chances are learnt.
Algorithm jiang2023Algorithm();
/// Li and Xia's GLRe: a guided first population, renewed in part when the search stalls.
Algorithm li2022Algorithm();
/// Zhang, Hu, Sun and Zhang: up to three objectives, adaptive mutation and greedy repair.
Algorithm zhang2020Algorithm();
/// Hu, Wang, Cai and Cheng: a mutation that searches, and a gene bank.
Algorithm hu2023Algorithm();
/// The baseline, with none of the papers' additions.
Algorithm textbookAlgorithm();

} // namespace gantry
