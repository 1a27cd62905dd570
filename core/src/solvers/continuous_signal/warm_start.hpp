#pragma once

#include <optional>
#include <vector>

#include "solvers/solve_model.hpp"

namespace newsvendor {

/// Solves each round of a continuous signal. A lattice plan has the help of the rounds before it.
class WarmStart {
 public:
  explicit WarmStart(Optimiser optimiser) : optimiser_(optimiser) {}

  /// The problem's first signals are nodes at `x`, which is rising.
  const Solution& solve(Problem problem, const std::vector<double>& x);

 private:
  void guess_orders(Problem& problem, const std::vector<double>& x) const;
  [[nodiscard]] std::optional<Solution> solve_nearby(Problem problem) const;

  Optimiser optimiser_;
  /// The last plan and its nodes, and how far its commitment moved.
  Solution plan_;
  std::vector<double> x_;
  double moved_ = infinity;
  /// Of the last plan that was sought among all commitments.
  double widest_profit_ = 0;
  double widest_gap_ = 0;
};

}  // namespace newsvendor
