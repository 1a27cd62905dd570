#pragma once

#include "model/problem.hpp"

namespace newsvendor {

/// The smallest order on the lattice between `lowest` and `highest` that maximises πₓ + λ sₓ, for any demand.
double best_order(const Problem& problem, const SignalState& signal, double multiplier, double lowest,
                  double highest);

}  // namespace newsvendor
