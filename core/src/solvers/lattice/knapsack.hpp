#pragma once

#include <optional>
#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

struct KnapsackResult {
  /// The best plan found, if it beats the profit asked for.
  std::optional<Solution> plan;
  /// The most that a plan dropped for lack of room could earn; −∞ when the search was complete.
  double dropped_bound = -infinity;
};

/// The best plan with one order per signal, among the points on the grids and at the commitment of `mixed`,
/// which is the best randomised plan there. Only plans that earn over `to_beat` are of interest, and a plan
/// that could gain no more than `gap` on one already found is not followed up.
KnapsackResult solve_knapsack(const Problem& problem, const std::vector<OrderGrid>& grids,
                              const Solution& mixed, double to_beat, double gap, Budget& budget);

}  // namespace newsvendor
