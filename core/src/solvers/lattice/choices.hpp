#pragma once

#include <vector>

#include "solvers/lattice/budget.hpp"
#include "solvers/lattice/order_grid.hpp"

namespace newsvendor {

/// Another order for one signal than Q̂ₓ, the point that maximises vₓ. Its figures are weighted by φₓ.
struct Swap {
  double order;
  /// What it adds to profit and to service, and takes from vₓ.
  double profit;
  double service;
  double regret;
};

/// The least regret per unit of service at which some signals can gain service, and can shed it.
struct Rates {
  double gain = infinity;
  double shed = infinity;
};

/// What a knapsack may order under one signal.
struct Choices {
  std::size_t signal = 0;
  /// Q̂ₓ.
  const GridPoint* kept = nullptr;
  /// By rising regret.
  std::vector<Swap> swaps{};
  /// The least of all these orders.
  double lowest = 0;
  Rates rates{};
};

/// One signal's points, valued at one multiplier.
class ValuedGrid {
 public:
  ValuedGrid(const OrderGrid& grid, std::size_t signal, double multiplier, Budget& budget);

  /// The points from `commitment` up whose regret is under `lead`. No other is part of a plan worth having.
  [[nodiscard]] Choices choices(double commitment, double lead, Budget& budget) const;

 private:
  const OrderGrid* grid_;
  std::size_t signal_;
  double multiplier_;
  /// For each point, the first of highest value among those from it up.
  std::vector<const GridPoint*> best_from_;
};

}  // namespace newsvendor
