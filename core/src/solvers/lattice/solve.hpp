#pragma once

#include "model/problem.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// The best plan with a top-up for any demand, pack size and costs: randomised as in Remark B.1, or with one
/// order per signal. The target must be reachable. With no pack size, orders are placed as finely as it takes
/// to come within 0.005% of the best profit.
Solution solve_lattice(const Problem& problem);

}  // namespace newsvendor
