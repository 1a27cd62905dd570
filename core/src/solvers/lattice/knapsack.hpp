#pragma once

#include <optional>
#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"
#include "solvers/solution.hpp"

namespace newsvendor {

/// Commitments whose plans are bounded with one multiplier.
struct Contenders {
  /// Rising.
  std::vector<double> commitments;
  /// For single orders: the most by which bound 7 at one of them exceeds the profit to beat. Otherwise 0.
  double lead = 0;
};

struct KnapsackTask {
  double multiplier = 0;
  Contenders contenders;
  /// Only plans that earn more are of interest.
  double to_beat = 0;
  /// Whether a good plan will do, found with little room.
  bool draft = false;
};

struct KnapsackResult {
  /// The best plan found, if it beats the profit asked for.
  std::optional<Solution> plan;
  /// The most that a plan dropped for lack of room could earn; −∞ when the search was complete.
  double dropped_bound = -infinity;
};

/// The best plan with one order per signal, among the points on the grids and the contenders' commitments.
/// It may be the budget's gap short of the best.
KnapsackResult solve_knapsack(const Problem& problem, const std::vector<OrderGrid>& grids,
                              const KnapsackTask& task, Budget& budget);

}  // namespace newsvendor
