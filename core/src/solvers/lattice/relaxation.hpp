#pragma once

#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// The best randomised plan at one commitment among the points on the grids: Remark B.1's linear program.
/// At most one signal mixes. Points within `tie` of each other in profit count as equal.
Solution solve_relaxation(const Problem& problem, const std::vector<OrderGrid>& grids, double commitment,
                          double tie, Budget& budget);

}  // namespace newsvendor
