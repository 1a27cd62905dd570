#pragma once

#include <vector>

#include "solvers/lattice/choices.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// How often to count a pack under each signal: small whole numbers nearly in proportion to the
/// probabilities. Empty if there are none, or if an order may jump from one peak to another.
std::vector<double> pack_counts(const Problem& problem);

/// Near the optimum a pack buys much the same service under every signal, so no plan can use up its surplus
/// as the `mixed` plan does, and bound 7 stays far above them all. This parts a knapsack at that plan's
/// commitment into the plans with more packs and those with fewer, each with a lower bound of its own. The
/// higher comes first. Plans that do not exceed `to_beat` may be left out.
std::vector<Knapsack> split_by_cardinality(const Problem& problem, const std::vector<double>& counts,
                                           Knapsack knapsack, const Solution& mixed, double to_beat,
                                           Budget& budget);

}  // namespace newsvendor
